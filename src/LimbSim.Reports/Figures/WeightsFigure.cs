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
        WeightsPanel[] panels = [.. columns.Select(column => PanelOf(column, found, known))];
        double lowest = panels.Min(panel => Math.Min(0, Math.Min(panel.True?.Min() ?? 0, panel.Found?.Min() ?? 0)));
        int perRow = (int)Math.Ceiling(panels.Length / Math.Ceiling((double)panels.Length / MostPanels));
        int muscleCount = found.Muscles.Count;
        double height = Math.Max(200, truth is null ? 80 + (19 * muscleCount) : 110 + (24 * muscleCount));
        foreach ((int index, WeightsPanel[] row) in panels.Chunk(perRow).Index())
        {
            PlotModel plot = Plot(found.Muscles, row, Math.Max(perRow, 3), lowest, truth is not null);
            yield return index == 0
                ? Figure.Of(name, plot, height, caption)
                : Figure.Of(Invariant($"{name}-{index + 1}"), plot, height, "Continued.");
        }
    }

    /// <summary>Both at unit length, with the estimate's sign turned to suit the truth.</summary>
    private static WeightsPanel PanelOf(SynergyColumn column, SynergyWeights found, double[][]? known)
    {
        double[]? actual = column.TrueIndex is { } t && known is not null ? Vectors.Unit(known[t]) : null;
        double[]? estimate = column.FoundIndex is { } f ? Vectors.Unit(found[f]) : null;
        if (actual is not null && estimate is not null && Vectors.Dot(actual, estimate) < 0)
        {
            estimate = Vectors.Scaled(estimate, -1);
        }

        string angle = column.Pair?.WeightAngleDeg is { } degrees ? Invariant($": {degrees:F1}°") : "";
        return new(column.Label + angle, actual, estimate);
    }

    private static PlotModel Plot(
        IReadOnlyList<string> muscles,
        WeightsPanel[] panels,
        int slots,
        double lowest,
        bool hasTruth
    )
    {
        PlotModel model = Chart.New(Chart.Names(AxisPosition.Left, "Muscle", muscles));
        foreach ((int index, (string heading, double[]? actual, double[]? estimate)) in panels.Index())
        {
            LinearAxis axis = Chart.Axis(AxisPosition.Bottom, "Weight (0–1)", lowest, 1);
            axis.MajorStep = lowest < -0.3 ? 1 : 0.5;
            axis.MinorStep = 0.5;
            axis.MajorGridlineStyle = LineStyle.Solid;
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

    private sealed record WeightsPanel(string Heading, double[]? True, double[]? Found);
}
