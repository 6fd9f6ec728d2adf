namespace LimbSim.Papers;

/// <summary>Recovered against true width, and the sweep over grids.</summary>
internal static class WidthFigures
{
    private const double LeastMs = 50;
    private const double MostMs = 550;

    public static Exhibit Of(WidthStudy study) =>
        new(
            "calibration",
            "Recovered against true width: mean and range over seeds. The packets are best basis's, by variance.",
            PanelOf("Tidy body", study.Tidy),
            PanelOf("Lifelike body", study.Lifelike)
        )
        {
            PanelHeight = 360,
        };

    /// <summary>The dominant duration of the paper's pulses, on each grid.</summary>
    public static Table Grids(WidthStudy study)
    {
        string[] RowOf(double blockMs)
        {
            IEnumerable<string> cells =
                from results in new[] { study.Tidy, study.Lifelike }
                from weight in Enum.GetValues<PacketWeight>()
                select results.DominantMs(new(blockMs, weight)).Text("F0", " ms");
            return [Invariant($"{blockMs:N0} ms"), .. cells];
        }

        string[] header =
        [
            "Shortest block",
            "Tidy, by count",
            "Tidy, by variance",
            "Lifelike, by count",
            "Lifelike, by variance",
        ];
        return new(header, [.. PacketChoice.BlocksMs.Select(RowOf)]);
    }

    private static Panel PanelOf(string title, WidthResults results)
    {
        static double MeanTrueMs(WidthRun[] runs) => runs.Average(run => run.TrueMs);

        double[] trueMs = [.. results.ByWidth.Select(MeanTrueMs)];
        Curve CurveOf(string method, Func<WidthRun, double?> readMs, int index) =>
            Curve.Of(method, trueMs, results.ByWidth.Select(runs => Spread.Of(runs, readMs)), index);

        Curve OnGrid(double blockMs, int index) =>
            CurveOf(
                Invariant($"Blocks from {blockMs:N0} ms"),
                run => run.DominantMs(new(blockMs, PacketWeight.Variance)),
                index
            );

        Curve exact = Curve.Guide("Exact", LeastMs, LeastMs, MostMs, MostMs);
        Curve[] curves =
        [
            exact,
            OnGrid(PacketChoice.UsualBlockMs, index: 0),
            OnGrid(PacketChoice.LongBlockMs, index: 1),
            CurveOf("Continuous fit", run => run.ContinuousMs, index: 2),
        ];
        return new(title, "True width (ms)", "Recovered width (ms)", curves)
        {
            XRange = (LeastMs, MostMs),
            YRange = (0, 650),
        };
    }
}
