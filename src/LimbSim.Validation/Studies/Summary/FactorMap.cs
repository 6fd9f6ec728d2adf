namespace LimbSim.Validation;

/// <summary>The metric over two factors together, with the others averaged.</summary>
/// <param name="First">The earlier of the two in the study.</param>
/// <param name="Second">The later.</param>
/// <param name="Means">By method, the second's level and the first's; NaN where no run finished.</param>
internal sealed record FactorMap(FactorAxis First, FactorAxis Second, double[][][] Means)
{
    private const int MostFactors = 3;
    private const int MostLevels = 16;

    /// <summary>A map for each pair among the few factors of largest effect.</summary>
    public static FactorMap[] OfStrongest(StudyOutcome outcome, FactorEffect[] effects)
    {
        IEnumerable<FactorEffect> mappable = effects.Where(effect => effect.Axis.LevelCount is > 1 and <= MostLevels);
        IEnumerable<FactorEffect> strongest = mappable.OrderByDescending(effect => effect.Size).Take(MostFactors);
        FactorAxis[] axes = [.. strongest.Select(effect => effect.Axis).OrderBy(axis => axis.Index)];
        var maps = new List<FactorMap>();
        foreach ((int index, FactorAxis first) in axes.Index())
        {
            maps.AddRange(axes.Skip(index + 1).Select(second => Of(outcome, first, second)));
        }

        return [.. maps];
    }

    private static FactorMap Of(StudyOutcome outcome, FactorAxis first, FactorAxis second)
    {
        return new(first, second, [.. outcome.Methods.Select(GridOf)]);

        double[][] GridOf(int method) => [.. second.Names.Select((_, row) => RowOf(method, row))];

        double[] RowOf(int method, int row) =>
            [.. first.Names.Select((_, column) => outcome.Mean(method, (first, column), (second, row)).Mean)];
    }
}
