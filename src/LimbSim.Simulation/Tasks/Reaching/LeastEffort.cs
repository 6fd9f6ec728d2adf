namespace LimbSim.Simulation;

/// <summary>
/// Shares a torque among drives that can only pull, for the least sum of squared excitations. At the optimum each drive is its readiness
/// times the rectified projection of its pull on one vector of two multipliers, which Newton's method finds.
/// </summary>
internal sealed class LeastEffort
{
    private const int MostIterations = 12;

    // Where the pulls leave a direction uncovered, this share of their strength keeps the answer finite, and the torque falls short.
    private const double RidgeShare = 1e-3;

    private readonly AppliedTorque[] pullsNm;
    private readonly double[] readiness;
    private readonly double ridge;

    /// <summary><paramref name="biases"/> make some drives more readily used than their effort warrants.</summary>
    public LeastEffort(Musculature musculature, double[] biases)
    {
        JointPair PullNm(double[] weights, double elbowRad) =>
            musculature
                .Muscles.Select((muscle, i) => muscle.MaxTorqueNm(elbowRad).Times(weights[i]))
                .Aggregate((sum, part) => sum.Plus(part));
        pullsNm =
        [
            .. musculature.Weights.Select(weights => new AppliedTorque(
                PullNm(weights, 0),
                PullNm(weights, 1).Elbow - PullNm(weights, 0).Elbow
            )),
        ];
        readiness = [.. musculature.Weights.Zip(biases, (weights, bias) => bias / Vectors.Dot(weights, weights))];
        ridge = Math.Max(
            1e-12,
            RidgeShare
                * pullsNm.Zip(readiness, (pull, ready) => ready * Math.Pow(pull.At(Math.PI / 2).Length, 2)).Average()
        );
    }

    public void Share(JointPair torqueNm, double elbowRad, Span<double> drives)
    {
        JointPair multipliers = torqueNm;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double ss = ridge,
                se = 0,
                ee = ridge;
            for (int i = 0; i < drives.Length; i++)
            {
                JointPair pull = pullsNm[i].At(elbowRad);
                double ready = pull.Dot(multipliers) > 0 ? readiness[i] : 0;
                (ss, se, ee) = (
                    ss + (ready * pull.Shoulder * pull.Shoulder),
                    se + (ready * pull.Shoulder * pull.Elbow),
                    ee + (ready * pull.Elbow * pull.Elbow)
                );
            }

            JointPair last = multipliers;
            multipliers = new JointPair(torqueNm.Dot(new(ee, -se)), torqueNm.Dot(new(-se, ss))).Times(
                1 / ((ss * ee) - (se * se))
            );
            if (multipliers == last)
            {
                break;
            }
        }

        for (int i = 0; i < drives.Length; i++)
        {
            drives[i] += readiness[i] * Math.Max(0, pullsNm[i].At(elbowRad).Dot(multipliers));
        }
    }
}
