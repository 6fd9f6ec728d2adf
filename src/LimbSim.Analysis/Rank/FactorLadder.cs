namespace LimbSim.Analysis;

/// <summary>What one more factor adds to those before it.</summary>
/// <param name="Gain">The fall in the discrepancy.</param>
/// <param name="ChanceGain">The fall to be expected from its parameters alone.</param>
/// <param name="SharedVariance">The variance of the weakest shared direction, in units of one muscle's.</param>
/// <param name="Eigenvalue">The correlation matrix's eigenvalue of this number.</param>
internal sealed record FactorStep(double Gain, double ChanceGain, double SharedVariance, double Eigenvalue);

/// <summary>Factor models of one, two and more factors, and what each factor adds.</summary>
internal sealed class FactorLadder
{
    private const int MostFactors = 24;

    // The ladder ends after this many steps in a row that are plainly no synergy.
    private const int IdleStepsToEnd = 3;
    private const double IdleSharedVariance = 0.02;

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

    /// <summary>The step that follows this many factors. Past the ladder's end, nothing is gained.</summary>
    public FactorStep After(int factors) => factors < Steps.Length ? Steps[factors] : last;

    private static bool HasEnded(List<FactorStep> steps)
    {
        static bool IsIdle(FactorStep step) =>
            step.Gain < 2 * step.ChanceGain || step.SharedVariance < IdleSharedVariance;
        return steps.Count > IdleStepsToEnd && steps.TakeLast(IdleStepsToEnd).All(IsIdle);
    }
}
