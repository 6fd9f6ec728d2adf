namespace LimbSim.Analysis;

/// <summary>A factorisation as a solver leaves it, in the envelopes' scale: one array of weights and one of drive for each component.</summary>
internal sealed record Components(double[][] Weights, double[][] Drives)
{
    /// <summary>The envelopes' means, if the model has a constant for each muscle.</summary>
    public double[]? Means { get; init; }

    /// <summary>Each muscle's constant activity and the noise floor that adds to it in power, if the model tells them apart.</summary>
    public (double Tonic, double Floor)[]? Rests { get; init; }

    public bool Converged { get; init; } = true;

    public int Iterations { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The variance that each component alone gives the envelopes, summed over muscles.</summary>
    public double[] ProjectedVariances() =>
        [.. Weights.Zip(Drives, (weights, drive) => Vectors.Dot(weights, weights) * Stats.Variance(drive))];

    public Components ByVariance()
    {
        double[] variances = ProjectedVariances();
        return Only(Enumerable.Range(0, variances.Length).OrderByDescending(i => variances[i]));
    }

    public Components Leading(int count) => Only(Enumerable.Range(0, count));

    /// <summary>The constants that give the fit the envelopes' means.</summary>
    public double[] Offsets() =>
        Means is null
            ? new double[Weights[0].Length]
            : Vectors.Combine([Means, .. Weights], [1, .. Drives.Select(drive => -Stats.Mean(drive))]);

    /// <summary>The fit to each muscle's envelope, one after another.</summary>
    public IEnumerable<double[]> Reconstruction() =>
        Offsets()
            .Select(
                (offset, muscle) =>
                    Vectors.Shifted(Vectors.Combine(Drives, [.. Weights.Select(weights => weights[muscle])]), offset)
            );

    /// <summary>Turns each component so that its drive's bursts point up, or, if it has no skew to speak of, so that its largest weight does. Drives turn in place.</summary>
    public Components WithSignsFixed(bool bySkew)
    {
        const double leastSkewness = 0.1;
        double[] signs =
        [
            .. Weights.Zip(Drives, (weights, drive) =>
                Math.CopySign(
                    1,
                    bySkew && Stats.Skewness(drive) is var skewness && Math.Abs(skewness) > leastSkewness
                        ? skewness
                        : weights.MaxBy(Math.Abs)
                )
            ),
        ];
        foreach (int i in Enumerable.Range(0, signs.Length).Where(i => signs[i] < 0))
        {
            Vectors.Scale(Drives[i], -1);
        }

        return this with
        {
            Weights = [.. Weights.Select((weights, i) => Vectors.Scaled(weights, signs[i]))],
        };
    }

    private Components Only(IEnumerable<int> indices) =>
        this with
        {
            Weights = [.. indices.Select(i => Weights[i])],
            Drives = [.. indices.Select(i => Drives[i])],
        };
}
