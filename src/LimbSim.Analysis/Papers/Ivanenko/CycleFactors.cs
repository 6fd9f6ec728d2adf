namespace LimbSim.Analysis;

/// <summary>The paper's factor analysis of some mean cycles, pooled: every muscle of every cycle is a variable, and the points of the cycle are the cases.</summary>
/// <param name="Scores">One waveform a factor, at unit variance.</param>
/// <param name="Loadings">One array a factor: its correlation with each muscle, averaged over the pooled cycles through Fisher's z.</param>
/// <param name="Shares">Each factor's share of the variance.</param>
/// <param name="Eigenvalues">Of the whole correlation matrix.</param>
/// <param name="Adequacy">Of the variables that are not flat.</param>
internal sealed record CycleFactors(
    double[][] Scores,
    double[][] Loadings,
    double[] Shares,
    double[] Eigenvalues,
    Adequacy Adequacy
)
{
    public double[] PeaksPercent =>
        [.. Scores.Select(score => 100.0 * Array.IndexOf(score, score.Max()) / score.Length)];

    /// <summary>Rotates every component above <paramref name="leastEigenvalue"/>, and at least <paramref name="count"/>; then keeps that many, the largest, in order of their peaks.</summary>
    public static CycleFactors Of(IReadOnlyList<MeanCycle> cycles, int count, double leastEigenvalue)
    {
        double[][] rows = [.. cycles.SelectMany(cycle => cycle.Rows)],
            varying = [.. rows.Where(row => !Stats.IsFlat(row))];
        if (varying.Length == 0)
        {
            throw InputException.At(
                MeanCycle.LabelOf(cycles[0].Task, cycles[0].Condition),
                $"no muscle changes over this mean cycle. Check its events, or leave it out with --cycles."
            );
        }

        int muscles = cycles[0].Rows.Length;
        Factors factors = Factors
            .Of(rows, Math.Max(count, Correlations.Eigenvalues(rows).Count(value => value > leastEigenvalue)))
            .Rotated();
        var largest = new CycleFactors(
            factors.Scores[..count],
            [
                .. factors
                    .Loadings[..count]
                    .Select(loadings =>
                        Vectors.Transpose([.. loadings.Chunk(muscles)]).Select(PhaseShift.MeanCorrelation).ToArray()
                    ),
            ],
            [.. factors.Loadings[..count].Select(loadings => Vectors.Dot(loadings, loadings) / varying.Length)],
            factors.Eigenvalues,
            Adequacy.Of(varying)
        );
        double[] peaks = largest.PeaksPercent;
        return largest.InOrder([.. Enumerable.Range(0, count).OrderBy(i => peaks[i])]);
    }

    public int CountAbove(double leastEigenvalue) => Eigenvalues.Count(value => value > leastEigenvalue);

    /// <summary>In the order of another set's factors. They are paired by loadings, since a shift can carry a burst nearer to its neighbour's place than to its own.</summary>
    public CycleFactors MatchedTo(CycleFactors reference) =>
        InOrder([
            .. Assignment
                .Best([
                    .. reference.Loadings.Select(known => Loadings.Select(own => Vectors.Cosine(known, own)).ToArray()),
                ])
                .Select(pair => pair.Column),
        ]);

    private CycleFactors InOrder(int[] order) =>
        this with
        {
            Scores = [.. order.Select(i => Scores[i])],
            Loadings = [.. order.Select(i => Loadings[i])],
            Shares = Vectors.Pick(Shares, order),
        };
}
