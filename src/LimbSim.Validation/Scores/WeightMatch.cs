namespace LimbSim.Validation;

/// <summary>True and estimated weights on the same muscles, in the same order, each synergy at unit length.</summary>
internal sealed class WeightMatch
{
    private const int ChanceDraws = 500;

    private readonly double[][] found;
    private readonly double[][] known;

    public WeightMatch(
        SynergyWeights estimate,
        SynergyWeights truth,
        string place,
        bool allowsFewerMuscles,
        List<string> warnings
    )
    {
        int[] inTruth = NameMatch.IndicesOf(estimate.Muscles, truth.Muscles, $"{place}, against the truth", "muscle");
        string[] missing = [.. truth.Muscles.Where((_, index) => !inTruth.Contains(index))];
        if (missing.Length > 0 && !allowsFewerMuscles)
        {
            throw InputException.At(
                place,
                $"it has no weights for {Wording.List(missing)}. "
                    + $"Add them, or pass --shared-muscles to score only the muscles that it has."
            );
        }

        if (missing.Length > 0)
        {
            warnings.Add($"The weights are scored without {Wording.List(missing)}, which the estimate lacks.");
        }

        // Taken in the truth's order, so that the order in the estimate's file changes nothing.
        found = UnitColumns(estimate, [.. Enumerable.Range(0, inTruth.Length).OrderBy(muscle => inTruth[muscle])]);
        known = UnitColumns(truth, [.. inTruth.Order()]);
        Cosines = CosinesWith(found);
    }

    /// <summary>Absolute cosines, a row for each true synergy.</summary>
    public double[][] Cosines { get; }

    public double[] PrincipalAnglesDeg() =>
        [.. Subspaces.PrincipalCosines(known, found).Select(Angle.DegreesFromCosine)];

    /// <summary>Shuffles the estimate's own weights, to keep the signs and sparseness that chance depends on.</summary>
    public double ChanceCosine()
    {
        var random = new RandomStream(0, "chance");
        double[][] shuffled = [.. found.Select(column => column.ToArray())];
        double total = 0;
        for (int draw = 0; draw < ChanceDraws; draw++)
        {
            foreach (double[] column in shuffled)
            {
                random.Shuffle(column);
            }

            total += Recovery.MeanOfBestPairs(CosinesWith(shuffled));
        }

        return total / ChanceDraws;
    }

    private static double[][] UnitColumns(SynergyWeights weights, int[] muscles) =>
        [.. weights.Columns.Select(column => Vectors.Unit(Vectors.Pick(column, muscles)))];

    private double[][] CosinesWith(double[][] columns)
    {
        return Array.ConvertAll(known, CosinesWithEach);

        double[] CosinesWithEach(double[] truth) =>
            Array.ConvertAll(columns, column => Math.Min(1, Math.Abs(Vectors.Dot(truth, column))));
    }
}
