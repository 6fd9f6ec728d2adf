namespace LimbSim.Formats;

/// <summary>
/// The two tables of the space-by-time model: the temporal modules, a column each, and every trial's coefficients.
/// </summary>
internal static class ModulesFiles
{
    private const string PointHeading = "point";
    private const string ModuleHeading = "temporal";

    private static readonly string[] CoefficientsHeader = ["episode", ModuleHeading, "synergy", "amplitude"];

    public static void Write(
        string coursesPath,
        string coefficientsPath,
        TemporalModules modules,
        IReadOnlyList<string> names
    )
    {
        object?[] RowAt(int point) => [point + 1, .. modules.Courses.Select(course => course[point])];

        IEnumerable<object?[]> points = Enumerable.Range(0, modules.Points).Select(RowAt);
        CsvWriter.WriteTable(coursesPath, [PointHeading, .. modules.Names], points);
        if (modules.EpisodeCount > 0)
        {
            CsvWriter.WriteTable(coefficientsPath, CoefficientsHeader, CoefficientRows(modules, names));
        }
    }

    /// <summary>Null if the first table has no column of points, since it is then some other file.</summary>
    public static TemporalModules? Read(
        string coursesPath,
        string? coefficientsPath,
        ReadOptions options,
        string[] names
    )
    {
        if (ResultCells.TableWith(coursesPath, options, PointHeading) is not { } table)
        {
            return null;
        }

        int pointColumn = ResultCells.ColumnsOf(table, PointHeading)[0];
        TextRow[] rows = InOrder(table, pointColumn, coursesPath);

        // R and pandas may put row numbers first, under no heading.
        int first = table.Names[0].Length == 0 ? 1 : 0;
        IEnumerable<int> others = Enumerable.Range(first, table.Names.Length - first).Except([pointColumn]);
        int[] columns = [.. others.Where(column => !table.Layout.IsText(column))];
        if (columns.Length == 0)
        {
            throw InputException.At(coursesPath, $"it has no column beside point. Give one for each module.");
        }

        double[] CourseIn(int column) => [.. rows.Select(row => table.Number(row, column))];

        TextTable? listed = coefficientsPath is null
            ? null
            : ResultCells.TableWith(coefficientsPath, options, ModuleHeading);
        double[][][] coefficients = listed is null
            ? []
            : Coefficients(listed, Vectors.Pick(table.Names, columns), names);
        return new([.. columns.Select(CourseIn)], coefficients);
    }

    private static TextRow[] InOrder(TextTable table, int pointColumn, string path)
    {
        double PointOf(TextRow row) => table.Number(row, pointColumn);

        if (table.Rows.Count < 2 || table.Rows.DistinctBy(PointOf).Count() < table.Rows.Count)
        {
            throw InputException.At(path, $"its points are too few, or repeated. Give two or more, once each.");
        }

        return [.. table.Rows.OrderBy(PointOf)];
    }

    private static IEnumerable<object?[]> CoefficientRows(TemporalModules modules, IReadOnlyList<string> names) =>
        from episode in Enumerable.Range(0, modules.EpisodeCount)
        from module in modules.Names.Index()
        from synergy in names.Index()
        let amplitude = modules.Coefficient(episode, module.Index, synergy.Index)
        select new object?[] { episode + 1, module.Item, synergy.Item, amplitude };

    /// <summary>The trials are taken in order of their numbers, and a pair that has no row is zero.</summary>
    private static double[][][] Coefficients(TextTable table, string[] moduleNames, string[] names)
    {
        int[] columns = ResultCells.ColumnsOf(table, CoefficientsHeader);
        var byEpisode = new SortedDictionary<int, double[][]>();
        foreach (TextRow row in table.Rows)
        {
            int episode = ResultCells.EpisodeIn(table, row, columns[0]);
            int module = ResultCells.IndexIn(table, row, columns[1], moduleNames, "module");
            int synergy = ResultCells.IndexIn(table, row, columns[2], names, "synergy");
            if (!byEpisode.TryGetValue(episode, out double[][]? ofEpisode))
            {
                byEpisode[episode] = ofEpisode = [.. moduleNames.Select(_ => new double[names.Length])];
            }

            ofEpisode[module][synergy] = table.Number(row, columns[3]);
        }

        return [.. byEpisode.Values];
    }
}
