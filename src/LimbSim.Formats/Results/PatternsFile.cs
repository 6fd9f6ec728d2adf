namespace LimbSim.Formats;

/// <summary>A table of temporal synergies: a row for each muscle at each point, and a column for each synergy.</summary>
internal static class PatternsFile
{
    private static readonly string[] Labels = ["muscle", "point"];

    public static void Write(string path, TemporalPatterns patterns, IReadOnlyList<string> names) =>
        CsvWriter.WriteTable(
            path,
            [.. Labels, .. names],
            patterns.Muscles.SelectMany(
                (muscle, i) =>
                    Enumerable
                        .Range(0, patterns.Points)
                        .Select(point =>
                            (object?[])
                                [muscle, point + 1, .. patterns.Waveforms.Select(pattern => (object?)pattern[i][point])]
                        )
            )
        );

    /// <summary>Rows may come in any order. Columns are matched to <paramref name="names"/> by name if the names agree, and else by order.</summary>
    public static (TemporalPatterns Patterns, string[] Names) Read(string path, ReadOptions options, string[]? names)
    {
        TextTable table = TextTable.Read(path, options.DecimalMark) ?? throw TableLayout.NoTable(path);
        string[] headings = table.Names;
        int[] labels = NameMatch.IndicesOf(Labels, headings, path, "column");

        // R and pandas may put row numbers first, under no heading.
        int[] columns =
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Except(labels)
                .Where(column => column > 0 || headings[0].Length > 0),
        ];
        string[] own = [.. columns.Select(column => headings[column])];
        if (columns.Length == 0 || columns.Length != (names ?? own).Length)
        {
            throw InputException.At(
                path,
                $"it has {Wording.Count(columns.Length, "column")} beside muscle and point{(names is null ? "" : ", for " + Wording.Count(names.Length, "synergy", "synergies"))}. Give one for each synergy."
            );
        }

        names ??=
            !own.Contains("") && own.Distinct().Count() == own.Length ? own : SynergySet.NumberedNames(own.Length);
        columns = names.All(name => NameMatch.IndexOf(name, own) >= 0)
            ? [.. names.Select(name => columns[NameMatch.IndexOf(name, own)])]
            : columns;
        (string Name, TextRow[] Rows)[] muscles =
        [
            .. table
                .Rows.GroupBy(row => CsvText.Unprotect(row[labels[0]]))
                .Select(rows => (rows.Key, rows.OrderBy(row => table.Number(row, labels[1])).ToArray())),
        ];
        double[] points = [.. muscles[0].Rows.Select(row => table.Number(row, labels[1])).Distinct()];
        foreach ((string name, TextRow[] rows) in muscles)
        {
            if (points.Length < 2 || !rows.Select(row => table.Number(row, labels[1])).SequenceEqual(points))
            {
                throw InputException.At(
                    table.Place(rows[0], labels[1]),
                    $"the points of {Wording.Quote(name)} are too few, repeated, or not those of the other muscles. Give every muscle the same two or more points, once each."
                );
            }
        }

        return (
            new(
                [.. muscles.Select(muscle => muscle.Name)],
                [
                    .. columns.Select(column =>
                        muscles
                            .Select(muscle => muscle.Rows.Select(row => table.Number(row, column)).ToArray())
                            .ToArray()
                    ),
                ]
            ),
            names
        );
    }
}
