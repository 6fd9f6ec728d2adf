namespace LimbSim.Analysis;

/// <summary>Stretches trials to one number of points, the median of theirs, and back.</summary>
internal sealed class CommonLength(IReadOnlyList<Episode> trials)
{
    public int Points { get; } = (int)Stats.Median([.. trials.Select(trial => (double)trial.Count)]);

    public int TrialCount => trials.Count;

    /// <summary>The values at so many other points, each the middle of an equal part.</summary>
    public static double[] Resampled(double[] values, int points)
    {
        double PositionOf(double share) => (share * values.Length) - 0.5;

        return points == values.Length
            ? values
            : Interpolation.At(values, [.. TemporalPatterns.Shares(points).Select(PositionOf)]);
    }

    /// <summary>A row of the envelopes, with its trials end to end at the common length.</summary>
    public double[] Stretched(double[] row) =>
        RowWise.Joined(trials.Select(trial => Resampled(row[trial.Samples], Points)));

    /// <summary>Back to the trials' own lengths.</summary>
    public double[] Restored(double[] stretched) =>
        RowWise.Joined(stretched.Chunk(Points).Zip(trials, (values, trial) => Resampled(values, trial.Count)));
}
