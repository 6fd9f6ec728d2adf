namespace LimbSim.Simulation;

/// <summary>A simulation's muscles, the synergies that group them, and their motoneurons.</summary>
internal sealed class Musculature
{
    // Below this share of its muscles' separate torques, a synergy's net torque is taken for none.
    private const double LeastNetShare = 1e-6;

    /// <summary>
    /// The weights may be signed, since excitation is clipped at zero. A task with pulses passes their trains.
    /// </summary>
    public Musculature(SimulationSettings settings, Muscle[] muscles, double[][] weights, Pulse[][]? trains = null)
    {
        Muscles = muscles;
        Weights = weights;
        Pool = new(settings, muscles, weights, trains);
    }

    public Muscle[] Muscles { get; }

    /// <summary>One array a synergy.</summary>
    public double[][] Weights { get; }

    public Motoneurons Pool { get; }

    /// <summary>The scenario's muscles, with the synergies that it gives or that its seed draws.</summary>
    public static Musculature Drawn(SimulationSettings settings, List<string> warnings, Pulse[][]? trains = null)
    {
        Muscle[] muscles = MusclePresets.For(settings);
        double[][] weights = SynergyDraw.Weights(settings.Synergies, Pulls(settings, muscles), settings.Seed, warnings);
        return new(settings, muscles, weights, trains);
    }

    /// <summary>Each muscle's unit direction of torque at rest; zero with no limb.</summary>
    public static JointPair[] Pulls(SimulationSettings settings, Muscle[] muscles)
    {
        double elbowRad = settings.Limb.RestDeg.InRadians.Elbow;
        bool hasLimb = settings.Mode != SimulationMode.OpenLoop;
        return [.. muscles.Select(muscle => hasLimb ? muscle.MaxTorqueNm(elbowRad).Unit : default)];
    }

    /// <summary>Weights that give each muscle a drive of its own.</summary>
    public static double[][] OneDriveEach(int muscleCount, double weight)
    {
        var weights = new double[muscleCount][];
        for (int muscle = 0; muscle < muscleCount; muscle++)
        {
            weights[muscle] = new double[muscleCount];
            weights[muscle][muscle] = weight;
        }

        return weights;
    }

    /// <summary>The torque that some weights make at unit drive.</summary>
    public static JointPair NetTorqueNm(Muscle[] muscles, double[] weights, double elbowRad) =>
        TorquesNm(muscles, weights, elbowRad).Aggregate((sum, part) => sum.Plus(part));

    /// <summary>The torque of each synergy at unit drive. It refuses a synergy that has none.</summary>
    public static JointPair[] SynergyTorquesNm(Muscle[] muscles, double[][] synergies, double elbowRad)
    {
        var netNm = new JointPair[synergies.Length];
        foreach ((int synergy, double[] weights) in synergies.Index())
        {
            netNm[synergy] = NetTorqueNm(muscles, weights, elbowRad);
            double separateNm = TorquesNm(muscles, weights, elbowRad).Sum(part => part.Length);
            if (!(netNm[synergy].Length > LeastNetShare * separateNm))
            {
                throw InputException.ForKey(
                    "synergies.weights",
                    $"gives synergy {synergy + 1} no net torque at rest, so no controller can drive it. "
                        + $"Unbalance its muscles, or set mode = \"open-loop\".",
                    "muscles.custom"
                );
            }
        }

        return netNm;
    }

    private static IEnumerable<JointPair> TorquesNm(Muscle[] muscles, double[] weights, double elbowRad) =>
        muscles.Zip(weights, (muscle, weight) => muscle.MaxTorqueNm(elbowRad).Times(weight));
}
