namespace LimbSim.Formats;

/// <summary>A table of weights: a row for each muscle, and a column for each synergy.</summary>
internal static class WeightsFile
{
    public static void Write(string path, SynergyWeights weights, IReadOnlyList<string> names) =>
        CsvWriter.WriteTable(
            path,
            ["muscle", .. names],
            weights.Muscles.Select((muscle, i) => weights.Columns.Select(column => (object?)column[i]).Prepend(muscle))
        );

    public static (SynergyWeights Weights, string[] Names) Read(
        string path,
        ReadOptions options,
        IReadOnlyList<string> knownMuscles
    )
    {
        TextTable table = TextTable.Read(path, options.DecimalMark) ?? throw TableLayout.NoTable(path);
        string[] headings = table.Names;
        int[] muscleColumns =
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Where(column => NameMatch.IndexOf(headings[column], knownMuscles) >= 0),
        ];
        bool hasMusclesAsColumns =
            muscleColumns.Length > 1
            && table.Rows.All(row => NameMatch.IndexOf(CsvText.Unprotect(row[0]), knownMuscles) < 0);
        return hasMusclesAsColumns ? ByColumn(table, muscleColumns[0] > 0 ? 1 : 0, path) : ByRow(table, path);
    }

    private static (SynergyWeights Weights, string[] Names) ByColumn(TextTable table, int first, string path)
    {
        string[] muscles = Distinct(table.Names[first..], path);
        return (
            new(
                muscles,
                [.. table.Rows.Select(row => muscles.Select((_, i) => table.Number(row, first + i)).ToArray())]
            ),
            SynergySet.NumberedNames(table.Rows.Count)
        );
    }

    private static (SynergyWeights Weights, string[] Names) ByRow(TextTable table, string path)
    {
        // R and pandas may put row numbers before the names. Muscles may also be numbered.
        TableLayout layout = table.Layout;
        int[] all = [.. Enumerable.Range(0, layout.Width)];
        int label = all.Where(layout.IsText)
            .OrderBy(column => !layout.NameOf(column).StartsWith("muscle", StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault();
        int[] columns =
        [
            .. all.Where(column =>
                column != label
                && !layout.IsText(column)
                && !(
                    column == 0 && layout.NameOf(0).Length == 0 && table.Rows.All(row => row[0].All(char.IsAsciiDigit))
                )
            ),
        ];
        if (
            columns.Length == 0
            || table.Rows.Any(row => NumberParser.LooksLikeNumber(row[label]) && !row[label].All(char.IsAsciiDigit))
        )
        {
            throw InputException.At(
                path,
                $"no column names the muscles, so their order is unknown. Save the header muscle,S1,S2,... and start each row with its muscle's name."
            );
        }

        if (table.Rows.FirstOrDefault(row => row[label].Length == 0) is { } nameless)
        {
            throw InputException.At(
                table.Place(nameless, label),
                $"the row has no muscle's name. Name it, or remove the row."
            );
        }

        string[] muscles = Distinct([.. table.Rows.Select(row => CsvText.Unprotect(row[label]))], path),
            names = [.. columns.Select(layout.NameOf)];
        double[][] byMuscle =
        [
            .. table.Rows.Select(row => columns.Select(column => table.Number(row, column)).ToArray()),
        ];
        bool areNamed = !names.Contains("") && names.Distinct().Count() == names.Length;
        return (new(muscles, Vectors.Transpose(byMuscle)), areNamed ? names : SynergySet.NumberedNames(names.Length));
    }

    private static string[] Distinct(string[] muscles, string path) =>
        muscles.CountBy(muscle => muscle).FirstOrDefault(count => count.Value > 1).Key is { } repeated
            ? throw InputException.At(
                path,
                $"the muscle {Wording.Quote(repeated)} appears twice. Give each muscle once."
            )
            : muscles;
}
