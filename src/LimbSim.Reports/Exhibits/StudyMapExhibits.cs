namespace LimbSim.Reports;

/// <summary>The heat maps of a study, each with a panel for every method.</summary>
internal static class StudyMapExhibits
{
    private const double LeastRange = 1e-3;

    // Past these, a cell has room for one digit fewer.
    private const double WideValue = 30;
    private const int MostRoomyColumns = 9;

    public static IEnumerable<Exhibit> All(StudyOutcome outcome, Sensitivity sensitivity)
    {
        if (sensitivity.Workspace is { } workspace)
        {
            yield return Workspace(outcome, workspace);
        }

        foreach (FactorMap map in sensitivity.Maps)
        {
            yield return Factors(outcome, map);
        }
    }

    private static Exhibit Workspace(StudyOutcome outcome, WorkspaceMap map)
    {
        var axes = new Panel("", "Hand x (m)", "Hand y (m)") { XNames = Metres(map.XsM), YNames = Metres(map.YsM) };
        string caption = Invariant(
            $"The mean by where the hand rests, in squares of {100 * WorkspaceMap.SquareM:F0} cm. "
                + $"The shoulder is at 0, 0."
        );
        return Heats(outcome, "workspace", caption, axes, map.Means);
    }

    private static Exhibit Factors(StudyOutcome outcome, FactorMap map)
    {
        string acrossKey = map.First.Factor.Key;
        string downKey = map.Second.Factor.Key;
        var axes = new Panel("", acrossKey, downKey) { XNames = map.First.Names, YNames = map.Second.Names };
        string name = Invariant($"map-{map.First.Index + 1}-{map.Second.Index + 1}");
        string caption = $"The mean for {acrossKey} and {downKey} together. A blank cell has no finished run.";
        return Heats(outcome, name, caption, axes, map.Means);
    }

    /// <summary>
    /// Each method's grid on the same named <paramref name="axes"/>, and on one scale that holds the bar.
    /// </summary>
    private static Exhibit Heats(StudyOutcome outcome, string name, string caption, Panel axes, double[][][] grids)
    {
        var shown = new Spread([outcome.Bar, .. grids.SelectMany(grid => grid).SelectMany(row => row)]);
        double most = Math.Max(shown.Most, shown.Least + LeastRange);
        string format = CellFormat(shown.Most, axes.XNames!.Count);
        int heightOfTitle = 110 + (7 * axes.YTitle.Length);
        int heightOfRows = Math.Max(230, 110 + (24 * axes.YNames!.Count));
        return new(name, caption, [.. outcome.Design.Methods.Zip(grids, PanelOf)])
        {
            Columns = Math.Min(2, grids.Length),
            PanelHeight = Math.Max(heightOfTitle, heightOfRows),
        };

        Panel PanelOf(string method, double[][] grid) =>
            axes with
            {
                Title = method,
                Heat = new(MetricTitles.Of(outcome.Metric), grid, shown.Least, most, format),
            };
    }

    private static string CellFormat(double most, int columns)
    {
        int decimals = most > 1 ? 1 : 2;
        bool isCrowded = most >= WideValue || columns > MostRoomyColumns;
        return Invariant($"F{(isCrowded ? decimals - 1 : decimals)}");
    }

    private static string[] Metres(double[] positionsM) => [.. positionsM.Select(metres => Invariant($"{metres:0.#}"))];
}
