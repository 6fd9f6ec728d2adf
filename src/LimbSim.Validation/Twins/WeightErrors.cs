namespace LimbSim.Validation;

/// <summary>Many estimates of the same synergies, each paired with them, turned to their sign and put at unit length.</summary>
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
        estimates = [.. found.Select(weights => Aligned(this.reference, weights))];
    }

    /// <summary>For each estimate, the mean angle over its synergies.</summary>
    public double[] AnglesDeg => [.. estimates.Select(estimate => estimate.Zip(reference, AngleDeg).Average())];

    /// <summary>The estimate's columns in the reference's order.</summary>
    public static double[][] Aligned(double[][] reference, SynergyWeights estimate)
    {
        (int Row, int Column)[] pairs = Assignment.Best([
            .. reference.Select(known =>
                estimate.Columns.Select(column => Math.Abs(Vectors.Cosine(known, column))).ToArray()
            ),
        ]);
        return
        [
            .. pairs
                .OrderBy(pair => pair.Row)
                .Select(pair =>
                    Vectors.Scaled(
                        Vectors.Unit(estimate[pair.Column]),
                        Math.CopySign(1, Vectors.Dot(reference[pair.Row], estimate[pair.Column]))
                    )
                ),
        ];
    }

    public static (double Low, double High) Middle95(IEnumerable<double> values) =>
        Stats.Sorted([.. values]) is var sorted
            ? (Stats.Quantile(sorted, 0.025), Stats.Quantile(sorted, 0.975))
            : default;

    public double[] AnglesDegOf(int synergy) =>
        [.. estimates.Select(estimate => AngleDeg(estimate[synergy], reference[synergy]))];

    /// <summary>The root mean square error of a muscle's least certain weight, as factorised.</summary>
    public double ErrorOf(int muscle) =>
        reference
            .Select(
                (known, synergy) =>
                    Stats.Rms([
                        .. estimates.Select(estimate =>
                            Factorised(estimate[synergy])[muscle] - Factorised(known)[muscle]
                        ),
                    ])
            )
            .Max();

    public (double Weight, double Low, double High) Interval(int synergy, int muscle, bool asFactorised)
    {
        double Of(double[] column) => asFactorised ? Factorised(column)[muscle] : column[muscle];
        (double low, double high) = Middle95(estimates.Select(estimate => Of(estimate[synergy])));
        return (Of(reference[synergy]), low, high);
    }

    private static double AngleDeg(double[] first, double[] second) =>
        Angle.DegreesFromCosine(Vectors.Dot(first, second));

    private double[] Factorised(double[] column) => Vectors.Unit(Vectors.Product(column, toFactorised));
}
