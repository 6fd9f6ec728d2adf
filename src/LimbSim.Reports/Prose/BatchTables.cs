namespace LimbSim.Reports;

/// <summary>The tables of many files' results. A column with nothing in it is left out.</summary>
internal static class BatchTables
{
    private const int MostLeadingMuscles = 3;

    /// <summary>A row for each recording, which on a page leads to its own report, if it has one.</summary>
    public static Table OfFiles(Batch batch)
    {
        string[] header =
        [
            "Recording",
            "Muscles",
            "Cycles",
            "Synergies",
            "Left open",
            "Trusted",
            "R²",
            "VAF",
            "Least cosine",
        ];
        Table table = WithoutEmptyColumns(header, [.. batch.Files.Select(file => RowOf(batch, file))]);
        return batch.HasReports ? table with { Links = [.. batch.Files.Select(LinkTo)] } : table;
    }

    public static Table OfSynergies(GroupSynergy[] synergies)
    {
        string[] header =
        [
            "Synergy and its main muscles",
            "Alike in",
            "Median cosine (least)",
            "Trusted",
            "Centre, points",
            "FWHM, points",
        ];
        return WithoutEmptyColumns(header, [.. synergies.Select(RowOf)]);
    }

    private static string? LinkTo(FileOutcome file) =>
        file is AnalysedFile ? $"{Uri.EscapeDataString(file.Name)}/report.html" : null;

    private static string[] RowOf(Batch batch, FileOutcome outcome)
    {
        if (outcome is not AnalysedFile file)
        {
            return [outcome.Name, Table.Missing, Table.Missing, "failed", .. Enumerable.Repeat(Table.Missing, 5)];
        }

        FileFindings findings = file.Findings;
        return
        [
            file.Name,
            Table.Cell(findings.Weights.Muscles.Count, "F0"),
            Table.Cell(findings.Cycles, "F0"),
            Table.Cell(findings.Rank, "F0"),
            RangeText(findings.RankRange),
            findings.WasTested ? StabilityText.Count(findings.Stability) : Table.Missing,
            Table.Cell(findings.Fit.R2, "F3"),
            Table.Cell(findings.Fit.Vaf, "F3"),
            LikenessText(batch, file),
        ];
    }

    private static string RangeText((int Least, int Most)? range) =>
        range switch
        {
            null => Table.Missing,
            (0, 0) => "no grouping",
            var (least, most) when least < most => Invariant($"{least}–{most}"),
            var (only, _) => Invariant($"{only}"),
        };

    private static string LikenessText(Batch batch, AnalysedFile file)
    {
        if (Array.Find(batch.Sets, set => batch.Analysed[set.Template].Name == file.Name) is { } own)
        {
            return own.Results.Length > 1 ? "template" : Table.Missing;
        }

        return Table.Cell(Enumerable.Range(0, file.Findings.Rank).Min(i => batch.GroupOf(file, i)?.Cosine), "F2");
    }

    private static string[] RowOf(GroupSynergy synergy)
    {
        int files = synergy.Set.Results.Length;
        string muscles = string.Join(", ", synergy.LeadingMuscles.Take(MostLeadingMuscles));
        string cosines = $"{Table.Cell(synergy.MedianCosine, "F2")} ({Table.Cell(synergy.LeastCosine, "F2")})";
        return
        [
            $"{synergy.Name}: {muscles}",
            files > 1 ? Invariant($"{synergy.AlikeCount} of {files}") : Table.Missing,
            synergy.Cosines.Length > 0 ? cosines : Table.Missing,
            synergy.TestedCount > 0 ? Invariant($"{synergy.TrustedCount} of {synergy.TestedCount}") : Table.Missing,
            Points(synergy.CentrePoints),
            Points(synergy.FwhmPoints),
        ];
    }

    private static string Points(double points) => double.IsFinite(points) ? Table.Cell(points, "F1") : Table.Missing;

    private static Table WithoutEmptyColumns(string[] header, string[][] rows)
    {
        bool IsFilled(int column) => rows.Any(row => row[column] != Table.Missing);
        int[] kept = [.. Enumerable.Range(0, header.Length).Where(IsFilled)];
        return new(Vectors.Pick(header, kept), [.. rows.Select(row => Vectors.Pick(row, kept))]);
    }
}
