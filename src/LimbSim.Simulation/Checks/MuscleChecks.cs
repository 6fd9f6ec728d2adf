namespace LimbSim.Simulation;

/// <summary>Refuses muscles and synergies that cannot be built.</summary>
internal static class MuscleChecks
{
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
