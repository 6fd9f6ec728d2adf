namespace LimbSim.Analysis;

/// <summary>A series' mean course over some trials, each stretched to the same length.</summary>
internal static class TrialMean
{
    /// <summary>The points run from each trial's first sample to its last.</summary>
    public static double[] Of(double[] series, IEnumerable<Episode> trials, int points)
    {
        double ValueAt(Episode trial, double point) =>
            Interpolation.At(series.AsSpan(trial.Samples), point * (trial.Count - 1) / (points - 1));
        double MeanAt(int point) => trials.Average(trial => ValueAt(trial, point));

        return [.. Enumerable.Range(0, points).Select(MeanAt)];
    }
}
