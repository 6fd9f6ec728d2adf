namespace LimbSim.Simulation;

/// <summary>
/// Shares a torque among drives that can only pull, for the least sum of squared excitations. At the optimum each drive
/// is its readiness times the rectified projection of its pull on one vector of two multipliers, which Newton's method
/// finds.
/// </summary>
internal sealed class LeastEffort
{
    private const int MostIterations = 12;

    // Where the pulls leave a direction uncovered, this share of their strength keeps the answer finite, and the torque
    // falls short.
    private const double RidgeShare = 1e-3;

    private readonly AppliedTorque[] pullsNm;
    private readonly double[] readiness;
    private readonly double ridge;

    /// <summary><paramref name="biases"/> make some drives more readily used than their effort warrants.</summary>
    public LeastEffort(Musculature musculature, double[] biases)
    {
        pullsNm = [.. musculature.Weights.Select(weights => PullOf(musculature.Muscles, weights))];
        readiness = [.. musculature.Weights.Zip(biases, (weights, bias) => bias / Vectors.Dot(weights, weights))];
        IEnumerable<double> strengths = pullsNm.Zip(readiness, (pull, ready) =>
            ready * Math.Pow(pull.At(Math.PI / 2).Length, 2)
        );
        ridge = Math.Max(1e-12, RidgeShare * strengths.Average());
    }

    public void Share(JointPair torqueNm, double elbowRad, Span<double> drives)
    {
        JointPair multipliers = torqueNm;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            JointPair last = multipliers;
            multipliers = NewtonStep(last, torqueNm, elbowRad);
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

    private static AppliedTorque PullOf(Muscle[] muscles, double[] weights)
    {
        JointPair straightNm = Musculature.NetTorqueNm(muscles, weights, elbowRad: 0);
        JointPair bentNm = Musculature.NetTorqueNm(muscles, weights, elbowRad: 1);
        return new(straightNm, bentNm.Elbow - straightNm.Elbow);
    }

    /// <summary>The multipliers that would give the torque if the drives now active stayed so.</summary>
    private JointPair NewtonStep(JointPair multipliers, JointPair torqueNm, double elbowRad)
    {
        // The symmetric matrix of torque for each unit of multiplier.
        double shoulder = ridge;
        double mixed = 0;
        double elbow = ridge;
        for (int i = 0; i < pullsNm.Length; i++)
        {
            JointPair pull = pullsNm[i].At(elbowRad);
            double ready = pull.Dot(multipliers) > 0 ? readiness[i] : 0;
            shoulder += ready * pull.Shoulder * pull.Shoulder;
            mixed += ready * pull.Shoulder * pull.Elbow;
            elbow += ready * pull.Elbow * pull.Elbow;
        }

        JointPair numerators = new(torqueNm.Dot(new(elbow, -mixed)), torqueNm.Dot(new(-mixed, shoulder)));
        return numerators.Times(1 / ((shoulder * elbow) - (mixed * mixed)));
    }
}
