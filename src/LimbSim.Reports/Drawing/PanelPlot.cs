using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Draws one panel of an exhibit.</summary>
internal static class PanelPlot
{
    public static PlotModel Of(Panel panel, double width, double height)
    {
        PlotModel model = Chart.New(
            AxisOf(
                AxisPosition.Bottom,
                panel.XTitle,
                panel.XRange,
                panel.XNames,
                panel.LogX,
                panel.Curves.SelectMany(curve => curve.X)
            ),
            AxisOf(
                AxisPosition.Left,
                panel.YTitle,
                panel.YRange,
                panel.YNames,
                panel.LogY,
                panel.Curves.SelectMany(curve => curve.Y)
            )
        );
        (model.Title, model.TitleFontSize, model.TitlePadding, model.ClipTitle) = (
            panel.Title.Length > 0 ? Chart.Label(panel.Title, longest: 48) : null,
            13,
            3,
            false
        );
        FitTitles(model, panel, width, height);
        model.PlotType = panel.HasEqualScales ? PlotType.Cartesian : PlotType.XY;
        Curve[] bars = [.. panel.Curves.Where(curve => curve.Kind is CurveKind.Bars or CurveKind.SidewaysBars)];
        if (bars.Length > 0)
        {
            // Bars stand on their axis, unless some go below zero.
            model.Axes[bars[0].Kind == CurveKind.Bars ? 1 : 0].MinimumPadding = 0;
        }

        if (panel.Heat is { } heat)
        {
            AddHeat(model, heat);
        }

        foreach (Curve curve in panel.Curves)
        {
            AddInterval(model, curve);
            model.Series.Add(SeriesOf(curve, Math.Max(0, Array.IndexOf(bars, curve)), bars.Length));
            AddArrows(model, curve);
        }

        return model;
    }

    /// <summary>Bars share each position with <paramref name="slots"/> series, of which this is number <paramref name="slot"/>.</summary>
    public static Series SeriesOf(Curve curve, int slot, int slots)
    {
        OxyColor color = ColorOf(curve);
        IEnumerable<DataPoint> points = curve.X.Zip(curve.Y, (x, y) =>
            double.IsFinite(x) && double.IsFinite(y) ? new DataPoint(x, y) : DataPoint.Undefined
        );
        if (curve.Kind is CurveKind.Bars or CurveKind.SidewaysBars)
        {
            double step = curve is { Kind: CurveKind.Bars, X.Length: > 1 } ? curve.X[1] - curve.X[0] : 1,
                from = 0.84 * step * (((double)slot / slots) - 0.5),
                to = from + (0.84 * step / slots);
            return Chart.Bars(
                null,
                color,
                points
                    .Where(point => point.IsDefined())
                    .Select(point =>
                        curve.Kind == CurveKind.Bars
                            ? new RectangleBarItem(point.X + from, 0, point.X + to, point.Y)
                            : new RectangleBarItem(0, point.Y + from, point.X, point.Y + to)
                    )
            );
        }

        LineSeries line = curve.Kind is CurveKind.MarkedLine or CurveKind.Points
            ? Chart.Marked(null, curve.Index, points, color)
            : Chart.Line(null, color, points, thickness: 1.3);
        line.LineStyle = curve.Kind switch
        {
            CurveKind.Dashed => LineStyle.Dash,
            CurveKind.Points or CurveKind.Arrows => LineStyle.None,
            _ => LineStyle.Solid,
        };
        (line.MarkerSize, line.MarkerFill) =
            curve.X.Length > 100 ? (2, OxyColor.FromAColor(130, color)) : (line.MarkerSize, color);
        return line;
    }

    /// <summary>A title is centred on the plot, which the other axis pushes aside, so a long one is set smaller.</summary>
    private static void FitTitles(PlotModel model, Panel panel, double width, double height)
    {
        const double axisRoom = 64,
            leastSize = 9;
        var measure = new TextMeasure();
        double Length(string? text, double weight = FontWeights.Normal) =>
            measure.MeasureText(text ?? "", Chart.Fonts, 13, weight).Width;
        double Size(double length, double room) =>
            Math.Clamp(Math.Floor(13 * room / Math.Max(1, length)), leastSize, 13);
        double room = width - (panel.YNames?.Max(name => Length(Chart.Label(name)) + 36) ?? axisRoom);
        bool isOverAll = Length(model.Title, FontWeights.Bold) > room;
        model.TitleHorizontalAlignment = isOverAll
            ? TitleHorizontalAlignment.CenteredWithinView
            : TitleHorizontalAlignment.CenteredWithinPlotArea;
        model.TitleFontSize = Size(Length(model.Title, FontWeights.Bold), width - 8);
        (model.Axes[0].TitleFontSize, model.Axes[1].TitleFontSize) = (
            Size(Length(model.Axes[0].Title), room),
            Size(Length(model.Axes[1].Title), height - (axisRoom / 2))
        );
    }

    private static OxyColor ColorOf(Curve curve) =>
        curve.Role switch
        {
            CurveRole.Truth => Palette.Truth,
            CurveRole.Estimate => Palette.Estimate,
            CurveRole.Reference => Palette.Reference,
            _ => Palette.Nth(curve.Index),
        };

    private static Axis AxisOf(
        AxisPosition side,
        string title,
        (double Least, double Most) range,
        IReadOnlyList<string>? names,
        bool isLog,
        IEnumerable<double> values
    )
    {
        Axis axis =
            names is not null ? Chart.Names(side, title, names)
            : isLog ? Chart.Styled(new LogarithmicAxis(), side, title, range.Least, range.Most)
            : Chart.Axis(side, title, range.Least, range.Most);
        (axis.MinimumPadding, axis.MaximumPadding, axis.ClipTitle) = (0.04, 0.04, false);
        axis.MinimumMajorStep =
            names is null && !isLog && values.Count(double.IsInteger) > 0.7 * values.Count() ? 1 : 0;
        axis.Angle =
            side == AxisPosition.Bottom
            && names?.Sum(name => name.Length + 1) > 44
            && names.All(name => name.Length > 0)
                ? -35
                : 0;
        return axis;
    }

    private static void AddInterval(PlotModel model, Curve curve)
    {
        if (curve.Interval is var (low, high))
        {
            model.Series.Add(
                Chart.Line(
                    null,
                    OxyColor.FromAColor(150, ColorOf(curve)),
                    curve
                        .X.SelectMany(
                            (x, i) => new DataPoint[] { new(x, low[i]), new(x, high[i]), DataPoint.Undefined }
                        )
                        .Where(point => double.IsFinite(point.Y) || double.IsNaN(point.X)),
                    thickness: 1.2
                )
            );
        }
    }

    private static void AddArrows(PlotModel model, Curve curve)
    {
        if (curve.Tips is not var (tipsX, tipsY))
        {
            return;
        }

        // Unseen, so that the axes take in the tips.
        model.Series.Add(SeriesOf(curve with { X = tipsX, Y = tipsY }, 0, 1));
        for (int i = 0; i < tipsX.Length; i++)
        {
            model.Annotations.Add(
                new ArrowAnnotation
                {
                    StartPoint = new(curve.X[i], curve.Y[i]),
                    EndPoint = new(tipsX[i], tipsY[i]),
                    Color = ColorOf(curve),
                    StrokeThickness = 1,
                    HeadLength = 5,
                    HeadWidth = 2,
                }
            );
        }
    }

    private static void AddHeat(PlotModel model, Heat heat)
    {
        double half = heat.Format is null ? 0.51 : 0.485;
        (int X, int Y, double Share, double Value)[] cells =
        [
            .. heat
                .Rows.SelectMany(
                    (row, y) =>
                        row.Select(
                            (value, x) =>
                                (x, y, Math.Clamp((value - heat.Least) / (heat.Most - heat.Least), 0, 1), value)
                        )
                )
                .Where(cell => double.IsFinite(cell.value)),
        ];
        model.Series.Add(
            Chart.Bars(
                null,
                Palette.Ink,
                cells
                    .Where(cell => heat.Format is not null || cell.Share > 0)
                    .Select(cell => new RectangleBarItem(cell.X - half, cell.Y - half, cell.X + half, cell.Y + half)
                    {
                        Color = Palette.Shade(cell.Share),
                    })
            )
        );
        model.PlotAreaBorderThickness = new(heat.Format is null ? 1 : 0);
        model.PlotAreaBorderColor = Palette.Faint;
        foreach ((int x, int y, double share, double value) in cells.Where(_ => heat.Format is not null))
        {
            model.Annotations.Add(
                new TextAnnotation
                {
                    Text = value.ToString(heat.Format, CultureInfo.InvariantCulture),
                    TextPosition = new(x, y),
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    TextColor = share > 0.55 ? OxyColors.White : Palette.Ink,
                    StrokeThickness = 0,
                    FontSize = 12,
                }
            );
        }
    }
}
