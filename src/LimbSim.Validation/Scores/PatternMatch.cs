namespace LimbSim.Validation;

/// <summary>
/// True and estimated temporal synergies on the same muscles and points. Each waveform is taken about its own mean,
/// since conditioning and the methods all move a muscle's level. A synchronous synergy is given whichever time course
/// suits the true pattern best.
/// </summary>
internal sealed class PatternMatch : IPatternMatch
{
    private const int ChanceDraws = 200;

    // An estimate is held as one of these two, and the other is null.
    private readonly double[][]? synchronousWeights;
    private readonly double[][][]? patterns;

    public PatternMatch(SynergySet estimate, TemporalPatterns truth, string place)
    {
        SynergyWeights found = estimate.Weights!;
        int[] inTruth = NameMatch.IndicesOf(found.Muscles, truth.Muscles, $"{place}, against the truth", "muscle");
        Muscles = [.. inTruth.Order().Select(muscle => truth.Muscles[muscle])];
        Known = Comparable(truth.WithMuscles(Muscles, place), truth.Points);
        if (estimate.Patterns is null)
        {
            synchronousWeights = found.WithMuscles(Muscles, place).Columns;
        }
        else
        {
            patterns = Comparable(estimate.Patterns.WithMuscles(Muscles, place), truth.Points);
        }

        Cosines = [.. Enumerable.Range(0, Known.Length).Select(row => CosinesOf(row, estimate.Rank))];
    }

    /// <summary>The estimate's muscles, in the truth's order.</summary>
    public string[] Muscles { get; }

    /// <summary>The true patterns, by synergy, muscle and point, at unit length.</summary>
    public double[][][] Known { get; }

    /// <summary>Absolute cosines, a row for each true synergy.</summary>
    public double[][] Cosines { get; }

    /// <summary>An estimated pattern at unit length, signed like the true one.</summary>
    public double[][] Found(int row, int column)
    {
        double[][] pattern = patterns is null
            ? TemporalPatterns.Unit(Projected(Known[row], [synchronousWeights![column]]))
            : patterns[column];
        bool isOpposed = Cosine(Known[row], pattern) < 0;
        return isOpposed ? [.. pattern.Select(waveform => Vectors.Scaled(waveform, -1))] : pattern;
    }

    public double ChanceCosine() =>
        Recovery.ChanceOfDealt(Known.Length, Cosines[0].Length, Muscles.Length, ChanceDraws, (row, column, order) =>
            DealtCosine(Known[row], column, order)
        );

    /// <summary>The largest principal angle between the subspaces of the true and the estimated patterns.</summary>
    public double LargestAngleDeg()
    {
        double[][][] found = patterns ?? [.. Known.Select(pattern => Projected(pattern, synchronousWeights!))];
        double[] cosines = Subspaces.PrincipalCosines(Flat(Known), Flat(found));
        return Angle.DegreesFromCosine(cosines.DefaultIfEmpty().Min());
    }

    /// <summary>The muscles of a synchronous synergy rise and fall together, so it gives them no order.</summary>
    public double? BurstOrder()
    {
        double[] foundTimes = patterns is null ? new double[Muscles.Length] : FoundBurstTimes();
        return BurstTime.Agreement(BurstTimes(Known[0]), foundTimes);
    }

    /// <summary>Null for a synchronous estimate, which has no times of its own.</summary>
    public double? BurstTimeErrorPercent()
    {
        if (patterns is null)
        {
            return null;
        }

        IEnumerable<double> errorsPercent = BurstTimes(Known[0])
            .Zip(FoundBurstTimes(), (known, found) => 100 * Math.Abs(found - known));
        return errorsPercent.Where(double.IsFinite).Average(error => (double?)error);
    }

    /// <summary>Resampled to so many points, with each waveform about its mean, and at unit length.</summary>
    private static double[][][] Comparable(TemporalPatterns given, int points)
    {
        double[] positions = [.. TemporalPatterns.Shares(points).Select(share => (share * given.Points) - 0.5)];
        return [.. given.Waveforms.Select(pattern => TemporalPatterns.Unit([.. pattern.Select(Resampled)]))];

        double[] Resampled(double[] waveform) => Stats.Centered(Interpolation.At(waveform, positions));
    }

    private static double[] BurstTimes(double[][] pattern) => [.. pattern.Select(BurstTime.Of)];

    private static double[][] Flat(double[][][] patterns) => [.. patterns.Select(TemporalPatterns.Flat)];

    private static double Cosine(double[][] first, double[][] second) =>
        Vectors.Dot(TemporalPatterns.Flat(first), TemporalPatterns.Flat(second));

    /// <summary>The nearest pattern that some synchronous synergies can make.</summary>
    private static double[][] Projected(double[][] pattern, double[][] weights)
    {
        double[][] courses = LeastSquares.Drives(weights, pattern);
        return [.. Vectors.Transpose(weights).Select(muscle => Vectors.Combine(courses, muscle))];
    }

    /// <summary>The cosine with an estimate whose muscles are taken in another order.</summary>
    private double DealtCosine(double[][] known, int column, int[] order)
    {
        if (patterns is not null)
        {
            return Math.Abs(Cosine(known, Vectors.Pick(patterns[column], order)));
        }

        // A unit pattern's cosine with its projection is the projection's length.
        double[] weights = Vectors.Unit(Vectors.Pick(synchronousWeights![column], order));
        return Vectors.Length(Vectors.Combine(known, weights));
    }

    private double[] CosinesOf(int row, int foundRank) =>
        [.. Enumerable.Range(0, foundRank).Select(column => Math.Min(1, Cosine(Known[row], Found(row, column))))];

    /// <summary>Of the estimate that is most like the truth's first synergy, whose bursts are those scored.</summary>
    private double[] FoundBurstTimes()
    {
        int likest = Array.IndexOf(Cosines[0], Cosines[0].Max());
        return BurstTimes(Found(0, likest));
    }
}
