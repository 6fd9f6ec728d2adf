namespace LimbSim.Analysis;

/// <summary>A muscle's mean cycle beside the nearest weighted sum of some factors, as in the paper's Fig. 3.</summary>
/// <param name="Recorded">The mean cycle.</param>
/// <param name="Rebuilt">Its mean level plus the weighted factors.</param>
/// <param name="Correlation">Between the two; NaN if the muscle is flat.</param>
internal sealed record RebuiltMuscle(double[] Recorded, double[] Rebuilt, double Correlation)
{
    /// <summary>The scores must be uncorrelated and of zero mean, so that each weight is a projection.</summary>
    public static RebuiltMuscle Of(double[] recorded, double[][] scores)
    {
        double[][] axes = [.. scores.Where(score => !Stats.IsFlat(score))];
        double[] weights = [.. axes.Select(axis => Vectors.Dot(recorded, axis) / Vectors.Dot(axis, axis))];
        double[] rebuilt = Vectors.Shifted(Vectors.Combine(axes, weights), Stats.Mean(recorded));
        return new(recorded, rebuilt, Stats.IsFlat(recorded) ? double.NaN : Stats.Correlation(recorded, rebuilt));
    }

    /// <summary>Every muscle of the cycle.</summary>
    public static RebuiltMuscle[] In(MeanCycle cycle, double[][] scores) =>
        [.. cycle.Rows.Select(row => Of(row, scores))];
}
