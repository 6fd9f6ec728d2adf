using MathNet.Numerics;

namespace LimbSim.Analysis;

/// <summary>Whether some series share enough for factor analysis. Everything is NaN if their correlation matrix has no inverse.</summary>
/// <param name="Bartlett">The chi-squared test that the series are uncorrelated. It takes the samples to be independent.</param>
/// <param name="Kmo">The Kaiser-Meyer-Olkin measure: squared correlations as a share of those and the squared partial ones.</param>
/// <param name="Communalities">Each series' squared multiple correlation with the others.</param>
internal sealed record Adequacy(TestResult Bartlett, double Kmo, double[] Communalities)
{
    public static Adequacy Of(double[][] rows)
    {
        double[][] standard = Correlations.Standardized(rows);
        var axes = new PrincipalAxes(standard);
        (int count, int samples) = (rows.Length, rows[0].Length);
        if (count < 2 || axes.Dimension < count)
        {
            return new(TestResult.Impossible, double.NaN, [.. rows.Select(_ => double.NaN)]);
        }

        // The inverse of the correlation matrix is the Gram matrix of these.
        double[][] roots = Vectors.Transpose([
            .. axes.Directions.Zip(axes.Variances, (direction, variance) =>
                Vectors.Scaled(direction, 1 / Math.Sqrt(variance))
            ),
        ]);
        (int I, int J)[] pairs =
        [
            .. Enumerable.Range(0, count).SelectMany(j => Enumerable.Range(0, j).Select(i => (i, j))),
        ];
        double SquaredCosines(double[][] vectors) =>
            pairs.Sum(pair => Math.Pow(Vectors.Cosine(vectors[pair.I], vectors[pair.J]), 2));
        double plain = SquaredCosines(standard),
            partial = SquaredCosines(roots);
        double chiSquared = Math.Max(0, -(samples - 1 - (((2.0 * count) + 5) / 6)) * axes.Variances.Sum(Math.Log));
        return new(
            new(chiSquared, SpecialFunctions.GammaUpperRegularized(pairs.Length / 2.0, chiSquared / 2)),
            plain / (plain + partial),
            [.. roots.Select(root => 1 - (1 / Vectors.Dot(root, root)))]
        );
    }
}
