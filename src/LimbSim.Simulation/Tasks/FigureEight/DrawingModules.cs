namespace LimbSim.Simulation;

/// <summary>The planted modules: co-contraction, and two reciprocal ones that push the resting hand along x and along y.</summary>
internal sealed class DrawingModules
{
    public const int Count = 3;

    // A module's torque is linear in the elbow's angle, as each moment arm is.
    private readonly (JointPair StraightNm, JointPair NmPerRad)[] torques;

    public DrawingModules(SimulationSettings settings)
    {
        Muscle[] muscles = MusclePresets.For(settings);
        JointPair restRad = settings.Limb.RestDeg.InRadians;
        JointPair NetNm(double[] weights, double elbowRad) =>
            muscles
                .Select((muscle, i) => muscle.MaxTorqueNm(elbowRad).Times(weights[i]))
                .Aggregate((sum, part) => sum.Plus(part));

        // Cosine tuning: a muscle's weight is its pulling direction's part along one direction in torque space.
        double[] Tuned(JointPair direction) =>
            [.. muscles.Select(muscle => muscle.MaxTorqueNm(restRad.Elbow).Unit.Dot(direction))];
        double[] Making(JointPair torqueNm) =>
            Tuned(Solve(NetNm(Tuned(new(1, 0)), restRad.Elbow), NetNm(Tuned(new(0, 1)), restRad.Elbow), torqueNm));

        double[] balanced = Vectors.Shifted(Making(NetNm([.. muscles.Select(_ => 1.0)], restRad.Elbow).Times(-1)), 1);
        if (!balanced.All(weight => weight > 1e-6))
        {
            throw InputException.ForKey(
                "muscles.custom",
                $"cannot co-contract with no net torque, as [figure_eight] needs. Give each joint flexors and extensors of like strength."
            );
        }

        // The rows of the hand's Jacobian are the torques of unit forces.
        (double xM, double yM) = new Arm(settings.Limb).Hand(restRad);
        double upperM = settings.Limb.Scaled().LengthM.Shoulder;
        JointPair alongXNm = new(-yM, (upperM * Math.Sin(restRad.Shoulder)) - yM),
            alongYNm = new(xM, xM - (upperM * Math.Cos(restRad.Shoulder)));
        double[][] shared =
        [
            Vectors.Scaled(balanced, 1 / balanced.Average()),
            Vectors.Unit(Making(alongXNm)),
            Vectors.Unit(Making(alongYNm)),
        ];
        var subject = new RandomStream(settings.Seed, "synergy-variation");
        Weights =
        [
            .. shared.Select(module =>
                module.Select(weight => weight * Math.Exp(settings.Synergies.Variation * subject.Normal())).ToArray()
            ),
        ];
        torques = [.. Weights.Select(module => (NetNm(module, 0), NetNm(module, 1).Minus(NetNm(module, 0))))];
    }

    /// <summary>One array a module.</summary>
    public double[][] Weights { get; }

    /// <summary>The reciprocal drives make the torque, less whatever co-contraction leaves unbalanced at this angle.</summary>
    public void Share(JointPair torqueNm, double elbowRad, Span<double> drives)
    {
        (double alongX, double alongY) = Solve(
            TorqueNm(1, elbowRad),
            TorqueNm(2, elbowRad),
            torqueNm.Minus(TorqueNm(0, elbowRad).Times(drives[0]))
        );
        drives[1] += alongX;
        drives[2] += alongY;
    }

    /// <summary>How much of each of two torques adds up to a third.</summary>
    private static JointPair Solve(JointPair first, JointPair second, JointPair sum) =>
        new JointPair(Cross(sum, second), Cross(first, sum)).Times(1 / Cross(first, second));

    private static double Cross(JointPair first, JointPair second) =>
        (first.Shoulder * second.Elbow) - (first.Elbow * second.Shoulder);

    private JointPair TorqueNm(int module, double elbowRad) =>
        torques[module].StraightNm.Plus(torques[module].NmPerRad.Times(elbowRad));
}
