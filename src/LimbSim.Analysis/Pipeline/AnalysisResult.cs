namespace LimbSim.Analysis;

/// <summary>The time spent on each stage of an analysis.</summary>
internal readonly record struct AnalysisSeconds(double Condition, double Extract, double Bursts);

/// <summary>Everything that one method found in a recording.</summary>
public sealed class AnalysisResult
{
    private const int LeastRanksShown = 10,
        RanksShownPastChoice = 3;

    private readonly RankSearch search;

    internal AnalysisResult(
        AnalysisPlan plan,
        IExtractionMethod method,
        RankSearch search,
        RankChoice rankChoice,
        Extraction extraction,
        BurstTiming bursts,
        PacketAnalysis? packets
    )
    {
        this.search = search;
        (Plan, Method, RankChoice, Extraction, Bursts, Packets) = (
            plan,
            method,
            rankChoice,
            extraction,
            bursts,
            packets
        );
        bool isTimed = Envelopes.Data.Clock.IsInSeconds;
        Synergies = extraction.Synergies.WithBursts(isTimed ? bursts.Bursts : null);
        Warnings =
        [
            .. Envelopes.Warnings,
            .. rankChoice.Warnings,
            .. extraction.Warnings,
            .. packets?.CrossTalk?.Warnings ?? [],
        ];
    }

    /// <summary>The method, with its settings.</summary>
    public IExtractionMethod Method { get; }

    /// <summary>What was factorised.</summary>
    public Envelopes Envelopes => search.Envelopes;

    /// <summary>The rank, and how it was chosen.</summary>
    public RankChoice RankChoice { get; }

    /// <summary>The factorisation and its fit.</summary>
    public Extraction Extraction { get; }

    /// <summary>The drives' bursts and their typical width.</summary>
    public BurstTiming Bursts { get; }

    /// <summary>The estimate to be scored: weights, drives and bursts.</summary>
    public SynergySet Synergies { get; }

    /// <summary>The warnings of every stage.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal AnalysisPlan Plan { get; }

    internal PacketAnalysis? Packets { get; }

    internal AnalysisSeconds Seconds { get; init; }

    /// <summary>The fit against rank, to a little past the rank used. Ranks that no rule has tried are fitted now.</summary>
    internal FitQuality[] FitsByRank() =>
        search.UpTo(
            Math.Min(
                ModelShape.Of(Method).MostRank(Envelopes),
                Math.Max(RankChoice.Fits.Count, Math.Max(LeastRanksShown, RankChoice.Rank + RanksShownPastChoice))
            )
        );
}
