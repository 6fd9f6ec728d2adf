namespace LimbSim.Validation;

/// <summary>
/// Matches estimated bursts to true ones by time. Those of unpaired synergies count as false or as missed.
/// </summary>
internal sealed class BurstMatch
{
    public const double ToleranceS = 0.05;

    /// <summary>True bursts where the estimate's <paramref name="span"/> has no samples do not count.</summary>
    public BurstMatch(
        IReadOnlyList<Burst> estimate,
        IReadOnlyList<Burst> truth,
        (int Row, int Column)[] pairs,
        Clock? span
    )
    {
        IReadOnlyList<Burst> findable = span is null ? truth : NearSamples(truth, span);
        double hits = pairs.Sum(pair => Hits(PeaksOf(findable, pair.Row), PeaksOf(estimate, pair.Column)));
        Precision = estimate.Count > 0 ? hits / estimate.Count : null;
        Recall = findable.Count > 0 ? hits / findable.Count : null;
    }

    /// <summary>The share of the estimated bursts that were matched; null if there are none.</summary>
    public double? Precision { get; }

    /// <summary>Likewise of the true bursts.</summary>
    public double? Recall { get; }

    private static Burst[] NearSamples(IEnumerable<Burst> bursts, Clock span)
    {
        double reachS = Math.Max(ToleranceS, span.TypicalStepS());
        return [.. bursts.Where(IsNearSample)];

        bool IsNearSample(Burst burst)
        {
            int next = span.FirstAtOrAfter(burst.PeakS - reachS);
            return next < span.Count && span[next] <= burst.PeakS + reachS;
        }
    }

    private static double[] PeaksOf(IEnumerable<Burst> bursts, int synergy) =>
        [.. bursts.Where(burst => burst.Synergy == synergy).Select(burst => burst.PeakS).Order()];

    /// <summary>On a line, matching in order gives the most one-to-one matches.</summary>
    private static int Hits(double[] knownS, double[] foundS)
    {
        int hits = 0;
        int known = 0;
        int found = 0;
        while (known < knownS.Length && found < foundS.Length)
        {
            double lateS = foundS[found] - knownS[known];
            if (Math.Abs(lateS) <= ToleranceS)
            {
                hits++;
                known++;
                found++;
            }
            else if (lateS > 0)
            {
                known++;
            }
            else
            {
                found++;
            }
        }

        return hits;
    }
}
