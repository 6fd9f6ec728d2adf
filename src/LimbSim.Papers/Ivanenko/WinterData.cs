namespace LimbSim.Papers;

/// <summary>The conditions of Winter's published mean cycles, on which the paper tries both thresholds.</summary>
internal static class WinterData
{
    public const double LowPassHz = 3;

    /// <summary>Two steps, at 106 a minute.</summary>
    public const double CycleS = 2 * 60.0 / 106;

    private const int FilterOrder = 4;

    /// <summary>The mean of several people's cycles, which must have the same muscles.</summary>
    public static MeanCycle MeanOf(IReadOnlyList<MeanCycle> cycles)
    {
        double[] MeanOfMuscle(int muscle) => Waveforms.Mean(cycles.Select(cycle => cycle.Rows[muscle]));

        return new("", "", [.. cycles[0].Rows.Select((_, muscle) => MeanOfMuscle(muscle))]);
    }

    /// <summary>As if the cycle had been walked at Winter's cadence and filtered at his cut-off.</summary>
    public static MeanCycle Smoothed(MeanCycle cycle) =>
        cycle with
        {
            Rows = [.. cycle.Rows.Select(row => LowPassed(row, LowPassHz, CycleS))],
        };

    /// <summary>Filters a waveform that repeats.</summary>
    public static double[] LowPassed(double[] cycle, double cutoffHz, double cycleS)
    {
        // Only the middle one of five is kept, clear of the filter's edges.
        double[] repeated = [.. cycle, .. cycle, .. cycle, .. cycle, .. cycle];
        Butterworth.LowPass(FilterOrder, cutoffHz, cycle.Length / cycleS).ZeroPhase(repeated);
        return repeated[(2 * cycle.Length)..(3 * cycle.Length)];
    }
}
