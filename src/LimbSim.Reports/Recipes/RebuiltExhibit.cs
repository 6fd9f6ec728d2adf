namespace LimbSim.Reports;

/// <summary>Fig. 3 of Ivanenko et al. (2004): muscles beside their reconstructions from the factors.</summary>
internal static class RebuiltExhibit
{
    private const int MusclesInRow = 3;

    /// <summary>A row each for the fastest, the slowest and the most supported condition, where these differ.</summary>
    public static Exhibit Of(GaitFactors gait, IReadOnlyList<string> muscles)
    {
        GaitCondition[] extremes = [gait.BySpeed[^1], gait.BySpeed[0], gait.BySupport[^1]];
        GaitCondition[] shown = [.. extremes.DistinctBy(condition => condition.Label)];
        string rows = Wording.List(shown.Select(condition => Wording.Quote(condition.Label)));
        string ofRows = gait.Conditions.Length > 1 ? $" The rows are {rows}, each in its first recording." : "";
        string caption =
            "Muscles rebuilt from the factors of their own condition, after the paper's Fig. 3. "
            + $"From the left: the worst fit, the median and the best.{ofRows}";
        return new("reconstruction", caption, [.. shown.SelectMany(each => Row(each.Factors.Rebuilt[0], muscles))])
        {
            Columns = MusclesInRow,
            PanelHeight = 190,
        };
    }

    private static IEnumerable<Panel> Row(RebuiltMuscle[] cycle, IReadOnlyList<string> muscles)
    {
        IEnumerable<int> varying = Enumerable.Range(0, cycle.Length).Where(i => !double.IsNaN(cycle[i].Correlation));
        int[] order = [.. varying.DefaultIfEmpty(0).OrderBy(muscle => cycle[muscle].Correlation)];
        int[] chosen = [order[0], order[order.Length / 2], order[^1]];
        return chosen.Select(muscle => PanelOf(muscles[muscle], cycle[muscle]));
    }

    private static Panel PanelOf(string name, RebuiltMuscle muscle)
    {
        int points = muscle.Recorded.Length;
        double[] percent = Vectors.Scaled(Curve.Steps(points), 100.0 / points);
        Curve Line(string title, double[] values, CurveRole role) =>
            new(title, percent, values) { Kind = CurveKind.Line, Role = role };

        Curve recorded = Line("Mean cycle", muscle.Recorded, CurveRole.Reference);
        Curve rebuilt = Line("Rebuilt", muscle.Rebuilt, CurveRole.Estimate);
        string title = double.IsNaN(muscle.Correlation) ? name : Invariant($"{name}: r = {muscle.Correlation:F2}");
        return new(title, "Gait cycle (%)", "Activity (a.u.)", recorded, rebuilt) { XRange = (0, 100) };
    }
}
