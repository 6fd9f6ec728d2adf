using OxyPlot;
using OxyPlot.Axes;

namespace LimbSim.Reports;

/// <summary>Draws an exhibit: its panels in a grid, under one legend.</summary>
internal static class ExhibitFigure
{
    private const double LegendRowHeight = 22;
    private const double LegendSlack = 14;
    private const double ScaleHeight = 66;
    private const double ScaleWidth = 380;
    private const int ScaleSteps = 24;

    public static Figure Draw(Exhibit exhibit, string prefix = "") =>
        Figure.Of(prefix + exhibit.Name, Lay(exhibit).Parts, exhibit.Caption);

    public static Drawing Lay(Exhibit exhibit)
    {
        var parts = new List<(PlotModel Model, OxyRect Place)>();
        IEnumerable<Curve> curves = exhibit.Panels.SelectMany(panel => panel.Curves);
        Curve[] titled = [.. curves.Where(curve => curve.Title is not null).DistinctBy(curve => curve.Title)];
        double legendHeight = 0;
        if (titled.Length > 0)
        {
            legendHeight = LegendHeight(titled);
            parts.Add((Legend(titled), new(0, 0, Figure.FullWidth, legendHeight)));
        }

        double width = (double)Figure.FullWidth / exhibit.Columns;
        double height = exhibit.PanelHeight;
        foreach ((int index, Panel panel) in exhibit.Panels.Index())
        {
            (int row, int column) = Math.DivRem(index, exhibit.Columns);
            parts.Add(
                (PanelPlot.Of(panel, width, height), new(column * width, legendHeight + (row * height), width, height))
            );
        }

        if (SharedHeat(exhibit.Panels) is { } heat)
        {
            parts.Add(
                (Scale(heat), new((Figure.FullWidth - ScaleWidth) / 2, parts[^1].Place.Bottom, ScaleWidth, ScaleHeight))
            );
        }

        return new(parts);
    }

    /// <summary>The first panel's heat, if every panel has the same range of it.</summary>
    private static Heat? SharedHeat(Panel[] panels) =>
        panels[0].Heat is { } heat
        && panels.All(panel => panel.Heat?.Least == heat.Least && panel.Heat?.Most == heat.Most)
            ? heat
            : null;

    private static double LegendHeight(Curve[] curves)
    {
        const double symbolWidth = 56;
        const double letterWidth = 8;
        const double rowWidth = Figure.FullWidth - 120;
        double totalWidth = curves.Sum(curve => symbolWidth + (letterWidth * curve.Title!.Length));
        return LegendSlack + (LegendRowHeight * Math.Ceiling(totalWidth / rowWidth));
    }

    private static PlotModel Legend(Curve[] curves)
    {
        PlotModel model = Chart.New(Chart.Hidden(AxisPosition.Bottom), Chart.Hidden(AxisPosition.Left));
        model.Padding = new(40, 0, 0, 0);
        model.PlotMargins = new(0);
        model.Legends[0].LegendPlacement = OxyPlot.Legends.LegendPlacement.Inside;
        model.Legends[0].LegendMargin = 4;
        foreach (Curve curve in curves)
        {
            model.Series.Add(CurveSeries.Of(curve with { X = [], Y = [] }));
            model.Series[^1].Title = Chart.Label(curve.Title!, longest: int.MaxValue);
        }

        return model;
    }

    private static PlotModel Scale(Heat heat)
    {
        PlotModel model = Chart.New(
            Chart.Axis(AxisPosition.Bottom, heat.Title, heat.Least, heat.Most),
            Chart.Hidden(AxisPosition.Left, 0, 1)
        );
        model.Padding = new(20, 2, 20, 2);
        model.Axes[0].AxisTitleDistance = 2;
        model.Series.Add(Chart.Bars(null, Palette.Ink, Enumerable.Range(0, ScaleSteps).Select(Swatch)));
        return model;

        // Each overlaps the next a little, so that no white line shows between them.
        OxyPlot.Series.RectangleBarItem Swatch(int step)
        {
            double from = double.Lerp(heat.Least, heat.Most, (double)step / ScaleSteps);
            double to = double.Lerp(heat.Least, heat.Most, (step + 1.05) / ScaleSteps);
            return new(from, 0, to, 1) { Color = Palette.Shade((step + 0.5) / ScaleSteps) };
        }
    }
}
