namespace LimbSim.Validation;

/// <summary>Matches estimated bursts to true ones by time. Those of unpaired synergies count as false or as missed.</summary>
internal sealed class BurstMatch
{
    public const double ToleranceS = 0.05;

    /// <summary>True bursts where the estimate's <paramref name="span"/> has no samples are not held against it.</summary>
    public BurstMatch(
        IReadOnlyList<Burst> estimate,
        IReadOnlyList<Burst> truth,
        (int Row, int Column)[] pairs,
        Clock? span
    )
    {
        double reachS = Math.Max(ToleranceS, span?.TypicalStepS() ?? 0);
        Burst[] known =
        [
            .. truth.Where(burst =>
                span is null
                || (
                    span.FirstAtOrAfter(burst.PeakS - reachS) is var next
                    && next < span.Count
                    && span[next] <= burst.PeakS + reachS
                )
            ),
        ];
        double hits = pairs.Sum(pair => Hits(PeaksOf(known, pair.Row), PeaksOf(estimate, pair.Column)));
        Precision = estimate.Count > 0 ? hits / estimate.Count : null;
        Recall = known.Length > 0 ? hits / known.Length : null;
    }

    public double? Precision { get; }

    public double? Recall { get; }

    private static double[] PeaksOf(IEnumerable<Burst> bursts, int synergy) =>
        [.. bursts.Where(burst => burst.Synergy == synergy).Select(burst => burst.PeakS).Order()];

    /// <summary>On a line, matching in order gives the most one-to-one matches.</summary>
    private static int Hits(double[] knownS, double[] foundS)
    {
        int hits = 0;
        for (int i = 0, j = 0; i < knownS.Length && j < foundS.Length; )
        {
            double lateS = foundS[j] - knownS[i];
            hits += Math.Abs(lateS) <= ToleranceS ? 1 : 0;
            i += lateS >= -ToleranceS ? 1 : 0;
            j += lateS <= ToleranceS ? 1 : 0;
        }

        return hits;
    }
}
