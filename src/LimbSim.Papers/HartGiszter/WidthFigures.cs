namespace LimbSim.Papers;

/// <summary>Recovered against true width.</summary>
internal static class WidthFigures
{
    private const double LeastMs = 50;
    private const double MostMs = 550;

    public static Exhibit Of(WidthResults results) =>
        new(
            "calibration",
            "Recovered against true width: mean and range over seeds. "
                + "The control has no bursts, only noise smoothed over that width.",
            PanelOf("Pulses", "True width (ms)", results.WidthsMs, results.Pulsed),
            PanelOf("Control: no bursts", "Smoothing width (ms)", results.WidthsMs, results.Smooth)
        )
        {
            PanelHeight = 360,
        };

    private static Panel PanelOf(string title, string xTitle, double[] widthsMs, WidthReading[][] readings)
    {
        Curve CurveOf(string method, Func<WidthReading, double?> readMs) =>
            Curve.Of(method, widthsMs, readings.Select(seeds => Spread.Of(seeds, readMs)));

        Curve exact = Curve.Guide("Exact", LeastMs, LeastMs, MostMs, MostMs);
        Curve bestBasis = CurveOf("Best basis", reading => reading.BestBasisMs);
        Curve pursuit = CurveOf("Matching pursuit", reading => reading.PursuitMs) with { Index = 1 };
        Curve continuous = CurveOf("Continuous fit", reading => reading.ContinuousMs) with
        {
            Role = CurveRole.Estimate,
            Index = 2,
        };
        return new(title, xTitle, "Recovered width (ms)", exact, bestBasis, pursuit, continuous)
        {
            XRange = (LeastMs, MostMs),
            YRange = (0, 750),
        };
    }
}
