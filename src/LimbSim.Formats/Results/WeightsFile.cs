namespace LimbSim.Formats;

/// <summary>A table of weights: a row for each muscle, and a column for each synergy.</summary>
internal static class WeightsFile
{
    public static void Write(
        string path,
        SynergyWeights weights,
        IReadOnlyList<string> names,
        string rowHeading = "muscle"
    )
    {
        object?[] RowOf(string muscle, int index) => [muscle, .. weights.Columns.Select(column => column[index])];

        CsvWriter.WriteTable(path, [rowHeading, .. names], weights.Muscles.Select(RowOf));
    }

    /// <summary>The table may lie the other way, if its headings are <paramref name="knownMuscles"/>.</summary>
    public static (SynergyWeights Weights, string[] Names) Read(
        string path,
        ReadOptions options,
        IReadOnlyList<string> knownMuscles
    )
    {
        TextTable table = TextTable.Read(path, options.DecimalMark) ?? throw TableLayout.NoTable(path);
        bool IsMuscle(string name) => NameMatch.IndexOf(name, knownMuscles) >= 0;

        bool hasMusclesAsColumns =
            table.Names.Count(IsMuscle) > 1 && !table.Rows.Any(row => IsMuscle(CsvText.Unprotect(row[0])));
        if (!hasMusclesAsColumns)
        {
            return ByRow(table, path);
        }

        return ByColumn(table, firstColumn: IsMuscle(table.Names[0]) ? 0 : 1, path);
    }

    private static (SynergyWeights Weights, string[] Names) ByColumn(TextTable table, int firstColumn, string path)
    {
        string[] muscles = table.Names[firstColumn..];
        CheckDistinct(muscles, path);
        double[][] bySynergy = NumbersIn(table, [.. Enumerable.Range(firstColumn, muscles.Length)]);
        return (new(muscles, bySynergy), SynergySet.NumberedNames(bySynergy.Length));
    }

    private static (SynergyWeights Weights, string[] Names) ByRow(TextTable table, string path)
    {
        TableLayout layout = table.Layout;
        int muscleColumn = MuscleColumn(layout);

        // R and pandas may put row numbers before the names.
        int first = layout.NameOf(0).Length == 0 && table.HasOnlyDigits(0) ? 1 : 0;
        IEnumerable<int> afterRowNumbers = Enumerable.Range(first, layout.Width - first);
        int[] columns = [.. afterRowNumbers.Where(column => column != muscleColumn && !layout.IsText(column))];
        if (columns.Length == 0 || table.Rows.Any(row => IsWeight(row[muscleColumn])))
        {
            throw InputException.At(
                path,
                $"no column names the muscles, so their order is unknown. Save the header muscle,S1,S2,... "
                    + $"and start each row with its muscle's name."
            );
        }

        if (table.Rows.FirstOrDefault(row => row[muscleColumn].Length == 0) is { } nameless)
        {
            throw InputException.At(
                table.Place(nameless, muscleColumn),
                $"the row has no muscle's name. Name it, or remove the row."
            );
        }

        string[] muscles = [.. table.Rows.Select(row => CsvText.Unprotect(row[muscleColumn]))];
        CheckDistinct(muscles, path);
        var weights = new SynergyWeights(muscles, Vectors.Transpose(NumbersIn(table, columns)));
        return (weights, SynergyNames.From([.. columns.Select(layout.NameOf)]));
    }

    /// <summary>The column of text headed "muscle", or else the first of text, or else the first of all.</summary>
    private static int MuscleColumn(TableLayout layout) =>
        Enumerable
            .Range(0, layout.Width)
            .Where(layout.IsText)
            .OrderBy(column => !layout.NameOf(column).StartsWith("muscle", StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault();

    /// <summary>Muscles may be numbered, so plain digits may be a name.</summary>
    private static bool IsWeight(string cell) => NumberParser.LooksLikeNumber(cell) && !cell.All(char.IsAsciiDigit);

    /// <summary>One array a row.</summary>
    private static double[][] NumbersIn(TextTable table, int[] columns)
    {
        double[] NumbersOf(TextRow row) => [.. columns.Select(column => table.Number(row, column))];

        return [.. table.Rows.Select(NumbersOf)];
    }

    private static void CheckDistinct(string[] muscles, string path)
    {
        if (muscles.CountBy(muscle => muscle).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw InputException.At(
                path,
                $"the muscle {Wording.Quote(repeated)} appears twice. Give each muscle once."
            );
        }
    }
}
