namespace LimbSim.Formats;

/// <summary>Puts signals of different rates or lengths on one clock.</summary>
internal static class CommonClock
{
    /// <summary>The fastest signal's rate, over the time that all of them cover.</summary>
    public static Signal[] Of(IReadOnlyList<Signal> signals, string path, List<string> warnings)
    {
        Clock first = signals[0].Clock;
        if (signals.All(signal => AreAlike(signal.Clock, first)))
        {
            return [.. signals.Select(signal => signal with { Clock = first })];
        }

        double startS = signals.Max(signal => signal.Clock.StartS);
        double endS = signals.Min(signal => signal.Clock.EndS);
        if (signals.Any(signal => !signal.Clock.IsInSeconds) || endS <= startS)
        {
            throw InputException.At(
                path,
                $"its channels differ in length, and have no stretch of time in common. "
                    + $"Choose some that belong together with --channels."
            );
        }

        double rateHz = signals.Max(signal => signal.Clock.RateHz ?? 1 / signal.Clock.TypicalStepS());
        Limits.Check(path, signals.Count, (endS - startS) * rateHz);
        var common = Clock.EvenBetween(startS, endS, rateHz);
        warnings.Add(
            Invariant(
                $"{path}: its channels differ in rate or length, "
                    + $"so they were interpolated to {rateHz:G7} Hz over the {endS - startS:G5} s that all cover."
            )
        );
        return [.. signals.Select(signal => OnClock(signal, common))];
    }

    private static bool AreAlike(Clock one, Clock other) =>
        one.RateHz == other.RateHz && one.Count == other.Count && one.StartS == other.StartS && one.EndS == other.EndS;

    private static Signal OnClock(Signal signal, Clock clock)
    {
        var alone = new Recording([signal.Name], [signal.Samples], signal.Clock);
        return signal with { Clock = clock, Samples = Interpolation.OnClock(alone, clock).Rows[0] };
    }
}
