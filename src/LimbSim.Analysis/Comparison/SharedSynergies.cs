namespace LimbSim.Analysis;

/// <summary>
/// Stage II of Cheung et al. (2009): synergies shared by two arms and specific to each, extracted together from their
/// pooled envelopes. Weights are one array a synergy, of unit length.
/// </summary>
internal sealed record SharedSynergies(
    double[][] Shared,
    double[][] FirstOnly,
    double[][] SecondOnly,
    double FirstR2,
    double SecondR2
)
{
    /// <summary>
    /// Shares more and more synergies until the specific ones are unlike. If the ranks differ, the smaller is then
    /// raised while that shares more.
    /// </summary>
    public static SharedSynergies Search(Subject first, Subject second, long seed, CancellationToken cancellationToken)
    {
        var pooled = new PooledNmf(first, second, seed);
        int firstRank = first.Weights.Rank;
        int secondRank = second.Weights.Rank;
        SharedSynergies best = FewestShared(leastShared: 0);
        while (firstRank != secondRank)
        {
            if (firstRank < secondRank)
            {
                firstRank++;
            }
            else
            {
                secondRank++;
            }

            SharedSynergies next = FewestShared(leastShared: best.Shared.Length);
            if (next.Shared.Length <= best.Shared.Length)
            {
                break;
            }

            best = next;
        }

        return best;

        // This ends at the latest when one arm has no specific synergies left.
        SharedSynergies FewestShared(int leastShared)
        {
            for (int shared = leastShared; ; shared++)
            {
                var counts = new SynergyCounts(shared, firstRank - shared, secondRank - shared);
                SharedSynergies fit = pooled.Fit(counts, cancellationToken);
                if (fit.AreSpecificOnesUnlike(seed))
                {
                    return fit;
                }
            }
        }
    }

    private bool AreSpecificOnesUnlike(long seed)
    {
        if (FirstOnly.Length == 0 || SecondOnly.Length == 0)
        {
            return true;
        }

        double largestCosine = Subspaces.PrincipalCosines(FirstOnly, SecondOnly)[0];
        return largestCosine < SubspaceThreshold.Of(FirstOnly, SecondOnly, seed);
    }
}
