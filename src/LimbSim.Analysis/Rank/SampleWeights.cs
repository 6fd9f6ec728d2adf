namespace LimbSim.Analysis;

/// <summary>
/// Keeps a few moments from deciding the muscles' correlations. All muscles of a sample get one weight, which leaves
/// it the same mixture of synergies.
/// </summary>
internal static class SampleWeights
{
    // More samples than this make the correlations no surer than the model is true.
    private const int MostSamples = 60_000;

    private const double RestingQuantile = 0.05;

    // As a share of the usual misfit. Without it, a sample that happens to fit well would outweigh all others.
    private const double LeastMisfit = 0.5;

    /// <summary>The correlations of the weighted samples.</summary>
    public static MuscleCorrelations Correlate(double[][] rows, bool areAmplitudes)
    {
        double[][] standardized = Correlations.Standardized(Thinned(rows));
        var evened = new MuscleCorrelations(areAmplitudes ? ByActivity(standardized) : standardized);
        return new(ByMisfit(evened));
    }

    /// <summary>Every nth sample, of a long record.</summary>
    public static double[][] Thinned(double[][] rows)
    {
        int stride = 1 + (rows[0].Length / MostSamples);
        return stride == 1
            ? rows
            : RowWise.Pick(rows, [.. Enumerable.Range(0, rows[0].Length / stride).Select(step => step * stride)]);
    }

    /// <summary>Noise grows with the signal, so busy moments count for less.</summary>
    private static double[][] ByActivity(double[][] standardized)
    {
        double[] activity = Vectors.Combine([.. standardized.Select(AboveRest)], [.. standardized.Select(_ => 1.0)]);
        double usual = Math.Max(double.Epsilon, Stats.Mean(activity));
        return Weighted(standardized, Array.ConvertAll(activity, level => 1 / (1 + (level / usual))));
    }

    /// <summary>Moments at which muscles go their own way count for less, as in a fit with Student's t.</summary>
    private static double[][] ByMisfit(MuscleCorrelations muscles)
    {
        var misfits = new double[muscles.Series[0].Length];
        foreach ((double[] remainder, double variance) in muscles.Remainders.Zip(muscles.UnsharedVariances))
        {
            Vectors.AddScaled(misfits, Vectors.Product(remainder, remainder), 1 / (variance * muscles.Series.Length));
        }

        return Weighted(muscles.Series, Array.ConvertAll(misfits, misfit => 1 / Math.Sqrt(LeastMisfit + misfit)));
    }

    private static double[] AboveRest(double[] row)
    {
        double rest = Stats.Quantile(Stats.Sorted(row), RestingQuantile);
        return Array.ConvertAll(row, value => Math.Max(0, value - rest));
    }

    /// <summary>Each row less its weighted mean, times the factors, whose squares are the weights.</summary>
    private static double[][] Weighted(double[][] rows, double[] factors)
    {
        double[] weights = Vectors.Product(factors, factors);
        double totalWeight = Vectors.Sum(weights);
        return [.. rows.Select(row => Vectors.Product(Vectors.Shifted(row, -MeanOf(row)), factors))];

        double MeanOf(double[] row) => Vectors.Dot(row, weights) / totalWeight;
    }
}
