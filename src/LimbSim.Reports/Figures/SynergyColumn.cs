namespace LimbSim.Reports;

/// <summary>What one panel or lane shows: a true synergy, an estimate, or a pair of them.</summary>
internal sealed record SynergyColumn(string Label, int? TrueIndex, int? FoundIndex, SynergyPair? Pair = null)
{
    /// <summary>Pairs under the truth's names, then the missed and the spurious, which are never dropped from view.</summary>
    public static SynergyColumn[] Of(SynergySet estimate, SynergySet? truth, Score? score) =>
        truth is null || score is null
            ? [.. estimate.Names.Select((name, i) => new SynergyColumn(name, null, i))]
            :
            [
                .. score.Pairs.Select(pair => new SynergyColumn(pair.TrueName, pair.TrueIndex, pair.FoundIndex, pair)),
                .. score.Missed.Select(name => new SynergyColumn(
                    name + " missed",
                    NameMatch.IndexOf(name, truth.Names),
                    null
                )),
                .. score.Spurious.Select(name => new SynergyColumn(
                    "spurious",
                    null,
                    NameMatch.IndexOf(name, estimate.Names)
                )),
            ];
}
