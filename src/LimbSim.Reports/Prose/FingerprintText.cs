namespace LimbSim.Reports;

/// <summary>What a fingerprint means for the user, in plain words.</summary>
internal static class FingerprintText
{
    // With less than this, the other channels explain some of a muscle by chance.
    private const double LeastSteadyS = 20;

    public const string Explanation =
        "Unshared variance is the part of a muscle that the other channels cannot predict. "
        + "Memory is how slow that part is: about 0 for fast noise, and near 1 for activity as slow as the drives. "
        + "The floor is a muscle's resting level over its peaks. Each is the median over muscles, on the whole record "
        + "with the default conditioning. Few channels raise the unshared variance, "
        + "and envelopes that came heavily smoothed have less.";

    public static string Finding(Fingerprint fingerprint, Clock clock)
    {
        string scenario = Landmarks.Nearest(fingerprint, isReal: false).Name;
        string measured = Invariant(
            $"The median muscle has {100 * fingerprint.UnsharedVariance:F0}% of its variance to itself. "
                + $"The nearest built-in scenario is {scenario}."
        );
        bool isShort = clock.IsInSeconds && clock.Count * clock.TypicalStepS() < LeastSteadyS;
        string caution = isShort ? " So short a record looks somewhat tidier than it is." : "";
        return $"{measured} {Advice(Landmarks.LikenessOf(fingerprint))}{caution}";
    }

    private static string Advice(BodyLikeness likeness) =>
        likeness switch
        {
            BodyLikeness.Tidy =>
                $"That is tidier than real records are, so LimbSim's studies on {Landmarks.TidyName} speak for it best.",
            BodyLikeness.Lifelike =>
                $"LimbSim's studies on {Landmarks.LifelikeName} speak for it; those on {Landmarks.TidyName} would flatter the result.",
            _ =>
                $"It is less tidy than {Landmarks.LifelikeName}, so even LimbSim's studies on that body may flatter the result.",
        };
}
