namespace LimbSim.Simulation;

/// <summary>
/// The planted modules: co-contraction, and two reciprocal ones that push the resting hand along x and along y.
/// </summary>
internal sealed class DrawingModules
{
    public const int Count = 3;

    private const double LeastWeight = 1e-6;

    private readonly Muscle[] muscles;
    private readonly JointPair restRad;

    // A module's torque is linear in the elbow's angle, as each moment arm is.
    private readonly (JointPair StraightNm, JointPair NmPerRad)[] torques;

    public DrawingModules(SimulationSettings settings)
    {
        muscles = MusclePresets.For(settings);
        restRad = settings.Limb.RestDeg.InRadians;

        // The rows of the hand's Jacobian are the torques of unit forces.
        (double xM, double yM) = new Arm(settings.Limb).Hand(restRad);
        double upperM = settings.Limb.Scaled().LengthM.Shoulder;
        JointPair alongXNm = new(-yM, (upperM * Math.Sin(restRad.Shoulder)) - yM);
        JointPair alongYNm = new(xM, xM - (upperM * Math.Cos(restRad.Shoulder)));
        double[][] shared = [CoContraction(), Vectors.Unit(Making(alongXNm)), Vectors.Unit(Making(alongYNm))];
        Weights = SynergyDraw.OfOneSubject(shared, settings.Synergies.Variation, settings.Seed);
        torques = [.. Weights.Select(module => (NetNm(module, 0), NetNm(module, 1).Minus(NetNm(module, 0))))];
    }

    /// <summary>One array a module.</summary>
    public double[][] Weights { get; }

    /// <summary>
    /// The reciprocal drives make the torque, less whatever co-contraction leaves unbalanced at this angle.
    /// </summary>
    public void Share(JointPair torqueNm, double elbowRad, Span<double> drives)
    {
        JointPair lackingNm = torqueNm.Minus(TorqueNm(0, elbowRad).Times(drives[0]));
        (double alongX, double alongY) = Solve(TorqueNm(1, elbowRad), TorqueNm(2, elbowRad), lackingNm);
        drives[1] += alongX;
        drives[2] += alongY;
    }

    /// <summary>How much of each of two torques adds up to a third.</summary>
    private static JointPair Solve(JointPair first, JointPair second, JointPair sum) =>
        new JointPair(sum.Cross(second), first.Cross(sum)).Times(1 / first.Cross(second));

    /// <summary>Even weights, corrected so that they make no net torque at rest.</summary>
    private double[] CoContraction()
    {
        JointPair evenNm = NetNm([.. muscles.Select(_ => 1.0)], restRad.Elbow);
        double[] balanced = Vectors.Shifted(Making(evenNm.Times(-1)), 1);
        if (!balanced.All(weight => weight > LeastWeight))
        {
            throw InputException.ForKey(
                "muscles.custom",
                $"cannot co-contract with no net torque, as [figure_eight] needs. "
                    + $"Give each joint flexors and extensors of like strength."
            );
        }

        return Vectors.Scaled(balanced, 1 / balanced.Average());
    }

    /// <summary>
    /// Cosine tuning: a muscle's weight is its pulling direction's part along one direction in torque space.
    /// </summary>
    private double[] Tuned(JointPair direction) =>
        [.. muscles.Select(muscle => muscle.MaxTorqueNm(restRad.Elbow).Unit.Dot(direction))];

    /// <summary>The cosine-tuned weights that make this torque at rest.</summary>
    private double[] Making(JointPair torqueNm)
    {
        JointPair shoulderTunedNm = NetNm(Tuned(new(1, 0)), restRad.Elbow);
        JointPair elbowTunedNm = NetNm(Tuned(new(0, 1)), restRad.Elbow);
        return Tuned(Solve(shoulderTunedNm, elbowTunedNm, torqueNm));
    }

    private JointPair NetNm(double[] weights, double elbowRad) => Musculature.NetTorqueNm(muscles, weights, elbowRad);

    private JointPair TorqueNm(int module, double elbowRad) =>
        torques[module].StraightNm.Plus(torques[module].NmPerRad.Times(elbowRad));
}
