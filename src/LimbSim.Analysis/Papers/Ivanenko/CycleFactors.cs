namespace LimbSim.Analysis;

/// <summary>
/// The paper's factor analysis of some mean cycles, pooled: every muscle of every cycle is a variable, and the points
/// of the cycle are the cases.
/// </summary>
/// <param name="Scores">One waveform a factor, at unit variance.</param>
/// <param name="Loadings">
/// One array a factor: its correlation with each muscle, averaged over the pooled cycles through Fisher's z.
/// </param>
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
    /// <summary>The share of every factor that was rotated, kept or not, largest first.</summary>
    public double[] RotatedShares { get; private init; } = [];

    /// <summary>By pooled cycle and muscle, from the factors that were kept.</summary>
    public RebuiltMuscle[][] Rebuilt { get; private init; } = [];

    /// <summary>Over the muscles that are not flat.</summary>
    public Spread RebuiltCorrelations => Spread.Of(Rebuilt.SelectMany(cycle => cycle), muscle => muscle.Correlation);

    public double[] PeaksPercent =>
        [.. Scores.Select(score => 100.0 * Array.IndexOf(score, score.Max()) / score.Length)];

    /// <summary>
    /// Rotates every component above <paramref name="leastEigenvalue"/>, and at least <paramref name="count"/>; then
    /// keeps that many, the largest, in order of their peaks.
    /// </summary>
    public static CycleFactors Of(IReadOnlyList<MeanCycle> cycles, int count, double leastEigenvalue)
    {
        double[][] rows = [.. cycles.SelectMany(cycle => cycle.Rows)];
        double[][] varying = [.. rows.Where(row => !Stats.IsFlat(row))];
        if (varying.Length == 0)
        {
            throw InputException.At(
                cycles[0].Label,
                $"no muscle changes over this mean cycle. Check its events, or leave it out with --cycles."
            );
        }

        int countAbove = Correlations.Eigenvalues(rows).Count(value => value > leastEigenvalue);
        Factors rotated = Factors.Of(rows, Math.Max(count, countAbove)).Rotated();
        double[][] byVariable = rotated.Loadings[..count];
        double[][] byMuscle = [.. byVariable.Select(loadings => MeanOverCycles(loadings, cycles[0].Rows.Length))];
        double[] shares = [.. rotated.Loadings.Select(loadings => Vectors.Dot(loadings, loadings) / varying.Length)];
        double[][] scores = rotated.Scores[..count];
        var largest = new CycleFactors(scores, byMuscle, shares[..count], rotated.Eigenvalues, Adequacy.Of(varying))
        {
            RotatedShares = shares,
            Rebuilt = [.. cycles.Select(cycle => RebuiltMuscle.In(cycle, scores))],
        };
        double[] peaks = largest.PeaksPercent;
        return largest.InOrder([.. Enumerable.Range(0, count).OrderBy(i => peaks[i])]);
    }

    public int CountAbove(double leastEigenvalue) => Eigenvalues.Count(value => value > leastEigenvalue);

    /// <summary>The variance in the leading principal components, before rotation.</summary>
    public double PercentInLeading(int count) => 100 * Eigenvalues.Take(count).Sum() / Eigenvalues.Sum();

    /// <summary>
    /// In the order of another set's factors. They are paired by loadings, since a shift can carry a burst nearer to
    /// its neighbour's place than to its own.
    /// </summary>
    public CycleFactors MatchedTo(CycleFactors reference)
    {
        double[] CosinesWith(double[] known) => [.. Loadings.Select(own => Vectors.Cosine(known, own))];

        double[][] cosines = [.. reference.Loadings.Select(CosinesWith)];
        return InOrder([.. Assignment.Best(cosines).Select(pair => pair.Column)]);
    }

    private static double[] MeanOverCycles(double[] loadings, int muscleCount) =>
        [.. Vectors.Transpose([.. loadings.Chunk(muscleCount)]).Select(PhaseShift.MeanCorrelation)];

    private CycleFactors InOrder(int[] order) =>
        this with
        {
            Scores = [.. order.Select(i => Scores[i])],
            Loadings = [.. order.Select(i => Loadings[i])],
            Shares = Vectors.Pick(Shares, order),
        };
}
