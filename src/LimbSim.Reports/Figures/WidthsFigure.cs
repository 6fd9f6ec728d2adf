using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Histograms of burst widths, recovered beside true.</summary>
internal static class WidthsFigure
{
    private static readonly double[] BinWidthsMs = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000];

    public static Figure Draw(IReadOnlyList<(string Method, BurstTiming Found)> timings, SynergySet? truth)
    {
        double[] trueMs = [.. (truth?.Bursts ?? []).Select(burst => burst.FwhmMs)];
        double[] allMs = Stats.Sorted([
            .. trueMs,
            .. timings.SelectMany(timing => timing.Found.Bursts).Select(burst => burst.FwhmMs),
        ]);
        double endMs = Math.Max(2 * Stats.Quantile(allMs, 0.5), 1.1 * Stats.Quantile(allMs, 0.99));
        double binMs = BinWidthsMs.FirstOrDefault(width => endMs / width <= (allMs.Length > 200 ? 60 : 30), endMs / 30);
        int bins = (int)Math.Ceiling(endMs / binMs);
        PlotModel model = Chart.New(Chart.Axis(AxisPosition.Left, "Bursts (count)", 0));
        model.Axes[0].MaximumPadding = 0.05;
        model.Axes[0].MinimumMajorStep = 1;
        bool hasTruth = trueMs.Length > 0;
        foreach ((int panel, (string method, BurstTiming found)) in timings.Index())
        {
            LinearAxis axis = Chart.Axis(AxisPosition.Bottom, "Width at half maximum (ms)", 0, bins * binMs);
            string key = Chart.AddPanel(model, panel, timings.Count, axis, method, gapShare: 0.08);
            bool inLegend = hasTruth && panel == 0;
            IEnumerable<RectangleBarItem> foundBars = Bars(
                found.Bursts.Select(burst => burst.FwhmMs),
                hasTruth ? 0.5 : 0.04,
                0.96
            );
            model.Series.Add(
                Chart.Bars(inLegend ? "True, as realised" : null, Palette.Truth, Bars(trueMs, 0.04, 0.5), key)
            );
            model.Series.Add(Chart.Bars(inLegend ? "Recovered" : null, Palette.Estimate, foundBars, key));
        }

        return Figure.Of(
            "burst-widths",
            model,
            300,
            Invariant($"The width of every burst, in bins of {binMs:G4} ms. The last bin takes in any that are wider.")
        );

        IEnumerable<RectangleBarItem> Bars(IEnumerable<double> widthsMs, double left, double right)
        {
            int BinOf(double widthMs) => Math.Min((int)(widthMs / binMs), bins - 1);
            foreach ((int bin, int count) in widthsMs.CountBy(BinOf).OrderBy(each => each.Key))
            {
                yield return new((bin + left) * binMs, 0, (bin + right) * binMs, count);
            }
        }
    }
}
