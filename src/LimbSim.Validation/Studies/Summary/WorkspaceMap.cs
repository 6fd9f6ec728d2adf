namespace LimbSim.Validation;

/// <summary>The metric by where the hand rests, in squares about the shoulder.</summary>
/// <param name="XsM">The squares' centres, rising.</param>
/// <param name="YsM">Likewise, but falling.</param>
/// <param name="Means">By method, y and x; NaN where the hand never rests.</param>
internal sealed record WorkspaceMap(double[] XsM, double[] YsM, double[][][] Means)
{
    public const double SquareM = 0.1;

    private const string PostureKey = "limb.rest_deg";

    /// <summary>Null unless the study varies the posture.</summary>
    public static WorkspaceMap? Of(StudyOutcome outcome)
    {
        StudyDesign design = outcome.Design;
        if (!design.VariedKeys.Any(IsOfPosture))
        {
            return null;
        }

        var arm = new Arm(design.BaseScenario.Limb);
        ILookup<(int X, int Y), int> cellsBySquare = outcome.Cells.ToLookup(cell => SquareOf(arm, design, cell));
        int[] xs = [.. LeastToMost(cellsBySquare.Select(square => square.Key.X))];
        int[] ys = [.. LeastToMost(cellsBySquare.Select(square => square.Key.Y)).Reverse()];
        return new(InMetres(xs), InMetres(ys), [.. outcome.Methods.Select(GridOf)]);

        double[][] GridOf(int method) => [.. ys.Select(y => RowOf(method, y))];

        double[] RowOf(int method, int y) => [.. xs.Select(x => MeanOver(method, cellsBySquare[(x, y)]))];

        double MeanOver(int method, IEnumerable<int> cells) =>
            MeanEstimate.MeanOf(cells.Select(cell => outcome.CellMean(method, cell)));
    }

    private static (int X, int Y) SquareOf(Arm arm, StudyDesign design, int cell)
    {
        IEnumerable<Setting> posture = design.SettingsOf(cell).Where(setting => IsOfPosture(setting.Key));
        Scenario posed = SettingsBinder.Apply(design.BaseScenario, posture);
        (double xM, double yM) = arm.Hand(posed.Limb.RestDeg.InRadians);
        return ((int)Math.Round(xM / SquareM), (int)Math.Round(yM / SquareM));
    }

    private static bool IsOfPosture(string key) => key.StartsWith(PostureKey, StringComparison.Ordinal);

    private static IEnumerable<int> LeastToMost(IEnumerable<int> values) =>
        Enumerable.Range(values.Min(), values.Max() - values.Min() + 1);

    private static double[] InMetres(int[] squares) => [.. squares.Select(square => square * SquareM)];
}
