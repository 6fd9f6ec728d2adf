namespace LimbSim.Validation;

/// <summary>
/// How well a regression predicts points that it never saw, and how much of that is lost when each factor is shuffled.
/// </summary>
internal sealed record FactorImportance(double HeldOutR2, double[] LostR2)
{
    public const int Folds = 5;

    private const int LeastGroups = 20;
    private const int MostPoints = 4000;
    private const int Shuffles = 3;

    /// <summary>For each method, the regression of its cells' means on the factors. None without a hypercube.</summary>
    public static FactorImportance?[] OfEachMethod(StudyOutcome outcome, Job job)
    {
        StudyDesign design = outcome.Design;
        if (!design.HasHypercube)
        {
            return [];
        }

        double[][] ranks = [.. design.Factors.Select(CenteredRanks)];
        int[][] cells = [.. outcome.Cells.Select(design.ValueIndicesOf)];
        double[][] points = [.. cells.Select(PointOf)];

        // The first factor is a sampled one, so its value says which of the hypercube's points a cell is at.
        int[] groups = [.. cells.Select(valueIndices => valueIndices[0])];
        return job.Map("Ranking the factors", design.Methods.Count, method => Of(points, MeansOf(method), groups));

        double[] PointOf(int[] valueIndices) => [.. valueIndices.Select((value, factor) => ranks[factor][value])];

        double[] MeansOf(int method) => [.. outcome.Cells.Select(cell => outcome.CellMean(method, cell))];
    }

    /// <summary>
    /// Null if there are too few points, or the target never changes. <paramref name="groups"/> keeps near-copies in
    /// one fold.
    /// </summary>
    public static FactorImportance? Of(double[][] points, double[] targets, int[] groups)
    {
        int[] usable = [.. Enumerable.Range(0, points.Length).Where(i => double.IsFinite(targets[i])).Take(MostPoints)];
        double[] labels = Vectors.Pick(targets, usable);
        if (usable.DistinctBy(i => groups[i]).Count() < LeastGroups || Stats.IsFlat(labels))
        {
            return null;
        }

        // At unit variance, a mean squared error is the share of the variance that is left.
        labels = Vectors.Scaled(Stats.Centered(labels), 1 / Stats.StandardDeviation(labels));
        RegressionPoint[] all = [.. usable.Zip(labels, (i, label) => AsRegressionPoint(points[i], label))];
        IEnumerable<IEnumerable<RegressionPoint>> folds = usable
            .Zip(all)
            .GroupBy(each => groups[each.First] % Folds, each => each.Second);
        return CrossValidate(all, folds);
    }

    private static FactorImportance CrossValidate(
        RegressionPoint[] all,
        IEnumerable<IEnumerable<RegressionPoint>> folds
    )
    {
        var random = new RandomStream(1, "importance");
        double error = 0;
        var shuffledErrors = new double[all[0].Features.Length];
        foreach (IEnumerable<RegressionPoint> fold in folds)
        {
            RegressionPoint[] heldOut = [.. fold];
            var regression = new KernelRegression([.. all.Except(heldOut)]);
            error += regression.SquaredError(heldOut);
            for (int factor = 0; factor < shuffledErrors.Length; factor++)
            {
                shuffledErrors[factor] += Enumerable
                    .Range(0, Shuffles)
                    .Average(_ => regression.SquaredError(Shuffled(heldOut, factor, random)));
            }
        }

        double[] lostR2 = [.. shuffledErrors.Select(shuffledError => (shuffledError - error) / all.Length)];
        return new(1 - (error / all.Length), lostR2);
    }

    private static RegressionPoint[] Shuffled(RegressionPoint[] points, int factor, RandomStream random)
    {
        float[] column = [.. points.Select(point => point.Features[factor])];
        random.Shuffle(column);
        return [.. points.Zip(column, WithValue)];

        RegressionPoint WithValue(RegressionPoint point, float value)
        {
            float[] features = [.. point.Features];
            features[factor] = value;
            return new() { Features = features, Label = point.Label };
        }
    }

    private static RegressionPoint AsRegressionPoint(double[] features, double label) =>
        new() { Features = [.. features.Select(value => (float)value)], Label = (float)label };

    /// <summary>
    /// Each value's rank, from -0.5 to 0.5, which gives every factor one scale. A grid's go as written.
    /// </summary>
    private static double[] CenteredRanks(Factor factor)
    {
        double[] values = [.. factor.Values.Select((value, i) => factor.IsSampled ? FactorAxis.AsNumber(value) : i)];
        double[] distinct = [.. values.Distinct().Order()];
        return [.. values.Select(value => ((Array.BinarySearch(distinct, value) + 0.5) / distinct.Length) - 0.5)];
    }
}
