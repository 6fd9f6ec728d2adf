namespace LimbSim.Formats;

/// <summary>
/// A table of temporal synergies: a row for each muscle at each point, and a column for each synergy.
/// </summary>
internal static class PatternsFile
{
    private static readonly string[] Labels = ["muscle", "point"];

    public static void Write(string path, TemporalPatterns patterns, IReadOnlyList<string> names) =>
        CsvWriter.WriteTable(path, [.. Labels, .. names], RowsOf(patterns));

    /// <summary>
    /// Rows may come in any order. Columns are matched to <paramref name="names"/> by name if the names agree, and else
    /// by order.
    /// </summary>
    public static (TemporalPatterns Patterns, string[] Names) Read(string path, ReadOptions options, string[]? names)
    {
        TextTable table = TextTable.Read(path, options.DecimalMark) ?? throw TableLayout.NoTable(path);
        string[] headings = table.Names;
        int[] labels = NameMatch.IndicesOf(Labels, headings, path, "column");

        // R and pandas may put row numbers first, under no heading.
        int first = headings[0].Length == 0 ? 1 : 0;
        int[] columns = [.. Enumerable.Range(first, headings.Length - first).Except(labels)];
        CheckColumnCount(columns.Length, names, path);
        string[] own = Vectors.Pick(headings, columns);
        names ??= SynergyNames.From(own);
        if (SynergyNames.AreAllAmong(names, own))
        {
            columns = Vectors.Pick(columns, [.. names.Select(name => NameMatch.IndexOf(name, own))]);
        }

        MuscleRows[] muscles = ByMuscle(table, muscleColumn: labels[0], pointColumn: labels[1]);
        CheckPoints(muscles, table, pointColumn: labels[1]);
        double[][] PatternIn(int column) => [.. muscles.Select(muscle => muscle.Numbers(table, column))];

        var patterns = new TemporalPatterns([.. muscles.Select(muscle => muscle.Name)], [.. columns.Select(PatternIn)]);
        return (patterns, names);
    }

    private static IEnumerable<object?[]> RowsOf(TemporalPatterns patterns)
    {
        foreach ((int muscle, string name) in patterns.Muscles.Index())
        {
            for (int point = 0; point < patterns.Points; point++)
            {
                yield return [name, point + 1, .. patterns.Waveforms.Select(pattern => pattern[muscle][point])];
            }
        }
    }

    private static void CheckColumnCount(int count, string[]? names, string path)
    {
        if (count == 0 || (names is not null && count != names.Length))
        {
            string expected = names is null ? "" : $", for {SynergyNames.Count(names.Length)}";
            throw InputException.At(
                path,
                $"it has {Wording.Count(count, "column")} beside muscle and point{expected}. Give one for each synergy."
            );
        }
    }

    private static MuscleRows[] ByMuscle(TextTable table, int muscleColumn, int pointColumn)
    {
        var muscles = new List<MuscleRows>();
        foreach (IGrouping<string, TextRow> rows in table.Rows.GroupBy(row => CsvText.Unprotect(row[muscleColumn])))
        {
            muscles.Add(new(rows.Key, rows.OrderBy(row => table.Number(row, pointColumn)).ToArray()));
        }

        return [.. muscles];
    }

    private static void CheckPoints(MuscleRows[] muscles, TextTable table, int pointColumn)
    {
        double[] points = [.. muscles[0].Numbers(table, pointColumn).Distinct()];
        foreach (MuscleRows muscle in muscles)
        {
            if (points.Length < 2 || !muscle.Numbers(table, pointColumn).SequenceEqual(points))
            {
                throw InputException.At(
                    table.Place(muscle.Rows[0], pointColumn),
                    $"the points of {Wording.Quote(muscle.Name)} are too few, repeated, "
                        + $"or not those of the other muscles. "
                        + $"Give every muscle the same two or more points, once each."
                );
            }
        }
    }

    /// <summary>One muscle's rows, in order of their points.</summary>
    private sealed record MuscleRows(string Name, TextRow[] Rows)
    {
        public double[] Numbers(TextTable table, int column) => [.. Rows.Select(row => table.Number(row, column))];
    }
}
