namespace LimbSim.Reports;

/// <summary>What many files' results come to, in plain words.</summary>
internal static class BatchText
{
    private const int MostWarningsInTerminal = 10;

    public static string Finding(Batch batch) =>
        string.Join(
            ' ',
            new[] { Ranks(batch), Agreement(batch), Trust(batch), Failures(batch) }.Where(part => part != "")
        );

    /// <summary>For the terminal: every failure and all that was skipped, but only the commonest warnings.</summary>
    public static string[] Warnings(Batch batch)
    {
        string[] ofFiles = [.. OfFiles(batch)];
        List<string> lines = [.. ofFiles.Take(MostWarningsInTerminal)];
        if (ofFiles.Length > lines.Count)
        {
            lines.Add($"{BatchFiles.ResultsName} has {Wording.Count(ofFiles.Length - lines.Count, "more warning")}.");
        }

        IEnumerable<string> failures = batch.Failed.Select(file => "Not analysed: " + Remark.ReasonWithPlace(file));
        return [.. Skipped(batch).Select(line => "Skipped " + line), .. lines, .. Cautions(batch), .. failures];
    }

    public static IEnumerable<string> OfFiles(Batch batch) =>
        Remark.OfWarnings(batch.Analysed).Select(remark => $"{Which(remark, batch)}: {remark.Text}");

    public static IEnumerable<string> Skipped(Batch batch) =>
        Remark.OfSkipped(batch.Skipped).Select(remark => $"{Wording.List(remark.Files)}: {remark.Text}.");

    /// <summary>Ways in which the files were not treated alike.</summary>
    public static IEnumerable<string> Cautions(Batch batch)
    {
        if (batch.Sets.Length > 1)
        {
            yield return Invariant(
                $"The files fall into {batch.Sets.Length} sets with different muscles, and synergies are matched only "
                    + $"within a set. If the names differ for the same muscles, make them agree."
            );
        }

        string[] uncut =
        [
            .. batch.Analysed.Where(file => file.Findings.PointsPerCycle is null).Select(file => file.Name),
        ];
        if (uncut.Length > 0 && uncut.Length < batch.Analysed.Length)
        {
            yield return $"Some files were cut into cycles, but not {Wording.List(uncut)}. "
                + "A file's events go beside it, in NAME.events.csv.";
        }

        if (batch.Analysed.Select(file => file.Findings.PointsPerCycle).OfType<int>().Distinct().Count() > 1)
        {
            yield return "The files' cycles have different numbers of points, as their events mark different phases. "
                + "The group's timing is that of the files with the commonest number.";
        }
    }

    public static string Methods(Batch batch)
    {
        AnalysisPlan plan = batch.Plan;
        IExtractionMethod method = plan.Methods[0];
        string by = (method as IDescribedMethod)?.Description ?? method.Name;
        string rank = plan.Rule is { } rule
            ? $"chosen in each by the {rule.Name} rule"
            : Invariant($"set to {plan.Rank}");
        List<string> sentences =
        [
            $"With LimbSim {Manifest.Version} and its recipe {plan.Recipe.Name}, each recording was analysed apart, "
                + $"by {by}. The number of synergies was {rank}. Each file's summary.json gives its conditioning.",
        ];
        if (batch.Sets.Any(set => set.Results.Length > 1))
        {
            sentences.Add(
                "Of the files with the commonest muscles and at least their median number of synergies, "
                    + "the one most like the others was the template. "
                    + "Every other file's synergies were matched to it one to one, the most alike pair first, "
                    + "by the cosine of their weights as factorised, over the muscles that both had."
            );
        }

        if (!ModelShape.Of(method).IsSynchronous)
        {
            sentences.Add(
                "Weights and drives are those of the nearest synchronous synergy to each one that was fitted."
            );
        }

        if (batch.Analysed.Any(file => file.Findings.Timings.Length > 0))
        {
            sentences.Add(
                "The centre of activity (the circular mean of a drive) and the full width at half maximum (the points "
                    + "over half way from its least to its most) were taken in each cycle, as in musclesyneRgies, and "
                    + "averaged over cycles and then over files; centres were averaged on the circle."
            );
        }

        return string.Join(' ', sentences);
    }

    private static string Which(Remark remark, Batch batch) =>
        remark.Files.Length > 2 && remark.Files.Length == batch.Analysed.Length
            ? Invariant($"All {remark.Files.Length} files")
            : Wording.List(remark.Files);

    private static string Ranks(Batch batch)
    {
        int[] ranks = [.. batch.Analysed.Select(file => file.Findings.Rank)];
        string verb = batch.Plan.Rank is null ? "gave" : "was fitted with";
        if (ranks.Distinct().Count() == 1)
        {
            string which = ranks.Length == 1 ? batch.Analysed[0].Name : Invariant($"Each of {ranks.Length} files");
            return $"{which} {verb} {Wording.Count(ranks[0], "synergy", "synergies")}.";
        }

        double median = Stats.Median([.. ranks.Select(rank => (double)rank)]);
        return Invariant(
            $"The {ranks.Length} files gave {ranks.Min()} to {ranks.Max()} synergies, with a median of {median}."
        );
    }

    private static string Agreement(Batch batch)
    {
        MatchedSet set = batch.Sets.MaxBy(each => each.Results.Length)!;
        int files = set.Results.Length;
        if (files == 1)
        {
            return batch.Sets.Length == 1
                ? "There is no other result to match them with."
                : "No two files have enough muscles in common to be matched.";
        }

        GroupSynergy[] synergies = batch.SynergiesOf(set);
        string[] inAll = [.. synergies.Where(each => each.AlikeCount == files).Select(each => each.Name)];
        string[] inMost =
        [
            .. synergies.Where(each => 2 * each.AlikeCount > files).Select(each => each.Name).Except(inAll),
        ];
        string every = files == 2 ? "both" : Invariant($"all {files}");
        string among =
            batch.Sets.Length > 1
                ? Invariant($"Of the {files} with the commonest muscles, ")
                : "Matched across files, ";
        string claim = (inAll.Length, inMost.Length) switch
        {
            (0, 0) => "no synergy is alike in most of them",
            (_, 0) => $"{Subject(inAll)} alike in {every}",
            (0, _) => $"{Subject(inMost)} alike in most of them, and none in all",
            _ => $"{Subject(inAll)} alike in {every}, and {Wording.List(inMost)} in most",
        };
        return Invariant($"{among}{claim} (a cosine of {GroupSynergy.LeastAlikeCosine} or more).");

        static string Subject(string[] names) =>
            names.Length == 1 ? $"synergy {names[0]} is" : $"synergies {Wording.List(names)} are";
    }

    private static string Trust(Batch batch)
    {
        FileFindings[] tested = [.. batch.Analysed.Select(file => file.Findings).Where(findings => findings.WasTested)];
        if (tested.Length == 0)
        {
            return "No record is long enough to test its synergies in halves.";
        }

        int trusted = tested.Sum(findings => findings.TrustedCount);
        string all = Wording.Count(tested.Sum(findings => findings.Rank), "synergy", "synergies");
        return Invariant($"Within their own records, {trusted} of the {all} tested can be trusted.");
    }

    private static string Failures(Batch batch) =>
        batch.Failed.Length > 0 ? $"Not analysed: {Wording.List(batch.Failed.Select(file => file.Name))}." : "";
}
