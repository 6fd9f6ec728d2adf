namespace LimbSim.Analysis;

/// <summary>The sample rate, for a stage that cannot do without one.</summary>
internal static class SampleRate
{
    /// <summary>Refuses a recording that has no even rate, naming the <paramref name="stage"/> that needs it.</summary>
    public static double HzOf(Recording recording, string stage)
    {
        Clock clock = recording.Clock;
        if (clock.RateHz is { } rateHz)
        {
            return rateHz;
        }

        if (clock is { IsInSeconds: true, Count: > 1 })
        {
            throw Uneven(recording, stage);
        }

        throw InputException.At(
            recording.Source,
            $"{stage} needs a sample rate, and nothing here gives one. "
                + $"Pass --rate HZ, or --recipe none if these are envelopes already."
        );
    }

    private static InputException Uneven(Recording recording, string stage)
    {
        Clock clock = recording.Clock;
        int afterJump = Enumerable.Range(1, clock.Count - 1).MaxBy(i => clock[i] - clock[i - 1]);
        double fromS = clock[afterJump - 1];
        double toS = clock[afterJump];
        return InputException.At(
            recording.Source,
            $"{stage} needs even sampling, and the time jumps from {fromS:G8} to {toS:G8} s "
                + $"where its usual step is {clock.TypicalStepS():G4} s. "
                + $"Fill in the missing rows, or pass --recipe none if these are envelopes already."
        );
    }
}
