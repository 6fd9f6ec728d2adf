namespace LimbSim.Validation;

/// <summary>Many recordings, each analysed apart, with their synergies matched across the files.</summary>
internal sealed class Batch
{
    private readonly Dictionary<(string File, int Synergy), (string Group, double Cosine)> groupOf = [];

    /// <summary>At least one of the files must have been analysed.</summary>
    public Batch(AnalysisPlan plan, FileOutcome[] files, SkippedFile[] skipped)
    {
        Plan = plan;
        Files = files;
        Skipped = skipped;
        Analysed = [.. files.OfType<AnalysedFile>()];
        Sets = MatchedSet.Of([.. Analysed.Select(file => file.Findings.Weights)]);
        var synergies = new List<GroupSynergy>();
        foreach (MatchedSet set in Sets)
        {
            foreach (MatchedSynergy[] members in set.Matches)
            {
                synergies.Add(new(Invariant($"G{synergies.Count + 1}"), set, members, Analysed));
                NoteMembers(synergies[^1]);
            }
        }

        Synergies = [.. synergies];
    }

    public AnalysisPlan Plan { get; }

    /// <summary>Every recording, in the order given.</summary>
    public FileOutcome[] Files { get; }

    /// <summary>The sets' indices count among these.</summary>
    public AnalysedFile[] Analysed { get; }

    public FailedFile[] Failed => [.. Files.OfType<FailedFile>()];

    public SkippedFile[] Skipped { get; }

    public MatchedSet[] Sets { get; }

    /// <summary>Those of every set, numbered on from one set to the next.</summary>
    public GroupSynergy[] Synergies { get; }

    public GroupSynergy[] SynergiesOf(MatchedSet set) => [.. Synergies.Where(synergy => synergy.Set == set)];

    /// <summary>Null for a synergy that is left over, because its file has more than the template.</summary>
    public (string Group, double Cosine)? GroupOf(AnalysedFile file, int synergy) =>
        groupOf.TryGetValue((file.Name, synergy), out (string, double) match) ? match : null;

    private void NoteMembers(GroupSynergy synergy)
    {
        foreach (MatchedSynergy member in synergy.Members)
        {
            groupOf[(Analysed[member.Result].Name, member.Synergy)] = (synergy.Name, member.Cosine);
        }
    }
}
