namespace LimbSim.Simulation;

/// <summary>A simulation's muscles, the synergies that group them, and their motoneurons.</summary>
internal sealed class Musculature
{
    public Musculature(SimulationSettings settings, List<string> warnings)
    {
        Muscles = MusclePresets.For(settings);
        double elbowRad = settings.Limb.RestDeg.InRadians.Elbow;
        JointPair[] pulls =
        [
            .. Muscles.Select(muscle =>
                settings.Mode == SimulationMode.OpenLoop ? default : muscle.MaxTorqueNm(elbowRad).Unit
            ),
        ];
        Weights = SynergyDraw.Weights(settings.Synergies, pulls, settings.Seed, warnings);
        Pool = new(settings, Muscles, Weights);
    }

    /// <summary>With a task's own weights, which may be signed: excitation is clipped at zero.</summary>
    public Musculature(double[][] weights, SimulationSettings settings)
    {
        (Muscles, Weights) = (MusclePresets.For(settings), weights);
        Pool = new(settings, Muscles, Weights);
    }

    public Muscle[] Muscles { get; }

    /// <summary>One array a synergy.</summary>
    public double[][] Weights { get; }

    public Motoneurons Pool { get; }

    /// <summary>The torque that each synergy makes at unit drive.</summary>
    public JointPair[] SynergyTorquesNm(double elbowRad) =>
        [
            .. Weights.Select(
                (weights, synergy) =>
                {
                    JointPair[] partsNm =
                    [
                        .. Muscles.Select((muscle, i) => muscle.MaxTorqueNm(elbowRad).Times(weights[i])),
                    ];
                    JointPair netNm = partsNm.Aggregate((sum, part) => sum.Plus(part));
                    return netNm.Length > 1e-6 * partsNm.Sum(part => part.Length)
                        ? netNm
                        : throw InputException.ForKey(
                            "synergies.weights",
                            $"gives synergy {synergy + 1} no net torque at rest, so no controller can drive it. Unbalance its muscles, or set mode = \"open-loop\".",
                            "muscles.custom"
                        );
                }
            ),
        ];
}
