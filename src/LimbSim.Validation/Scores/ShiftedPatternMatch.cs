namespace LimbSim.Validation;

/// <summary>
/// Time-varying synergies against an estimate. Where a pattern lies in its window is arbitrary, so each pair is compared
/// at its best lag. Patterns rise from zero, and are not centred. A synchronous synergy is given whichever time course
/// suits the true pattern best.
/// </summary>
internal sealed class ShiftedPatternMatch : IPatternMatch
{
    private const int ChanceDraws = 200;
    private const int MostPoints = 100;

    // An estimate is held as one of these two, and the other is null.
    private readonly double[][]? synchronousWeights;
    private readonly double[][][]? patterns;

    public ShiftedPatternMatch(SynergySet estimate, SynergySet truth, string place)
    {
        TemporalPatterns known = truth.Patterns!;
        SynergyWeights found = estimate.Weights!;
        int[] inTruth = NameMatch.IndicesOf(found.Muscles, known.Muscles, $"{place}, against the truth", "muscle");
        Muscles = [.. inTruth.Order().Select(muscle => known.Muscles[muscle])];
        int points = Math.Min(known.Points, MostPoints);
        Known = Resampled(known.WithMuscles(Muscles, place), points);
        if (estimate.Patterns is null)
        {
            synchronousWeights = RowWise.Units(found.WithMuscles(Muscles, place).Columns);
        }
        else
        {
            // Without both lengths, the two are taken to be as long as each other.
            double ratio = DurationS(estimate) / DurationS(truth) ?? 1;
            patterns = Resampled(
                estimate.Patterns.WithMuscles(Muscles, place),
                Math.Max(1, (int)Math.Round(ratio * points))
            );
        }

        int[] inOrder = [.. Enumerable.Range(0, Muscles.Length)];
        Cosines = [.. Known.Select(pattern => CosinesOf(pattern, estimate.Rank, inOrder))];
    }

    /// <summary>The estimate's muscles, in the truth's order.</summary>
    public string[] Muscles { get; }

    /// <summary>The true patterns, by synergy, muscle and point, at unit length.</summary>
    public double[][][] Known { get; }

    public double[][] Cosines { get; }

    /// <summary>The length of a set's patterns, which have a point for each sample of its drives.</summary>
    public static double? DurationS(SynergySet set) =>
        set is { Patterns: { } patterns, Drives.Clock: { IsInSeconds: true, Count: > 1 } clock }
            ? patterns.Points * clock.TypicalStepS()
            : null;

    /// <summary>Moved to its best lag, and cut to the true pattern's window.</summary>
    public double[][] Found(int row, int column)
    {
        if (patterns is null)
        {
            double[] weights = synchronousWeights![column];
            double[] course = Vectors.Unit(Vectors.Combine(Known[row], weights));
            return [.. weights.Select(weight => Vectors.Scaled(course, weight))];
        }

        int lag = Lagged.Best(Known[row], patterns[column]).Lag;
        double[] Moved(double[] waveform) =>
            [.. Enumerable.Range(-lag, Known[row][0].Length).Select(point => waveform.ElementAtOrDefault(point))];

        return [.. patterns[column].Select(Moved)];
    }

    public double ChanceCosine()
    {
        int foundRank = Cosines[0].Length;
        Func<int[], double>[] DealersOf(double[][] known) =>
            [.. Enumerable.Range(0, foundRank).Select(column => Dealer(known, column))];

        Func<int[], double>[][] dealers = [.. Known.Select(DealersOf)];
        return Recovery.ChanceOfDealt(Known.Length, foundRank, Muscles.Length, ChanceDraws, (row, column, order) =>
            dealers[row][column](order)
        );
    }

    private static double[][][] Resampled(TemporalPatterns given, int points)
    {
        double[][] Of(double[][] pattern) =>
            TemporalPatterns.Unit([.. pattern.Select(waveform => CommonLength.Resampled(waveform, points))]);

        return [.. given.Waveforms.Select(Of)];
    }

    private double[] CosinesOf(double[][] known, int foundRank, int[] inOrder)
    {
        double CosineWith(int column) =>
            patterns is null ? Dealer(known, column)(inOrder) : Lagged.Best(known, patterns[column]).Cosine;

        return [.. Enumerable.Range(0, foundRank).Select(column => Math.Clamp(CosineWith(column), 0, 1))];
    }

    /// <summary>Gives the cosine with an estimate whose muscles are taken in any order.</summary>
    private Func<int[], double> Dealer(double[][] known, int column)
    {
        if (patterns is null)
        {
            // A unit pattern's cosine with its projection is the projection's length.
            return order => Vectors.Length(Vectors.Combine(known, Vectors.Pick(synchronousWeights![column], order)));
        }

        // Each pair of waveforms is multiplied once at every lag, so that a deal is only a sum.
        int[] lags = [.. Lagged.Lags(known[0].Length, patterns[column][0].Length)];
        var products = new Dictionary<(int True, int Found), double[]>();
        return order => Vectors.Combine([.. order.Select(ProductsOf)], [.. order.Select(_ => 1.0)]).Max();

        double[] ProductsOf(int found, int muscle)
        {
            if (!products.TryGetValue((muscle, found), out double[]? byLag))
            {
                byLag = Array.ConvertAll(lags, lag => Lagged.Dot(known[muscle], patterns[column][found], lag));
                products[(muscle, found)] = byLag;
            }

            return byLag;
        }
    }
}
