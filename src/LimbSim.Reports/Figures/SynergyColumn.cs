namespace LimbSim.Reports;

/// <summary>What one panel or lane shows: a true synergy, an estimate, or a pair of them.</summary>
internal sealed record SynergyColumn(string Label, int? TrueIndex, int? FoundIndex, SynergyPair? Pair = null)
{
    /// <summary>
    /// Pairs under the truth's names, then the missed and the spurious, which are never dropped from view.
    /// </summary>
    public static SynergyColumn[] Of(SynergySet estimate, SynergySet? truth, Score? score)
    {
        if (truth is null || score is null)
        {
            return [.. estimate.Names.Select((name, i) => new SynergyColumn(name, null, i))];
        }

        SynergyColumn Paired(SynergyPair pair) => new(pair.TrueName, pair.TrueIndex, pair.FoundIndex, pair);
        SynergyColumn Missed(string name) => new(name + " missed", NameMatch.IndexOf(name, truth.Names), null);
        SynergyColumn Spurious(string name) => new("spurious", null, NameMatch.IndexOf(name, estimate.Names));
        return [.. score.Pairs.Select(Paired), .. score.Missed.Select(Missed), .. score.Spurious.Select(Spurious)];
    }
}
