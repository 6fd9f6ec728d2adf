namespace LimbSim.Analysis;

/// <summary>Kaiser's varimax: the orthogonal rotation that makes each component's squared loadings vary most.</summary>
internal static class VarimaxRotation
{
    private const int MostSweeps = 1000;
    private const double SettledRad = 1e-10;
    private const double NegligibleShare = 1e-13;

    /// <summary>
    /// Loadings are one array a component. Returns an orthogonal matrix, a row for each rotated component, which
    /// <see cref="Vectors.Combine"/> applies to the loadings and to uncorrelated scores of unit variance alike.
    /// </summary>
    /// <param name="loadings">The components to rotate.</param>
    /// <param name="normalizesRows">
    /// Kaiser's normalisation, the default of R, SPSS and MATLAB: every variable counts equally.
    /// </param>
    public static (double[][] Rotation, bool Converged, int Sweeps) Of(double[][] loadings, bool normalizesRows = true)
    {
        double[][] columns = normalizesRows
            ? Vectors.Transpose(RowWise.Units(Vectors.Transpose(loadings)))
            : [.. loadings];
        double[][] rotation = Identity(columns.Length);
        for (int sweep = 1; sweep <= MostSweeps; sweep++)
        {
            if (TurnEachPair(columns, rotation) < SettledRad)
            {
                return (rotation, true, sweep);
            }
        }

        return (rotation, false, MostSweeps);
    }

    private static double[][] Identity(int size)
    {
        double[][] identity = RowWise.Zeros(size, size);
        for (int i = 0; i < size; i++)
        {
            identity[i][i] = 1;
        }

        return identity;
    }

    /// <summary>Returns the largest turn, in radians.</summary>
    private static double TurnEachPair(double[][] columns, double[][] rotation)
    {
        double largestRad = 0;
        for (int j = 0; j < columns.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                double angleRad = BestAngleRad(columns[i], columns[j]);
                Turn(columns, i, j, angleRad);
                Turn(rotation, i, j, angleRad);
                largestRad = Math.Max(largestRad, Math.Abs(angleRad));
            }
        }

        return largestRad;
    }

    /// <summary>
    /// With u = x² − y² and v = 2xy, each centred, the best angle φ has tan 4φ = 2 u·v / (u·u − v·v).
    /// </summary>
    private static double BestAngleRad(double[] x, double[] y)
    {
        double[] u = Stats.Centered([.. x.Zip(y, (a, b) => (a * a) - (b * b))]);
        double[] v = Stats.Centered([.. x.Zip(y, (a, b) => 2 * a * b)]);
        double rise = 2 * Vectors.Dot(u, v);
        double run = Vectors.Dot(u, u) - Vectors.Dot(v, v);

        // Where every angle is as good as another, rounding must not choose one.
        double rounding = NegligibleShare * Math.Pow(Vectors.Dot(x, x) + Vectors.Dot(y, y), 2);
        return double.Hypot(rise, run) > rounding ? Math.Atan2(rise, run) / 4 : 0;
    }

    private static void Turn(double[][] rows, int i, int j, double angleRad)
    {
        (double sin, double cos) = Math.SinCos(angleRad);
        double[][] pair = [rows[i], rows[j]];
        rows[i] = Vectors.Combine(pair, [cos, sin]);
        rows[j] = Vectors.Combine(pair, [-sin, cos]);
    }
}
