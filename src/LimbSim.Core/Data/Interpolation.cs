namespace LimbSim.Core;

/// <summary>
/// Reads series and recordings at other times, by linear interpolation. Past either end, the end value holds.
/// </summary>
internal static class Interpolation
{
    /// <summary>The value at a fractional index.</summary>
    public static double At(ReadOnlySpan<double> values, double position) => FractionalIndex.ValueAt(values, position);

    public static double[] At(double[] values, double[] positions)
    {
        var result = new double[positions.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = FractionalIndex.ValueAt(values, positions[i]);
        }

        return result;
    }

    /// <summary>The recording read at the times of another clock, with no filtering.</summary>
    public static Recording OnClock(Recording recording, Clock clock)
    {
        Clock from = recording.Clock;
        var positions = new double[clock.Count];
        for (int i = 0; i < positions.Length && from.Count > 1; i++)
        {
            int after = Math.Clamp(from.FirstAtOrAfter(clock[i]), 1, from.Count - 1);
            positions[i] = after - ((from[after] - clock[i]) / (from[after] - from[after - 1]));
        }

        return recording.With([.. recording.Rows.Select(row => At(row, positions))], clock);
    }

    /// <summary>The recording at some rising fractional indices, each with its own time.</summary>
    public static Recording AtPositions(Recording recording, double[] positions)
    {
        double[][] rows = [.. recording.Rows.Select(row => At(row, positions))];
        double[] timesS = At(recording.Clock.ToArray(), positions);
        return recording.With(rows, Clock.At(timesS));
    }

    /// <summary>An even clock at the given rate over the same span.</summary>
    public static Clock EvenClockOver(Clock clock, double rateHz) =>
        Clock.EvenBetween(clock.StartS, clock.EndS, rateHz);
}
