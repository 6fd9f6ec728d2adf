using MathNet.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// Whether some series share enough for factor analysis. Everything is NaN if their correlation matrix has no inverse.
/// </summary>
/// <param name="Bartlett">The test that the series are uncorrelated. It takes the samples to be independent.</param>
/// <param name="Kmo">
/// The Kaiser-Meyer-Olkin measure: squared correlations as a share of those and the squared partial ones.
/// </param>
/// <param name="Communalities">Each series' squared multiple correlation with the others.</param>
internal sealed record Adequacy(TestResult Bartlett, double Kmo, double[] Communalities)
{
    public static Adequacy Of(double[][] rows)
    {
        double[][] standardized = Correlations.Standardized(rows);
        var axes = new PrincipalAxes(standardized);
        if (rows.Length < 2 || axes.Dimension < rows.Length)
        {
            return new(TestResult.Impossible, double.NaN, [.. rows.Select(_ => double.NaN)]);
        }

        // The inverse of the correlation matrix is the Gram matrix of these, so their cosines are the partial
        // correlations, but for the sign.
        double[][] inverseRoots = Vectors.Transpose([.. axes.Directions.Zip(axes.Variances, Whitened)]);
        double plain = SumOfSquaredCosines(standardized);
        double partial = SumOfSquaredCosines(inverseRoots);
        double[] communalities = [.. inverseRoots.Select(root => 1 - (1 / Vectors.Dot(root, root)))];
        TestResult bartlett = BartlettTest(axes.Variances, rows.Length, rows[0].Length);
        return new(bartlett, plain / (plain + partial), communalities);
    }

    private static double[] Whitened(double[] direction, double variance) =>
        Vectors.Scaled(direction, 1 / Math.Sqrt(variance));

    /// <summary>Over every pair, once.</summary>
    private static double SumOfSquaredCosines(double[][] vectors)
    {
        double sum = 0;
        for (int second = 0; second < vectors.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                sum += Math.Pow(Vectors.Cosine(vectors[first], vectors[second]), 2);
            }
        }

        return sum;
    }

    /// <summary>χ² = -(n - 1 - (2p + 5) / 6) ln det R for p series of n samples, with p(p - 1) / 2 degrees.</summary>
    private static TestResult BartlettTest(double[] eigenvalues, int seriesCount, int sampleCount)
    {
        double logDeterminant = eigenvalues.Sum(Math.Log);
        double correctedCount = sampleCount - 1 - (((2.0 * seriesCount) + 5) / 6);
        double chiSquared = Math.Max(0, -correctedCount * logDeterminant);
        int degreesOfFreedom = seriesCount * (seriesCount - 1) / 2;
        return new(chiSquared, SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0, chiSquared / 2));
    }
}
