namespace LimbSim.Core;

/// <summary>Linear interpolation. Past either end, the end value holds.</summary>
internal static class Interpolation
{
    /// <summary>The value at a fractional index.</summary>
    public static double At(ReadOnlySpan<double> values, double position)
    {
        position = Math.Clamp(position, 0, values.Length - 1);
        int below = (int)position;
        return position == below
            ? values[below]
            : values[below] + ((values[below + 1] - values[below]) * (position - below));
    }

    public static double[] At(double[] values, double[] positions)
    {
        var result = new double[positions.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = At(values, positions[i]);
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
    public static Recording AtPositions(Recording recording, double[] positions) =>
        recording.With(
            [.. recording.Rows.Select(row => At(row, positions))],
            Clock.At(At(recording.Clock.ToArray(), positions))
        );

    /// <summary>An even clock at the given rate over the same span.</summary>
    public static Clock EvenClockOver(Clock clock, double rateHz) =>
        Clock.Even((int)(((clock.EndS - clock.StartS) * rateHz) + 1e-6) + 1, rateHz, clock.StartS);
}
