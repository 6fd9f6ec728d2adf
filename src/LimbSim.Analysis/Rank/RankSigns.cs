namespace LimbSim.Analysis;

/// <summary>
/// The signs, at each rank, that the count of synergies stops there. docs/rank.md gives their formulas.
/// </summary>
internal sealed class RankSigns
{
    // Past these, a factor is plainly real. Its further size must not count, or one large factor would hide the rest.
    private const double PlainGainRatio = 20;
    private const double PlainGain = 1;
    private const double PlainSharedVariance = 1;
    private const double PlainEigenvalue = 1.5;

    // Differences below these mean nothing, since no body follows the model exactly.
    private const double NegligibleGain = 0.03;
    private const double NegligibleVariance = 0.02;

    private readonly FactorLadder whole;
    private readonly FactorLadder filtered;

    public RankSigns(MuscleCorrelations muscles, CancellationToken cancellationToken)
    {
        whole = new(muscles, cancellationToken);
        filtered = new(SharedBandFilter.Apply(muscles), cancellationToken);
    }

    /// <summary>The signs at ranks 1, 2 and on, as far as any rank is worth weighing.</summary>
    public double[][] ByRank() =>
        [.. Enumerable.Range(1, Math.Min(whole.Steps.Length, filtered.Steps.Length)).Select(At)];

    /// <summary>
    /// Five signs that the rank is this: the rank itself; how far its factors beat chance, and how much variance they
    /// share, both summed; and the drops after it in the gain and in the eigenvalues.
    /// </summary>
    private double[] At(int rank)
    {
        FactorStep[] kept = whole.Steps[..rank];
        double beyondChance = kept.Sum(step => Math.Log(1 + Math.Min(step.Gain / step.ChanceGain, PlainGainRatio)));
        double shared = kept.Sum(step =>
            Math.Log(NegligibleVariance + Math.Min(step.SharedVariance, PlainSharedVariance))
        );

        FactorStep final = filtered.Steps[rank - 1];
        double negligibleGain = NegligibleGain + (2 * final.ChanceGain);
        double gainDrop = Drop(final.Gain, filtered.After(rank).Gain, negligibleGain, PlainGain);
        double nextEigenvalue = whole.After(rank).Eigenvalue;
        double eigenvalueDrop = Drop(kept[^1].Eigenvalue, nextEigenvalue, NegligibleVariance, PlainEigenvalue);
        return [rank, beyondChance, shared, gainDrop, eigenvalueDrop];
    }

    private static double Drop(double from, double to, double negligible, double plain) =>
        Math.Log((Math.Min(from, plain) + negligible) / (Math.Min(to, plain) + negligible));
}
