namespace LimbSim.Analysis;

/// <summary>Everything that one method found in a recording.</summary>
public sealed class AnalysisResult
{
    internal AnalysisResult(
        AnalysisPlan plan,
        IExtractionMethod method,
        Envelopes envelopes,
        RankChoice rankChoice,
        Extraction extraction,
        BurstTiming bursts,
        PacketAnalysis? packets
    )
    {
        Plan = plan;
        Method = method;
        Envelopes = envelopes;
        RankChoice = rankChoice;
        Extraction = extraction;
        Bursts = bursts;
        Packets = packets;
        SynergiesWithBursts = extraction.Synergies.WithBursts(bursts.Bursts);
        IReadOnlyList<string> ofCrossTalk = packets?.CrossTalk is { } pair ? [.. pair.Warnings] : [];
        Warnings = [.. envelopes.Warnings, .. rankChoice.Warnings, .. extraction.Warnings, .. ofCrossTalk];
        Extras = new(plan.IsForScoresOnly ? AnalysisDepth.Scores : AnalysisDepth.Estimate);
    }

    /// <summary>The method, with its settings.</summary>
    public IExtractionMethod Method { get; }

    /// <summary>What was factorised.</summary>
    public Envelopes Envelopes { get; }

    /// <summary>The rank, and how it was chosen.</summary>
    public RankChoice RankChoice { get; }

    /// <summary>The factorisation and its fit.</summary>
    public Extraction Extraction { get; }

    /// <summary>The drives' bursts and their typical width.</summary>
    public BurstTiming Bursts { get; }

    /// <summary>The estimate to be scored: weights, drives, and bursts if the record has times in seconds.</summary>
    public SynergySet Synergies => Envelopes.Data.Clock.IsInSeconds ? SynergiesWithBursts : Extraction.Synergies;

    /// <summary>
    /// How untidy the recording is, whatever the recipe and method; null where that cannot be measured.
    /// </summary>
    public Fingerprint? Fingerprint => Facts.Fingerprint;

    /// <summary>
    /// If the settings ask for it, the R² with which the model predicts hidden muscles in held-out trials. Unlike the
    /// fit, it can be compared between models.
    /// </summary>
    public double? HeldOutR2 { get; internal init; }

    /// <summary>The warnings of every stage.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The estimate as its folder holds it, with a list of bursts even if none could be timed.</summary>
    internal SynergySet SynergiesWithBursts { get; }

    internal AnalysisPlan Plan { get; }

    internal PacketAnalysis? Packets { get; }

    internal AnalysisExtras Extras { get; private set; }

    internal RecordFacts Facts { get; init; } = new(null);

    internal AnalysisSeconds Seconds { get; init; }

    /// <summary>
    /// The survey's answers, with this result's own for the rule that chose it, whose settings may differ.
    /// </summary>
    internal IEnumerable<(string Rule, int Rank)> RanksByRule =>
        (Extras.Ranks?.ByRule ?? []).Select(answer =>
            answer.Rule == Plan.Rule?.Name ? (answer.Rule, RankChoice.Rank) : answer
        );

    /// <summary>The warnings of the recipe's further analysis, which <see cref="Warnings"/> leaves out.</summary>
    internal IReadOnlyList<string> RecipeWarnings => Extras.OfRecipe?.Warnings ?? [];

    /// <summary>Both kinds of warning, as a result's folder and report list them.</summary>
    internal IReadOnlyList<string> AllWarnings => [.. Warnings, .. RecipeWarnings];

    /// <summary>Where the method sought its components; null unless it is ICA.</summary>
    internal IcaSpace? IcaSpace => (Method as IIcaMethod)?.Space;

    internal AnalysisResult With(AnalysisExtras extras)
    {
        var copy = (AnalysisResult)MemberwiseClone();
        copy.Extras = extras;
        return copy;
    }
}
