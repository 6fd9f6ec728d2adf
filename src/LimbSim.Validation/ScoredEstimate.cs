namespace LimbSim.Validation;

/// <summary>One method's result, and how close it came to the truth.</summary>
public sealed class ScoredEstimate
{
    internal ScoredEstimate(AnalysisResult analysis, SynergySet truth)
    {
        Analysis = analysis;
        Score = Scorer.Run(analysis.Synergies, truth, analysis.Envelopes.Data, allowsFewerMuscles: true);
        Score.HeldOutR2 = analysis.HeldOutR2;
        AreTrueBurstsKnown = truth.Bursts is not null;
    }

    private ScoredEstimate(ScoredEstimate scored, AnalysisResult deepened)
    {
        Analysis = deepened;
        Score = scored.Score;
        AreTrueBurstsKnown = scored.AreTrueBurstsKnown;
    }

    /// <summary>What the method found.</summary>
    public AnalysisResult Analysis { get; }

    /// <summary>Its score.</summary>
    public Score Score { get; }

    internal bool AreTrueBurstsKnown { get; }

    internal IEnumerable<string> Warnings => Analysis.Warnings.Concat(Score.Warnings);

    /// <inheritdoc cref="Analyzer.Deepen"/>
    internal ScoredEstimate Deepened(AnalysisDepth depth, Job job) => new(this, Analyzer.Deepen(Analysis, depth, job));
}
