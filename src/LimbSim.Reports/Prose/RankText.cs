namespace LimbSim.Reports;

/// <summary>The number of synergies, and the doubt about it, in plain words.</summary>
internal static class RankText
{
    /// <summary>"4 (4–5)", or "no grouping".</summary>
    public static string Brief(RankChoice auto) =>
        auto.Range switch
        {
            (0, 0) => "no grouping",
            var (least, most) when least < most => Invariant($"{auto.Rank} ({least}–{most})"),
            _ => Invariant($"{auto.Rank}"),
        };

    /// <summary>
    /// A sentence on what else the rank could be; empty if the data point to the rank used and no other.
    /// </summary>
    public static string Doubt(AnalysisResult result)
    {
        if (result.Extras.Ranks?.Auto is not { Range: var (least, most) } auto)
        {
            return "";
        }

        if (auto.Rank != result.RankChoice.Rank)
        {
            return $"The auto rule would have chosen {Brief(auto)}.";
        }

        return least < most ? Invariant($"The data leave {least} to {most} open.") : "";
    }

    public static string OfSurvey(AnalysisResult result, RankSurvey survey)
    {
        int[] ranks = [.. result.RanksByRule.Select(answer => answer.Rank)];
        string spread =
            ranks.Min() == ranks.Max()
                ? Invariant($"Every rule gives {ranks[0]}.")
                : Invariant($"The rules give from {ranks.Min()} to {ranks.Max()}.");
        if (survey.Auto.Range is null)
        {
            return spread;
        }

        return $"{spread} The recommended rule, auto, gives {Brief(survey.Auto)}. It counts only what muscles share; "
            + "the others can be misled by what each muscle has to itself.";
    }

    public static Table TableOf(AnalysisResult result)
    {
        static string[] RowOf((string Rule, int Rank) answer)
        {
            string description = RankRule.Catalogue.Find(answer.Rule, "rank").Description;
            return [answer.Rule, Table.Cell(answer.Rank, "F0"), Words.Capital(description)];
        }

        IEnumerable<(string Rule, int Rank)> answers = result.RanksByRule.Where(answer => answer.Rule != "auto");
        return new(["Rule", "Synergies", "What it takes"], [.. answers.Select(RowOf)]) { IsProse = true };
    }
}
