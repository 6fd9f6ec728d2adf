using OxyPlot;
using OxyPlot.Axes;

namespace LimbSim.Reports;

/// <summary>Draws an exhibit: its panels in a grid, under one legend.</summary>
internal static class ExhibitFigure
{
    private const double LegendRowHeight = 22,
        LegendSlack = 14,
        ScaleHeight = 46,
        ScaleWidth = 380;
    private const int ScaleSteps = 24;

    public static Figure Draw(Exhibit exhibit, string prefix = "")
    {
        var parts = new List<(PlotModel Model, OxyRect Place)>();
        double top = 0,
            width = (double)Figure.FullWidth / exhibit.Columns;
        Curve[] titled =
        [
            .. exhibit
                .Panels.SelectMany(panel => panel.Curves)
                .Where(curve => curve.Title is not null)
                .DistinctBy(curve => curve.Title),
        ];
        if (titled.Length > 0)
        {
            top =
                LegendSlack
                + (
                    LegendRowHeight
                    * Math.Ceiling(titled.Sum(curve => 56 + (8.0 * curve.Title!.Length)) / (Figure.FullWidth - 120))
                );
            parts.Add((Legend(titled), new(0, 0, Figure.FullWidth, top)));
        }

        parts.AddRange(
            exhibit.Panels.Select(
                (panel, i) =>
                    (
                        PanelPlot.Of(panel, width, exhibit.PanelHeight),
                        new OxyRect(
                            i % exhibit.Columns * width,
                            top + (i / exhibit.Columns * exhibit.PanelHeight),
                            width,
                            exhibit.PanelHeight
                        )
                    )
            )
        );
        if (
            exhibit.Panels[0].Heat is { } heat
            && exhibit.Panels.All(panel => (panel.Heat?.Least, panel.Heat?.Most) == (heat.Least, heat.Most))
        )
        {
            parts.Add(
                (
                    Scale(heat),
                    new((Figure.FullWidth - ScaleWidth) / 2, parts[^1].Place.Bottom, ScaleWidth, ScaleHeight + 20)
                )
            );
        }

        return Figure.Of(prefix + exhibit.Name, parts, exhibit.Caption);
    }

    private static PlotModel Legend(Curve[] curves)
    {
        PlotModel model = Chart.New(
            new LinearAxis { Position = AxisPosition.Bottom, IsAxisVisible = false },
            new LinearAxis { Position = AxisPosition.Left, IsAxisVisible = false }
        );
        (model.Padding, model.PlotMargins) = (new(40, 0, 0, 0), new(0));
        (model.Legends[0].LegendPlacement, model.Legends[0].LegendMargin) = (OxyPlot.Legends.LegendPlacement.Inside, 4);
        foreach (Curve curve in curves)
        {
            model.Series.Add(PanelPlot.SeriesOf(curve with { X = [], Y = [] }, 0, 1));
            model.Series[^1].Title = Printable.Of(curve.Title!).Replace("{", "\u200B{", StringComparison.Ordinal);
        }

        return model;
    }

    private static PlotModel Scale(Heat heat)
    {
        PlotModel model = Chart.New(
            Chart.Axis(AxisPosition.Bottom, heat.Title, heat.Least, heat.Most),
            new LinearAxis
            {
                Position = AxisPosition.Left,
                IsAxisVisible = false,
                Minimum = 0,
                Maximum = 1,
            }
        );
        (model.Padding, model.Axes[0].AxisTitleDistance) = (new(20, 2, 20, 2), 2);
        model.Series.Add(
            Chart.Bars(
                null,
                Palette.Ink,
                Enumerable
                    .Range(0, ScaleSteps)
                    .Select(step => new OxyPlot.Series.RectangleBarItem(
                        double.Lerp(heat.Least, heat.Most, (double)step / ScaleSteps),
                        0,
                        double.Lerp(heat.Least, heat.Most, (step + 1.05) / ScaleSteps),
                        1
                    )
                    {
                        Color = Palette.Shade((step + 0.5) / ScaleSteps),
                    })
            )
        );
        return model;
    }
}
