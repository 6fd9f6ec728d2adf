namespace LimbSim.Validation;

/// <summary>True and estimated weights on the same muscles, in the same order.</summary>
internal sealed class WeightMatch
{
    private const int ChanceDraws = 500;

    private readonly double[][] found,
        known;

    public WeightMatch(
        SynergyWeights estimate,
        SynergyWeights truth,
        string place,
        bool allowsFewerMuscles,
        List<string> warnings
    )
    {
        // Taken in the truth's order, so that the order in the estimate's file changes nothing.
        int[] inTruth = NameMatch.IndicesOf(estimate.Muscles, truth.Muscles, $"{place}, against the truth", "muscle");
        int[] order = [.. Enumerable.Range(0, inTruth.Length).OrderBy(i => inTruth[i])];
        string[] missing = [.. truth.Muscles.Where((_, index) => !inTruth.Contains(index))];
        if (missing.Length > 0)
        {
            warnings.Add(
                allowsFewerMuscles
                    ? $"The weights are scored without {Wording.List(missing)}, which the estimate lacks."
                    : throw InputException.At(
                        place,
                        $"it has no weights for {Wording.List(missing)}. Add them, or pass --shared-muscles to score only the muscles that it has."
                    )
            );
        }

        found = [.. estimate.Columns.Select(column => Vectors.Unit(Vectors.Pick(column, order)))];
        known = [.. truth.Columns.Select(column => Vectors.Unit(Vectors.Pick(column, [.. inTruth.Order()])))];
        Cosines = CosinesWith(found);
    }

    /// <summary>Absolute cosines, a row for each true synergy.</summary>
    public double[][] Cosines { get; }

    public double[] PrincipalAnglesDeg() =>
        [.. Subspaces.PrincipalCosines(known, found).Select(Angle.DegreesFromCosine)];

    /// <summary>Shuffling the estimate's own weights keeps their signs and sparseness, on which the chance level depends.</summary>
    public double Chance()
    {
        var random = new RandomStream(0, "chance");
        double[][] shuffled = [.. found.Select(column => column.ToArray())];
        return Enumerable
            .Range(0, ChanceDraws)
            .Average(_ =>
            {
                Array.ForEach(shuffled, random.Shuffle);
                double[][] cosines = CosinesWith(shuffled);
                return Assignment.Best(cosines).Average(pair => cosines[pair.Row][pair.Column]);
            });
    }

    private double[][] CosinesWith(double[][] columns) =>
        Array.ConvertAll(known, truth =>
            Array.ConvertAll(columns, column => Math.Min(1, Math.Abs(Vectors.Dot(truth, column))))
        );
}
