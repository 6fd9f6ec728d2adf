namespace LimbSim.Analysis;

/// <summary>
/// Leading principal components of some series' correlations, largest first, each with its largest loading positive.
/// </summary>
/// <param name="Loadings">One array a factor: its correlation with each series.</param>
/// <param name="Scores">One array a factor, at zero mean and unit variance; zeros past the data's dimension.</param>
/// <param name="Eigenvalues">Of the whole correlation matrix.</param>
internal sealed record Factors(double[][] Loadings, double[][] Scores, double[] Eigenvalues)
{
    public bool Converged { get; init; } = true;

    public int Sweeps { get; init; }

    public static Factors Of(double[][] rows, int count)
    {
        var axes = new PrincipalAxes(Correlations.Standardized(rows));
        int varying = Math.Min(count, axes.Dimension);
        var loadings = new double[count][];
        for (int i = 0; i < count; i++)
        {
            double deviation = i < varying ? Math.Sqrt(axes.Variances[i]) : 0;
            loadings[i] = Vectors.Scaled(axes.Directions[i], deviation);
        }

        double[][] scores = [.. axes.Whitened(varying), .. RowWise.Zeros(count - varying, rows[0].Length)];
        return new Factors(loadings, scores, axes.Variances).InOrder();
    }

    /// <summary>By varimax. Factors with no variance take no part.</summary>
    public Factors Rotated(bool normalizesRows = true)
    {
        int varying = Loadings.Count(loadings => Vectors.Length(loadings) > 0);
        (double[][] rotation, bool converged, int sweeps) =
            varying > 1 ? VarimaxRotation.Of(Loadings[..varying], normalizesRows) : ([], true, 0);
        Factors rotated = this with
        {
            Loadings = WithLeadingTurned(Loadings, rotation),
            Scores = WithLeadingTurned(Scores, rotation),
            Converged = converged,
            Sweeps = sweeps,
        };
        return rotated.InOrder();
    }

    private static double[][] WithLeadingTurned(double[][] rows, double[][] rotation)
    {
        double[][] leading = rows[..rotation.Length];
        return [.. rotation.Select(mix => Vectors.Combine(leading, mix)), .. rows[rotation.Length..]];
    }

    private Factors InOrder()
    {
        int[] order = [.. Enumerable.Range(0, Loadings.Length).OrderByDescending(i => Vectors.Length(Loadings[i]))];
        double[] signs = [.. Loadings.Select(loadings => Math.CopySign(1, loadings.MaxBy(Math.Abs)))];
        return this with { Loadings = Arranged(Loadings), Scores = Arranged(Scores) };

        double[][] Arranged(double[][] rows) => [.. order.Select(i => Vectors.Scaled(rows[i], signs[i]))];
    }
}
