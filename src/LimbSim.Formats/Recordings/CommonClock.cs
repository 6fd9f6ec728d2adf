namespace LimbSim.Formats;

/// <summary>Puts signals of different rates or lengths on one clock.</summary>
internal static class CommonClock
{
    /// <summary>The fastest signal's rate, over the time that all of them cover.</summary>
    public static Signal[] Of(IReadOnlyList<Signal> signals, string path, List<string> warnings)
    {
        Clock first = signals[0].Clock;
        if (
            signals.All(signal =>
                signal.Clock == first
                || (signal.Clock.RateHz, signal.Clock.Count, signal.Clock.StartS, signal.Clock.EndS)
                    == (first.RateHz, first.Count, first.StartS, first.EndS)
            )
        )
        {
            return [.. signals.Select(signal => signal with { Clock = first })];
        }

        (double startS, double endS) = (
            signals.Max(signal => signal.Clock.StartS),
            signals.Min(signal => signal.Clock.EndS)
        );
        if (signals.Any(signal => !signal.Clock.IsInSeconds) || endS <= startS)
        {
            throw InputException.At(
                path,
                $"its channels differ in length, and have no stretch of time in common. Choose some that belong together with --channels."
            );
        }

        double rateHz = signals.Max(signal => signal.Clock.RateHz ?? 1 / signal.Clock.TypicalStepS());
        Limits.Check(path, signals.Count, (endS - startS) * rateHz);
        Clock common = Clock.Even((int)(((endS - startS) * rateHz) + 1e-6) + 1, rateHz, startS);
        warnings.Add(
            Invariant(
                $"{path}: its channels differ in rate or length, so they were interpolated to {rateHz:G7} Hz over the {endS - startS:G5} s that all cover."
            )
        );
        return
        [
            .. signals.Select(signal =>
                signal with
                {
                    Clock = common,
                    Samples = Interpolation.OnClock(new([signal.Name], [signal.Samples], signal.Clock), common).Rows[0],
                }
            ),
        ];
    }
}
