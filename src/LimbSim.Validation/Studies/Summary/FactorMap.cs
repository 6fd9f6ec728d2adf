namespace LimbSim.Validation;

/// <summary>The metric over two factors together, with the others averaged.</summary>
/// <param name="First">The earlier of the two in the study.</param>
/// <param name="Second">The later.</param>
/// <param name="Means">By method, the second's level and the first's; NaN where no run finished.</param>
internal sealed record FactorMap(FactorAxis First, FactorAxis Second, double[][][] Means)
{
    private const int MostFactors = 3;
    private const int MostLevels = 16;

    /// <summary>The pairs among the few factors of largest effect, given the effects on each scenario.</summary>
    public static (int First, int Second)[] StrongestPairs(FactorEffect[][] effects)
    {
        IEnumerable<FactorAxis> axes = effects[0].Select(effect => effect.Axis);
        IEnumerable<int> mappable = axes.Where(IsMappable).Select(axis => axis.Index);
        int[] strongest = [.. mappable.OrderByDescending(TotalSize).Take(MostFactors).Order()];
        var pairs = new List<(int, int)>();
        foreach ((int place, int first) in strongest.Index())
        {
            pairs.AddRange(strongest.Skip(place + 1).Select(second => (first, second)));
        }

        return [.. pairs];

        double TotalSize(int factor) => effects.Sum(onScenario => onScenario[factor].Size);

        static bool IsMappable(FactorAxis axis) => axis.LevelCount is > 1 and <= MostLevels;
    }

    public static FactorMap Of(StudyOutcome outcome, int firstFactor, int secondFactor)
    {
        FactorAxis first = outcome.Axes[firstFactor];
        FactorAxis second = outcome.Axes[secondFactor];
        return new(first, second, [.. outcome.Methods.Select(GridOf)]);

        double[][] GridOf(int method) => [.. second.Names.Select((_, row) => RowOf(method, row))];

        double[] RowOf(int method, int row) =>
            [.. first.Names.Select((_, column) => outcome.Mean(method, (first, column), (second, row)).Mean)];
    }
}
