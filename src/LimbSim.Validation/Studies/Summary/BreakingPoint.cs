namespace LimbSim.Validation;

/// <summary>How the levels at which a method misses the bar lie along a factor.</summary>
internal enum BreakingKind
{
    Nowhere,
    Everywhere,

    /// <summary>At some of a hypercube's groups, but in no order that chance would not explain.</summary>
    NoClearCrossing,

    /// <summary>At some levels of a factor that is not a number.</summary>
    AtLevels,

    /// <summary>On one side of each of some values of a number.</summary>
    PastCrossings,
}

/// <summary>A value of a factor at which a method's mean crosses the bar.</summary>
internal readonly record struct BarCrossing(double Position, bool IsWorseAbove);

/// <summary>Where a method is worse than the bar along one factor, with the others averaged.</summary>
internal sealed record BreakingPoint(BreakingKind Kind)
{
    /// <summary>For <see cref="BreakingKind.AtLevels"/>, their names.</summary>
    public string[] FailingLevels { get; private init; } = [];

    /// <summary>For <see cref="BreakingKind.PastCrossings"/>, in rising order.</summary>
    public BarCrossing[] Crossings { get; private init; } = [];

    /// <summary><paramref name="means"/> are the method's at each of the axis's levels.</summary>
    public static BreakingPoint Of(StudyOutcome outcome, FactorAxis axis, int method, double[] means)
    {
        if (axis.Factor.IsSampled && means.DistinctBy(outcome.Passes).Count() > 1)
        {
            // A hypercube's groups differ in every other factor too, so only a trend is believed.
            int direction = TrendDirection(outcome, axis, method);
            if (direction == 0)
            {
                return new(BreakingKind.NoClearCrossing);
            }

            means = Monotone(means, direction);
        }

        bool[] passes = [.. means.Select(outcome.Passes)];
        if (passes.All(passed => passed == passes[0]))
        {
            return new(passes[0] ? BreakingKind.Nowhere : BreakingKind.Everywhere);
        }

        if (axis.Positions is not { } positions)
        {
            return new(BreakingKind.AtLevels) { FailingLevels = [.. axis.Names.Where((_, level) => !passes[level])] };
        }

        return new(BreakingKind.PastCrossings) { Crossings = [.. CrossingsOf(positions, means, passes, outcome.Bar)] };
    }

    /// <summary>
    /// The nearest series that only rises (<paramref name="direction"/> 1) or only falls (-1), by the max-min formula
    /// of isotonic regression: fit[i] = max over a ≤ i of min over b ≥ i of mean(series[a..b]).
    /// </summary>
    public static double[] Monotone(double[] series, int direction)
    {
        return [.. series.Select((_, level) => direction * MostOverStarts(level))];

        double MostOverStarts(int level) => Enumerable.Range(0, level + 1).Max(first => LeastOverEnds(first, level));

        double LeastOverEnds(int first, int level) =>
            Enumerable
                .Range(level, series.Length - level)
                .Min(last => direction * MeanEstimate.MeanOf(series[first..(last + 1)]));
    }

    /// <summary>1 if the cells' means rise along the axis, -1 if they fall, and 0 if that may be chance.</summary>
    private static int TrendDirection(StudyOutcome outcome, FactorAxis axis, int method)
    {
        int[] cells = [.. outcome.Cells.Where(cell => double.IsFinite(outcome.CellMean(method, cell)))];
        double[] levels = [.. cells.Select(cell => (double)outcome.LevelOf(cell, axis))];
        double[] means = [.. cells.Select(cell => outcome.CellMean(method, cell))];
        double correlation = Stats.Correlation(levels, means);

        // A grid repeats each of the hypercube's points, and adds no new ones.
        int points = Math.Min(cells.Length, outcome.Design.Settings.Samples);
        return Math.Abs(correlation) * Math.Sqrt(points) < RankCorrelation.LeastTrendZ ? 0 : Math.Sign(correlation);
    }

    /// <summary>Each is placed by a straight line between its two levels.</summary>
    private static IEnumerable<BarCrossing> CrossingsOf(double[] positions, double[] means, bool[] passes, double bar)
    {
        for (int level = 1; level < means.Length; level++)
        {
            if (passes[level] == passes[level - 1])
            {
                continue;
            }

            double share = (bar - means[level - 1]) / (means[level] - means[level - 1]);
            if (!double.IsFinite(share))
            {
                // One of the levels has no mean, so only the other is known to be good.
                share = passes[level] ? 1 : 0;
            }

            yield return new(double.Lerp(positions[level - 1], positions[level], share), IsWorseAbove: !passes[level]);
        }
    }
}
