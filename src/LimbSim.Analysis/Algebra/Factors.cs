namespace LimbSim.Analysis;

/// <summary>Leading principal components of some series' correlations, largest first, each with its largest loading positive.</summary>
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
        return new Factors(
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(i => Vectors.Scaled(axes.Directions[i], i < varying ? Math.Sqrt(axes.Variances[i]) : 0)),
            ],
            [
                .. axes.Whitened(varying),
                .. Enumerable.Range(varying, count - varying).Select(_ => new double[rows[0].Length]),
            ],
            axes.Variances
        ).InOrder();
    }

    public Factors Rotated(bool normalizesRows = true)
    {
        int varying = Loadings.Count(loadings => Vectors.Length(loadings) > 0);
        (double[][] rotation, bool converged, int sweeps) =
            varying > 1 ? VarimaxRotation.Of(Loadings[..varying], normalizesRows) : ([], true, 0);
        double[][] Turned(double[][] rows) =>
            [.. rotation.Select(mix => Vectors.Combine(rows[..varying], mix)), .. rows[rotation.Length..]];
        return (
            this with
            {
                Loadings = Turned(Loadings),
                Scores = Turned(Scores),
                Converged = converged,
                Sweeps = sweeps,
            }
        ).InOrder();
    }

    private Factors InOrder()
    {
        (int Index, double Sign)[] order =
        [
            .. Loadings
                .Index()
                .OrderByDescending(each => Vectors.Length(each.Item))
                .Select(each => (each.Index, Math.CopySign(1, each.Item.MaxBy(Math.Abs)))),
        ];
        return this with
        {
            Loadings = [.. order.Select(each => Vectors.Scaled(Loadings[each.Index], each.Sign))],
            Scores = [.. order.Select(each => Vectors.Scaled(Scores[each.Index], each.Sign))],
        };
    }
}
