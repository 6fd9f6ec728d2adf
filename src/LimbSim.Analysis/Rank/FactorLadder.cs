namespace LimbSim.Analysis;

/// <summary>What one more factor adds to those before it.</summary>
/// <param name="Gain">The fall in the discrepancy.</param>
/// <param name="ChanceGain">The fall to be expected from its parameters alone.</param>
/// <param name="SharedVariance">The variance of the weakest shared direction, in units of one muscle's.</param>
/// <param name="Eigenvalue">The correlation matrix's eigenvalue of this number.</param>
internal sealed record FactorStep(double Gain, double ChanceGain, double SharedVariance, double Eigenvalue);

/// <summary>Factor models of one, two and more factors, and the signs at each that the count stops there.</summary>
internal sealed class FactorLadder
{
    private const int MostFactors = 24;

    // The ladder ends after this many steps in a row that are plainly no synergy.
    private const int IdleStepsToEnd = 3;
    private const double IdleSharedVariance = 0.02;

    // Past these, a factor is plainly real. Its further size must not count, or one large factor would hide the rest.
    private const double PlainGainRatio = 20;
    private const double PlainGain = 1;
    private const double PlainSharedVariance = 1;
    private const double PlainEigenvalue = 1.5;

    // Differences below these mean nothing, since no body follows the model exactly.
    private const double NegligibleGain = 0.03;
    private const double NegligibleVariance = 0.02;

    private readonly FactorStep last;

    public FactorLadder(MuscleCorrelations muscles, CancellationToken cancellationToken)
    {
        double[] eigenvalues = SymmetricEigen.Of(muscles.Matrix).Values;
        var steps = new List<FactorStep>();
        var model = CommonFactors.None(muscles.Matrix);
        while (steps.Count < Math.Min(MostFactors, eigenvalues.Length - 1) && !HasEnded(steps))
        {
            cancellationToken.ThrowIfCancellationRequested();
            CommonFactors next = model.WithOneMore();
            double gain = Math.Max(0, model.Discrepancy - next.Discrepancy);
            double chanceGain = (eigenvalues.Length - steps.Count) / muscles.IndependentSamples;
            steps.Add(new(gain, chanceGain, next.WeakestSharedVariance, eigenvalues[steps.Count]));
            model = next;
        }

        Steps = [.. steps];
        last = steps[^1] with { Gain = 0, SharedVariance = 0, Eigenvalue = eigenvalues[steps.Count] };
    }

    /// <summary>From the first factor on.</summary>
    public FactorStep[] Steps { get; }

    /// <summary>
    /// Five signs that the rank is this: the rank itself; how far its factors beat chance, and how much variance they
    /// share, both summed; and the drops after it in the gain and in the eigenvalues.
    /// </summary>
    public double[] SignsAt(int rank)
    {
        FactorStep[] kept = Steps[..rank];
        double beyondChance = kept.Sum(step => Math.Log(1 + Math.Min(step.Gain / step.ChanceGain, PlainGainRatio)));
        double shared = kept.Sum(step =>
            Math.Log(NegligibleVariance + Math.Min(step.SharedVariance, PlainSharedVariance))
        );

        FactorStep final = kept[^1];
        FactorStep next = rank < Steps.Length ? Steps[rank] : last;
        double gainDrop = Drop(final.Gain, next.Gain, NegligibleGain + (2 * final.ChanceGain), PlainGain);
        double eigenvalueDrop = Drop(final.Eigenvalue, next.Eigenvalue, NegligibleVariance, PlainEigenvalue);
        return [rank, beyondChance, shared, gainDrop, eigenvalueDrop];
    }

    private static double Drop(double from, double to, double negligible, double plain) =>
        Math.Log((Math.Min(from, plain) + negligible) / (Math.Min(to, plain) + negligible));

    private static bool HasEnded(List<FactorStep> steps)
    {
        static bool IsIdle(FactorStep step) =>
            step.Gain < 2 * step.ChanceGain || step.SharedVariance < IdleSharedVariance;
        return steps.Count > IdleStepsToEnd && steps.TakeLast(IdleStepsToEnd).All(IsIdle);
    }
}
