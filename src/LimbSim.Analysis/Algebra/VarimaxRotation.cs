namespace LimbSim.Analysis;

/// <summary>Kaiser's varimax: the orthogonal rotation that makes each component's squared loadings vary most.</summary>
internal static class VarimaxRotation
{
    private const int MostSweeps = 1000;
    private const double SettledRad = 1e-10;

    /// <summary>
    /// Loadings are one array a component. Returns an orthogonal matrix, a row for each rotated component, which
    /// <see cref="Vectors.Combine"/> applies to the loadings and to uncorrelated scores of unit variance alike.
    /// </summary>
    /// <param name="loadings">The components to rotate.</param>
    /// <param name="normalizesRows">Kaiser's normalisation, the default of R, SPSS and MATLAB: every variable counts equally.</param>
    public static (double[][] Rotation, bool Converged, int Sweeps) Of(double[][] loadings, bool normalizesRows = true)
    {
        double[][] columns = normalizesRows
            ? Vectors.Transpose([.. Vectors.Transpose(loadings).Select(row => Vectors.Unit(row))])
            : [.. loadings];
        double[][] rotation = [.. columns.Select((_, i) => columns.Select((_, j) => i == j ? 1.0 : 0).ToArray())];
        for (int sweep = 1; sweep <= MostSweeps; sweep++)
        {
            double largestRad = 0;
            foreach (
                (int i, int j) in Enumerable
                    .Range(0, columns.Length)
                    .SelectMany(j => Enumerable.Range(0, j).Select(i => (i, j)))
            )
            {
                double angleRad = BestAngleRad(columns[i], columns[j]);
                Turn(columns, i, j, angleRad);
                Turn(rotation, i, j, angleRad);
                largestRad = Math.Max(largestRad, Math.Abs(angleRad));
            }

            if (largestRad < SettledRad)
            {
                return (rotation, true, sweep);
            }
        }

        return (rotation, false, MostSweeps);
    }

    private static double BestAngleRad(double[] x, double[] y)
    {
        double[] u = Stats.Centered([.. x.Zip(y, (a, b) => (a * a) - (b * b))]),
            v = Stats.Centered([.. x.Zip(y, (a, b) => 2 * a * b)]);
        double rise = 2 * Vectors.Dot(u, v),
            run = Vectors.Dot(u, u) - Vectors.Dot(v, v);

        // Where every angle is as good as another, rounding must not choose one.
        return double.Hypot(rise, run) > 1e-13 * Math.Pow(Vectors.Dot(x, x) + Vectors.Dot(y, y), 2)
            ? Math.Atan2(rise, run) / 4
            : 0;
    }

    private static void Turn(double[][] rows, int i, int j, double angleRad)
    {
        (double sin, double cos) = Math.SinCos(angleRad);
        (rows[i], rows[j]) = (
            Vectors.Combine([rows[i], rows[j]], [cos, sin]),
            Vectors.Combine([rows[i], rows[j]], [-sin, cos])
        );
    }
}
