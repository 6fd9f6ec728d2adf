namespace LimbSim.Reports;

/// <summary>The heat maps of a study, each with a panel for every method on every scenario.</summary>
internal static class StudyMapExhibits
{
    private const double LeastRange = 1e-3;

    // Past these, a cell has room for one digit fewer.
    private const double WideValue = 30;
    private const int MostRoomyColumns = 9;

    private const int MostColumns = 3;

    public static IEnumerable<Exhibit> All(MetricSummary summary)
    {
        Sensitivity first = summary.Scenarios[0].Sensitivity;
        if (first.Workspace is { } workspace)
        {
            yield return Workspace(summary, workspace);
        }

        foreach ((int index, FactorMap map) in first.Maps.Index())
        {
            yield return Factors(summary, map, index);
        }
    }

    /// <summary>The mean against each factor, with a row for each rival: for more of them than curves can show.</summary>
    public static Exhibit ByRival(MetricSummary summary)
    {
        const string caption = "The mean against each factor, with the others averaged.";
        var rivals = new Rivals(summary);
        (ScenarioSummary Scenario, FactorAxis Axis)[] grids =
        [
            .. from axis in summary.Axes from scenario in summary.Scenarios select (scenario, axis),
        ];
        var shown = new Spread([summary.Bar, .. grids.SelectMany(RowsOf).SelectMany(row => row)]);
        return new("factors", caption, [.. grids.Select(PanelOf)])
        {
            Columns = Math.Min(2, grids.Length),
            PanelHeight = 90 + (22 * summary.Methods.Count),
        };

        static double[] MeansOf(MeanEstimate[] levels) => [.. levels.Select(level => level.Mean)];

        static double[][] RowsOf((ScenarioSummary Scenario, FactorAxis Axis) grid) =>
            [.. grid.Scenario.Sensitivity.Effects[grid.Axis.Index].Means.Select(MeansOf)];

        Panel PanelOf((ScenarioSummary Scenario, FactorAxis Axis) grid)
        {
            string title = summary.HasSeveralScenarios ? grid.Scenario.Label : "";
            string format = CellFormat(shown.Most, grid.Axis.LevelCount);
            double most = Math.Max(shown.Most, shown.Least + LeastRange);
            return new(title, KeyWords.Of(grid.Axis).Title, Words.Capital(rivals.Kind))
            {
                XNames = grid.Axis.Names,
                YNames = [.. summary.Methods.Select(rivals.Label)],
                Heat = new(MetricWords.Of(summary.Metric).Title, RowsOf(grid), shown.Least, most, format),
            };
        }
    }

    private static Exhibit Workspace(MetricSummary summary, WorkspaceMap map)
    {
        var axes = new Panel("", "Hand x (m)", "Hand y (m)") { XNames = Metres(map.XsM), YNames = Metres(map.YsM) };
        string caption = Invariant(
            $"The mean by where the hand rests, in squares of {100 * WorkspaceMap.SquareM:F0} cm. "
                + $"The shoulder is at 0, 0."
        );
        return Heats(summary, "workspace", caption, axes, sensitivity => sensitivity.Workspace!.Means);
    }

    private static Exhibit Factors(MetricSummary summary, FactorMap map, int index)
    {
        KeyWords across = KeyWords.Of(map.First);
        KeyWords down = KeyWords.Of(map.Second);
        var axes = new Panel("", across.Title, down.Title) { XNames = map.First.Names, YNames = map.Second.Names };
        string name = Invariant($"map-{map.First.Index + 1}-{map.Second.Index + 1}");
        string caption = $"The mean by {across.Name} and {down.Name} together. A blank cell has no finished run.";
        return Heats(summary, name, caption, axes, sensitivity => sensitivity.Maps[index].Means);
    }

    /// <summary>
    /// Every grid on the same named <paramref name="axes"/>, and on one scale that holds the bar. A method's scenarios
    /// are neighbours.
    /// </summary>
    private static Exhibit Heats(
        MetricSummary summary,
        string name,
        string caption,
        Panel axes,
        Func<Sensitivity, double[][][]> gridsOfMethods
    )
    {
        (string Title, double[][] Rows)[] grids = [.. TitledGrids(summary, gridsOfMethods)];
        var shown = new Spread([summary.Bar, .. grids.SelectMany(grid => grid.Rows).SelectMany(row => row)]);
        double most = Math.Max(shown.Most, shown.Least + LeastRange);
        string format = CellFormat(shown.Most, axes.XNames!.Count);
        int heightOfTitle = 110 + (7 * axes.YTitle.Length);
        int heightOfRows = Math.Max(230, 110 + (24 * axes.YNames!.Count));
        return new(name, caption, [.. grids.Select(PanelOf)])
        {
            Columns = summary.Scenarios.Length % MostColumns == 0 ? MostColumns : Math.Min(2, grids.Length),
            PanelHeight = Math.Max(heightOfTitle, heightOfRows),
        };

        Panel PanelOf((string Title, double[][] Rows) grid) =>
            axes with
            {
                Title = grid.Title,
                Heat = new(MetricWords.Of(summary.Metric).Title, grid.Rows, shown.Least, most, format),
            };
    }

    private static IEnumerable<(string Title, double[][] Rows)> TitledGrids(
        MetricSummary summary,
        Func<Sensitivity, double[][][]> gridsOfMethods
    )
    {
        foreach ((int method, string name) in summary.Methods.Index())
        {
            foreach (ScenarioSummary scenario in summary.Scenarios)
            {
                string title = new Rivals(summary).LabelOn(name, scenario.Label);
                yield return (title, gridsOfMethods(scenario.Sensitivity)[method]);
            }
        }
    }

    private static string CellFormat(double most, int columns)
    {
        int decimals = most > 1 ? 1 : 2;
        bool isCrowded = most >= WideValue || columns > MostRoomyColumns;
        return Invariant($"F{(isCrowded ? decimals - 1 : decimals)}");
    }

    private static string[] Metres(double[] positionsM) => [.. positionsM.Select(metres => Invariant($"{metres:0.#}"))];
}
