namespace LimbSim.Analysis;

/// <summary>
/// A factorisation as a solver leaves it, in the envelopes' scale: one array of weights and one of drive for each
/// component.
/// </summary>
internal sealed record Components(double[][] Weights, double[][] Drives)
{
    private const double LeastClearSkewness = 0.1;

    /// <summary>The envelopes' means, if the model has a constant for each muscle.</summary>
    public double[]? Means { get; init; }

    /// <summary>Those constants themselves, if the solver fitted them.</summary>
    public double[]? Constants { get; init; }

    /// <summary>
    /// Each muscle's constant activity and the noise floor that adds to it in power, if the model tells them apart.
    /// </summary>
    public (double Tonic, double Floor)[]? Rests { get; init; }

    public bool Converged { get; init; } = true;

    public int Iterations { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The variance that each component alone gives the envelopes, summed over muscles.</summary>
    public double[] ProjectedVariances() =>
        [.. Weights.Zip(Drives, (weights, drive) => Vectors.Dot(weights, weights) * Stats.Variance(drive))];

    /// <summary>The components' indices, from the one that projects the most variance down.</summary>
    public int[] VarianceOrder()
    {
        double[] variances = ProjectedVariances();
        return [.. Enumerable.Range(0, variances.Length).OrderByDescending(i => variances[i])];
    }

    public Components ByVariance() => Only(VarianceOrder());

    public Components Leading(int count) => Only([.. Enumerable.Range(0, count)]);

    /// <summary>These components, in this order. The arrays are shared, not copied.</summary>
    public Components Only(int[] indices) =>
        this with
        {
            Weights = [.. indices.Select(i => Weights[i])],
            Drives = [.. indices.Select(i => Drives[i])],
        };

    /// <summary>The constants that give the fit the envelopes' means.</summary>
    public double[] Offsets()
    {
        if (Means is null)
        {
            return Constants ?? new double[Weights[0].Length];
        }

        return Vectors.Combine([Means, .. Weights], [1, .. Drives.Select(drive => -Stats.Mean(drive))]);
    }

    /// <summary>The fit to each muscle's envelope, one after another.</summary>
    public IEnumerable<double[]> Reconstruction() => Offsets().Select((offset, muscle) => FitTo(muscle, offset));

    /// <summary>
    /// Turns each component so that its drive's bursts point up, or, if it has no skew to speak of, so that its largest
    /// weight does. Drives turn in place.
    /// </summary>
    public Components WithSignsFixed(bool bySkew)
    {
        var signs = new double[Weights.Length];
        for (int i = 0; i < signs.Length; i++)
        {
            double skewness = bySkew ? Stats.Skewness(Drives[i]) : 0;
            double guide = Math.Abs(skewness) > LeastClearSkewness ? skewness : Weights[i].MaxBy(Math.Abs);
            signs[i] = Math.CopySign(1, guide);
            if (signs[i] < 0)
            {
                Vectors.Scale(Drives[i], -1);
            }
        }

        return this with
        {
            Weights = RowWise.Scaled(Weights, signs),
        };
    }

    private double[] FitTo(int muscle, double offset) =>
        Vectors.Shifted(Vectors.Combine(Drives, RowWise.Column(Weights, muscle)), offset);
}
