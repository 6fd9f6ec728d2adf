namespace LimbSim.Validation;

/// <summary>A value, and the range that holds the middle 95% of some draws of it.</summary>
internal readonly record struct Bracket(double Value, double Low, double High)
{
    private const double LowQuantile = 0.025;
    private const double HighQuantile = 0.975;

    public static Bracket About(double value, double[] draws)
    {
        double[] sorted = Stats.Sorted(draws);
        return new(value, Stats.Quantile(sorted, LowQuantile), Stats.Quantile(sorted, HighQuantile));
    }

    public static Bracket AboutMean(double[] draws) => About(draws.Average(), draws);
}

/// <summary>
/// Many estimates of the same synergies, each paired with them, turned to their sign and put at unit length.
/// </summary>
internal sealed class WeightErrors
{
    private readonly double[][] reference;
    private readonly double[][][] estimates;
    private readonly double[] toFactorised;

    /// <param name="reference">In the recording's own scale, as the estimates are.</param>
    /// <param name="found">Each has as many synergies.</param>
    /// <param name="scales">What each muscle was divided by before it was factorised.</param>
    public WeightErrors(SynergyWeights reference, IEnumerable<SynergyWeights> found, IEnumerable<double> scales)
    {
        this.reference = [.. reference.Columns.Select(column => Vectors.Unit(column))];
        toFactorised = [.. scales.Select(scale => 1 / scale)];
        estimates = [.. found.Select(weights => Aligned(this.reference, weights.Columns))];
        double[][] anglesDeg = [.. estimates.Select(AnglesDegOf)];
        AnglesDeg = [.. anglesDeg.Select(ofSynergies => ofSynergies.Average())];
        AngleDeg = Bracket.AboutMean(AnglesDeg);
        SynergyAnglesDeg = [.. Vectors.Transpose(anglesDeg).Select(Bracket.AboutMean)];
    }

    /// <summary>For each estimate, the mean angle over its synergies.</summary>
    public double[] AnglesDeg { get; }

    /// <summary>The mean of those.</summary>
    public Bracket AngleDeg { get; }

    /// <summary>For each synergy, the mean angle over the estimates.</summary>
    public Bracket[] SynergyAnglesDeg { get; }

    /// <summary>An estimate's columns at unit length, in the reference's order and with its signs.</summary>
    public static double[][] Aligned(double[][] reference, double[][] estimate)
    {
        (int Row, int Column)[] pairs = Assignment.Best([.. reference.Select(CosinesWithEach)]);
        return [.. pairs.OrderBy(pair => pair.Row).Select(pair => Signed(estimate[pair.Column], reference[pair.Row]))];

        double[] CosinesWithEach(double[] known) =>
            [.. estimate.Select(column => Math.Abs(Vectors.Cosine(known, column)))];
    }

    /// <summary>The root mean square error of a muscle's least certain weight, as factorised.</summary>
    public double ErrorOf(int muscle) =>
        Enumerable.Range(0, reference.Length).Max(synergy => RmsErrorOf(synergy, muscle));

    /// <summary>One of the reference's weights, and the range of its estimates.</summary>
    public Bracket Interval(int synergy, int muscle, bool asFactorised)
    {
        double[] draws = [.. estimates.Select(estimate => WeightIn(estimate[synergy]))];
        return Bracket.About(WeightIn(reference[synergy]), draws);

        double WeightIn(double[] column) => asFactorised ? Factorised(column)[muscle] : column[muscle];
    }

    /// <summary>Every <see cref="Interval"/>, by synergy and muscle.</summary>
    public Bracket[][] Intervals(bool asFactorised)
    {
        return [.. reference.Select(OfEachMuscle)];

        Bracket[] OfEachMuscle(double[] column, int synergy) =>
            [.. column.Select((_, muscle) => Interval(synergy, muscle, asFactorised))];
    }

    private static double[] Signed(double[] column, double[] like) =>
        Vectors.Scaled(Vectors.Unit(column), Math.CopySign(1, Vectors.Dot(like, column)));

    private double[] AnglesDegOf(double[][] estimate) =>
        [.. estimate.Zip(reference, (found, known) => Angle.DegreesFromCosine(Vectors.Dot(found, known)))];

    private double RmsErrorOf(int synergy, int muscle)
    {
        double known = Factorised(reference[synergy])[muscle];
        return Stats.Rms([.. estimates.Select(estimate => Factorised(estimate[synergy])[muscle] - known)]);
    }

    private double[] Factorised(double[] column) => Vectors.Unit(Vectors.Product(column, toFactorised));
}
