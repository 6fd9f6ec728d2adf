namespace LimbSim.Validation;

/// <summary>The metric by where the hand rests, in squares about the shoulder.</summary>
/// <param name="XsM">The squares' centres, rising.</param>
/// <param name="YsM">Likewise, but falling.</param>
/// <param name="Means">By method, y and x; NaN where the hand never rests.</param>
internal sealed record WorkspaceMap(double[] XsM, double[] YsM, double[][][] Means)
{
    public const double SquareM = 0.1;

    private const string PostureKey = "limb.rest_deg";

    /// <summary>One for each scenario, all over the same squares; null unless the study varies the posture.</summary>
    public static WorkspaceMap[]? OfEach(StudyOutcome[] outcomes)
    {
        if (!outcomes[0].Design.VariedKeys.Any(IsOfPosture))
        {
            return null;
        }

        ILookup<(int X, int Y), int>[] cellsBySquare = [.. outcomes.Select(CellsBySquare)];
        (int X, int Y)[] squares = [.. cellsBySquare.SelectMany(lookup => lookup).Select(square => square.Key)];
        int[] xs = [.. LeastToMost(squares.Select(square => square.X))];
        int[] ys = [.. LeastToMost(squares.Select(square => square.Y)).Reverse()];
        return [.. outcomes.Zip(cellsBySquare, (outcome, cells) => Of(outcome, cells, xs, ys))];
    }

    private static WorkspaceMap Of(StudyOutcome outcome, ILookup<(int X, int Y), int> cellsBySquare, int[] xs, int[] ys)
    {
        return new(InMetres(xs), InMetres(ys), [.. outcome.Methods.Select(GridOf)]);

        double[][] GridOf(int method) => [.. ys.Select(y => RowOf(method, y))];

        double[] RowOf(int method, int y) => [.. xs.Select(x => MeanOver(method, cellsBySquare[(x, y)]))];

        double MeanOver(int method, IEnumerable<int> cells) =>
            MeanEstimate.MeanOf(cells.Select(cell => outcome.CellMean(method, cell)));
    }

    private static ILookup<(int X, int Y), int> CellsBySquare(StudyOutcome outcome)
    {
        var arm = new Arm(outcome.Scenario.Resolved.Limb);
        return outcome.Cells.ToLookup(cell => SquareOf(arm, outcome, cell));
    }

    private static (int X, int Y) SquareOf(Arm arm, StudyOutcome outcome, int cell)
    {
        IEnumerable<Setting> posture = outcome.Design.SettingsOf(cell).Where(setting => IsOfPosture(setting.Key));
        Scenario posed = SettingsBinder.Apply(outcome.Scenario.Resolved, posture);
        (double xM, double yM) = arm.Hand(posed.Limb.RestDeg.InRadians);
        return ((int)Math.Round(xM / SquareM), (int)Math.Round(yM / SquareM));
    }

    private static bool IsOfPosture(string key) => key.StartsWith(PostureKey, StringComparison.Ordinal);

    private static IEnumerable<int> LeastToMost(IEnumerable<int> values) =>
        Enumerable.Range(values.Min(), values.Max() - values.Min() + 1);

    private static double[] InMetres(int[] squares) => [.. squares.Select(square => square * SquareM)];
}
