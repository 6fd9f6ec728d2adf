using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>A recording's fingerprint as lines across those of the built-in scenarios and the real records.</summary>
internal static class FingerprintFigure
{
    private const double RowHeight = 18;

    private static readonly Measure[] Measures =
    [
        new("Unshared variance", "Share of variance (0–1)", fingerprint => fingerprint.UnsharedVariance),
        new("Memory", "Autocorrelation at 100 ms", fingerprint => fingerprint.Memory),
        new("Floor", "5th over 99th percentile", fingerprint => fingerprint.Floor),
    ];

    public static Figure Draw(Fingerprint fingerprint)
    {
        Landmark[] rows = [.. Landmarks.All.OrderBy(row => row.IsReal).ThenBy(row => row.Fingerprint.UnsharedVariance)];
        PlotModel model = Chart.New(Chart.Names(AxisPosition.Left, null, [.. rows.Select(row => row.Name)]));
        model.Axes[0].MajorGridlineStyle = LineStyle.Solid;
        foreach ((int panel, Measure measure) in Measures.Index())
        {
            double? own = measure.Of(fingerprint);
            double[] values = [0, own ?? 0, .. rows.Select(row => measure.Of(row.Fingerprint) ?? 0)];
            double margin = 0.06 * (values.Max() - values.Min());
            LinearAxis axis = Chart.Axis(
                AxisPosition.Bottom,
                measure.Unit,
                values.Min() - margin,
                values.Max() + margin
            );
            string key = Chart.AddPanel(model, panel, Measures.Length, axis, measure.Name, gapShare: 0.1);
            bool inLegend = panel == 0;
            model.Series.Add(Dots(inLegend ? "Built-in scenarios" : null, rows, measure, areReal: false, key));
            model.Series.Add(Dots(inLegend ? "Real records" : null, rows, measure, areReal: true, key));
            if (own is { } x)
            {
                DataPoint[] ends = [new(x, -0.5), new(x, rows.Length - 0.5)];
                LineSeries line = Chart.Line(inLegend ? "This recording" : null, Palette.Estimate, ends, thickness: 2);
                line.XAxisKey = key;
                model.Series.Add(line);
            }
        }

        const string caption =
            "This recording's fingerprint among known ones. The real records are by Santuz and colleagues "
            + "(walking), Durandau, Farina and Sartori (treadmill), Falisse and colleagues (cerebral palsy), "
            + "and the pyomeca project (shoulder).";
        return Figure.Of("fingerprint", model, 120 + (RowHeight * rows.Length), caption);
    }

    private static LineSeries Dots(string? title, Landmark[] rows, Measure measure, bool areReal, string axisKey)
    {
        IEnumerable<DataPoint> points = rows.Index()
            .Where(row => row.Item.IsReal == areReal)
            .Select(row => new DataPoint(measure.Of(row.Item.Fingerprint) ?? 0, row.Index));
        LineSeries dots = Chart.Marked(title, areReal ? 1 : 0, points);
        dots.LineStyle = LineStyle.None;
        dots.XAxisKey = axisKey;
        return dots;
    }

    private sealed record Measure(string Name, string Unit, Func<Fingerprint, double?> Of);
}
