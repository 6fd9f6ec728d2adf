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
        foreach (MatchedSet set in Sets.Where(set => set.Results.Length > 1))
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

    /// <summary>Whether each file's folder has a report of its own.</summary>
    public bool HasReports => Plan.Depth == AnalysisDepth.Report;

    /// <summary>Every recording, in the order given.</summary>
    public FileOutcome[] Files { get; }

    /// <summary>The sets' indices count among these.</summary>
    public AnalysedFile[] Analysed { get; }

    public FailedFile[] Failed => [.. Files.OfType<FailedFile>()];

    public SkippedFile[] Skipped { get; }

    public MatchedSet[] Sets { get; }

    /// <summary>Those of every set of several files, numbered on from one set to the next.</summary>
    public GroupSynergy[] Synergies { get; }

    /// <summary>A file that is alone in its set keeps its synergies' own names.</summary>
    public GroupSynergy[] SynergiesOf(MatchedSet set)
    {
        IReadOnlyList<SynergyStability> own = Analysed[set.Template].Findings.Stability;
        return set.Results.Length > 1
            ? [.. Synergies.Where(synergy => synergy.Set == set)]
            : [.. set.Matches.Select((members, i) => new GroupSynergy(own[i].Name, set, members, Analysed))];
    }

    /// <summary>Null if its file is alone in its set, or has more synergies than the template.</summary>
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
