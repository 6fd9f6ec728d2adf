namespace LimbSim.Validation;

/// <summary>One method's result, and how close it came to the truth.</summary>
public sealed class ScoredEstimate
{
    internal ScoredEstimate(AnalysisResult analysis, SynergySet truth)
    {
        (Analysis, AreTrueBurstsKnown) = (analysis, truth.Bursts is not null);
        Score = Scorer.Run(analysis.Synergies, truth, analysis.Envelopes.Data, allowsFewerMuscles: true);
    }

    /// <summary>What the method found.</summary>
    public AnalysisResult Analysis { get; }

    /// <summary>Its score.</summary>
    public Score Score { get; }

    internal bool AreTrueBurstsKnown { get; }
}
