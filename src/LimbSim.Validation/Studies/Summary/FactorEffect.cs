namespace LimbSim.Validation;

/// <summary>The metric along one factor, with the others averaged.</summary>
/// <param name="Axis">The factor and its levels.</param>
/// <param name="Means">By method and level.</param>
/// <param name="Correlations">By method. They owe nothing to the bar.</param>
/// <param name="BreakingPoints">By method.</param>
internal sealed record FactorEffect(
    FactorAxis Axis,
    MeanEstimate[][] Means,
    RankCorrelation[] Correlations,
    BreakingPoint[] BreakingPoints
)
{
    /// <summary>The range of the levels' means, summed over the methods.</summary>
    public double Size => Means.Sum(RangeOf);

    public static FactorEffect Of(StudyOutcome outcome, FactorAxis axis)
    {
        MeanEstimate[][] means = [.. outcome.Methods.Select(MeansOf)];
        RankCorrelation[] correlations =
        [
            .. outcome.Methods.Select(method => RankCorrelation.Of(outcome, axis, method)),
        ];
        return new(axis, means, correlations, [.. outcome.Methods.Select(BreakingPointOf)]);

        MeanEstimate[] MeansOf(int method) =>
            [.. Enumerable.Range(0, axis.LevelCount).Select(level => outcome.Mean(method, (axis, level)))];

        BreakingPoint BreakingPointOf(int method) =>
            BreakingPoint.Of(outcome, axis, method, [.. means[method].Select(level => level.Mean)]);
    }

    private static double RangeOf(MeanEstimate[] levels)
    {
        var means = new Spread(levels.Select(level => level.Mean));
        return means.Values.Length > 0 ? means.Most - means.Least : 0;
    }
}
