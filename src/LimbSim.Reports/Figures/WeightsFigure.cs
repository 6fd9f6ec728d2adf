using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Each synergy's weights as bars, the true ones beside the recovered.</summary>
internal static class WeightsFigure
{
    private const int MostPanels = 8;

    public static IEnumerable<Figure> Draw(
        string name,
        SynergyWeights found,
        SynergyWeights? truth,
        SynergyColumn[] columns,
        string caption
    )
    {
        double[][]? known = truth?.WithMuscles(found.Muscles, "the truth").Columns;
        (string Heading, double[]? True, double[]? Found)[] panels =
        [
            .. columns.Select(column =>
            {
                double[]? actual = column.TrueIndex is { } t && known is not null ? Vectors.Unit(known[t]) : null;
                double[]? estimate = column.FoundIndex is { } f ? Vectors.Unit(found[f]) : null;
                estimate =
                    actual is not null && estimate is not null && Vectors.Dot(actual, estimate) < 0
                        ? Vectors.Scaled(estimate, -1)
                        : estimate;
                return (
                    column.Label + (column.Pair?.WeightAngleDeg is { } angle ? Invariant($": {angle:F1}°") : ""),
                    actual,
                    estimate
                );
            }),
        ];
        double lowest = panels.Min(panel => Math.Min(0, Math.Min(panel.True?.Min() ?? 0, panel.Found?.Min() ?? 0)));
        int perRow = (int)Math.Ceiling(panels.Length / Math.Ceiling((double)panels.Length / MostPanels));
        return panels
            .Chunk(perRow)
            .Select(
                (row, index) =>
                    Figure.Of(
                        index == 0 ? name : Invariant($"{name}-{index + 1}"),
                        Plot(found.Muscles, row, Math.Max(perRow, 3), lowest, truth is not null),
                        Math.Max(200, (truth is null ? 80 : 110) + (found.Muscles.Count * (truth is null ? 19 : 24))),
                        index == 0 ? caption : "Continued."
                    )
            );
    }

    private static PlotModel Plot(
        IReadOnlyList<string> muscles,
        (string Heading, double[]? True, double[]? Found)[] panels,
        int slots,
        double lowest,
        bool hasTruth
    )
    {
        PlotModel model = Chart.New(Chart.Names(AxisPosition.Left, "Muscle", muscles));
        foreach ((int index, (string heading, double[]? actual, double[]? estimate)) in panels.Index())
        {
            LinearAxis axis = Chart.Axis(AxisPosition.Bottom, "Weight (0–1)", lowest, 1);
            (axis.MajorStep, axis.MinorStep, axis.MajorGridlineStyle) = (lowest < -0.3 ? 1 : 0.5, 0.5, LineStyle.Solid);
            axis.Title = lowest < -0.05 ? "Weight (±1)" : axis.Title;
            string key = Chart.AddPanel(model, index, slots, axis, Chart.Label(heading));
            bool inLegend = hasTruth && index == 0;
            model.Series.Add(Chart.Bars(inLegend ? "True" : null, Palette.Truth, Bars(actual, -0.38, 0), key));
            model.Series.Add(
                Chart.Bars(
                    inLegend ? "Recovered" : null,
                    Palette.Estimate,
                    Bars(estimate, hasTruth ? 0 : -0.36, 0.38),
                    key
                )
            );
        }

        return model;
    }

    private static IEnumerable<RectangleBarItem> Bars(double[]? weights, double above, double below) =>
        (weights ?? []).Select((weight, muscle) => new RectangleBarItem(0, muscle + above, weight, muscle + below));
}
