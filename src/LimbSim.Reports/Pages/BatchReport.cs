namespace LimbSim.Reports;

/// <summary>The page of many files that were analysed apart.</summary>
internal static class BatchReport
{
    private const int MostSetsDrawn = 4;
    private const int MostWarnings = 30;

    public static Page Of(Batch batch)
    {
        var page = new Page($"Synergies in {Wording.Count(batch.Analysed.Length, "recording")}");
        page.Finding(BatchText.Finding(batch));
        page.Warnings([.. BatchText.Cautions(batch)]);
        AddSets(page.Contents(), batch);
        AddFiles(page, batch);
        AddRemarks(page, batch);
        return page.FoldTheRest().Heading("Methods").Text(BatchText.Methods(batch));
    }

    private static void AddSets(Page page, Batch batch)
    {
        // A file that matches no other is drawn only if there is nothing else to show.
        IEnumerable<MatchedSet> bySize = batch.Sets.OrderByDescending(set => set.Results.Length);
        MatchedSet[] largest = [.. bySize.Where((set, i) => i == 0 || set.Results.Length > 1).Take(MostSetsDrawn)];
        page.Heading(largest[0].Results.Length > 1 ? "Synergies matched across files" : "Synergies");
        foreach ((int index, MatchedSet set) in largest.Index())
        {
            if (batch.Sets.Length > 1)
            {
                page.Subheading(Wording.List(set.Results.Select(result => batch.Analysed[result].Name)));
            }

            GroupSynergy[] synergies = batch.SynergiesOf(set);
            string prefix = index == 0 ? "" : Invariant($"set-{index + 1}-");
            page.Add(prefix, [BatchExhibits.Weights(synergies), .. BatchExhibits.Cycles(synergies)]);
            page.Add(BatchTables.OfSynergies(synergies));
            AddTemplateNote(page, batch, set);
        }

        if (batch.Sets.Length > largest.Length)
        {
            IEnumerable<int> others = batch.Sets.Except(largest).SelectMany(set => set.Results).Order();
            page.Text(
                $"With other muscles, and not drawn: {Wording.List(others.Select(i => batch.Analysed[i].Name))}."
            );
        }
    }

    private static void AddTemplateNote(Page page, Batch batch, MatchedSet set)
    {
        if (set.Results.Length == 1)
        {
            return;
        }

        int leftOver =
            set.Results.Sum(result => batch.Analysed[result].Findings.Rank) - set.Matches.Sum(each => each.Length);
        string ofLeftOver =
            leftOver > 0
                ? $" Files of a higher rank leave {Wording.Count(leftOver, "synergy", "synergies")} unmatched."
                : "";
        page.Text(
            Invariant(
                $"Cosines are with the template, {batch.Analysed[set.Template].Name}. "
                    + $"Alike means {GroupSynergy.LeastAlikeCosine} or more, and counts the template. That is a "
                    + $"convention and no test: unrelated synergies can reach it by chance.{ofLeftOver}"
            )
        );
    }

    private static void AddFiles(Page page, Batch batch)
    {
        page.Heading("Each file");
        page.Add(BatchTables.OfFiles(batch));
        string ofReports = batch.HasReports
            ? "A name leads to the file's own report."
            : "Each name is a result's folder; with --reports, each has a report of its own.";
        page.Text(
            $"{ofReports} Left open are the numbers of synergies that the auto rule cannot "
                + "tell apart. A trusted synergy is repeatable between the halves of its own record. "
                + $"{BatchFiles.ResultsName} has a row for each file and synergy."
        );
    }

    private static void AddRemarks(Page page, Batch batch)
    {
        if (batch.Failed.Length > 0)
        {
            page.Heading("Not analysed").List(batch.Failed.Select(Remark.ReasonWithPlace));
        }

        string[] warnings = [.. BatchText.OfFiles(batch)];
        if (warnings.Length > 0)
        {
            page.Heading("Warnings").List(warnings.Take(MostWarnings));
        }

        if (warnings.Length > MostWarnings)
        {
            page.Text($"{BatchFiles.ResultsName} has {Wording.Count(warnings.Length - MostWarnings, "more warning")}.");
        }

        if (batch.Skipped.Length > 0)
        {
            page.Heading("Skipped").List(BatchText.Skipped(batch));
        }
    }
}
