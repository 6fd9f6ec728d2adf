namespace LimbSim.Simulation;

/// <summary>Refuses muscles and synergies that cannot be built.</summary>
internal static class MuscleChecks
{
    // In optimal lengths. Past the upper one, the passive force is thirty times the maximum.
    private const double LeastRestingLengths = 0.1;
    private const double MostRestingLengths = 2;

    public static void CheckMuscles(SimulationSettings settings)
    {
        MuscleSettings muscles = settings.Muscles;
        if (muscles.Custom is { } custom && !AreGoodNames([.. custom.Select(muscle => muscle.Name)]))
        {
            throw InputException.ForKey(
                "muscles.custom",
                $"is empty, or has a name that is missing or repeated. Give each muscle a name of its own."
            );
        }

        if (settings.Mode == SimulationMode.Muscle)
        {
            CheckPreset(muscles);
            CheckActivation(muscles, settings.RateHz);
        }
    }

    /// <summary>Whether there is a name at all, and none is blank or repeated.</summary>
    public static bool AreGoodNames(string[] names) =>
        names.Length > 0
        && !names.Any(string.IsNullOrWhiteSpace)
        && names.DistinctBy(name => name.Trim()).Count() == names.Length;

    public static void CheckSynergies(SynergySettings synergies, int muscleCount)
    {
        if (synergies.Weights is { } weights)
        {
            bool Fits(IReadOnlyList<double> synergy) =>
                synergy.Count == muscleCount && synergy.Any(weight => weight != 0);
            if (weights.Count == 0 || !weights.All(Fits))
            {
                throw InputException.ForKey(
                    "synergies.weights",
                    $"does not fit the {muscleCount} muscles. "
                        + $"Give each synergy a list of {muscleCount} weights, not all zero."
                );
            }
        }
        else if (synergies.Count > muscleCount)
        {
            throw InputException.ForKey(
                "synergies.count",
                $"is {synergies.Count}, more than the {muscleCount} muscles. Use at most {muscleCount}.",
                "muscles.count",
                "muscles.custom"
            );
        }
        else if (synergies.MinDominant > synergies.MaxDominant)
        {
            throw InputException.ForKey(
                "synergies.min_dominant",
                $"is {synergies.MinDominant}, above max_dominant ({synergies.MaxDominant}). "
                    + $"Lower it, or raise max_dominant.",
                "synergies.max_dominant"
            );
        }
    }

    /// <summary>Every muscle needs its lengths, and they must give it a fibre that could pull at rest.</summary>
    public static void CheckHill(SimulationSettings settings, Muscle[] muscles)
    {
        foreach (Muscle muscle in muscles)
        {
            string name = Wording.Quote(muscle.Name);
            if (muscle.OptimalFiberM is null || muscle.TendonM is null || muscle.PathM is null)
            {
                throw InputException.ForKey(
                    "muscles.custom",
                    $"lacks a length of {name} that Hill muscles need. Give each muscle optimal_fiber_m, "
                        + $"tendon_m and path_m, or set muscles.model = \"linear\".",
                    "muscles.model"
                );
            }

            double restingLengths = muscle.FiberM(settings.Limb.RestDeg.InRadians) / muscle.OptimalFiberM.Value;
            if (restingLengths is < LeastRestingLengths or > MostRestingLengths)
            {
                string key = settings.Muscles.Custom is null ? "limb.rest_deg" : "muscles.custom";
                throw InputException.ForKey(
                    key,
                    $"makes the fibre of {name} {restingLengths:G2} times its optimal length at rest, "
                        + $"and a Hill muscle needs {LeastRestingLengths} to {MostRestingLengths}. "
                        + $"Move the rest posture, or correct that muscle's lengths.",
                    "muscles.model"
                );
            }
        }
    }

    private static void CheckPreset(MuscleSettings muscles)
    {
        if (muscles.Custom is null && !MusclePresets.Counts.Contains(muscles.Count))
        {
            string presets = Wording.List(MusclePresets.Counts.Select(count => Invariant($"{count}")));
            throw InputException.ForKey(
                "muscles.count",
                $"is {muscles.Count}, and the arm has presets of {presets} muscles. "
                    + $"Use one of those, list your own in muscles.custom, or set mode = \"open-loop\"."
            );
        }
    }

    private static void CheckActivation(MuscleSettings muscles, double rateHz)
    {
        // RK4 needs a step no longer than the shortest time constant, which is half of either of these.
        double leastMs = 2000 / rateHz;
        if (Math.Min(muscles.ActivationMs, muscles.DeactivationMs) < leastMs)
        {
            throw InputException.ForKey(
                muscles.ActivationMs < leastMs ? "muscles.activation_ms" : "muscles.deactivation_ms",
                $"is too short for a rate of {rateHz} Hz. Use at least {leastMs:G3} ms, or a higher rate_hz.",
                "rate_hz"
            );
        }
    }
}
