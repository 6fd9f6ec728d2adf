using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Draws one curve of a panel.</summary>
internal static class CurveSeries
{
    // The share of the step between positions that their bars fill.
    private const double BarFill = 0.84;

    // With more points than this, markers are small and see-through.
    private const int MostSolidMarkers = 100;

    /// <summary>
    /// Bars share each position with <paramref name="slots"/> series, of which this is number <paramref name="slot"/>.
    /// </summary>
    public static Series Of(Curve curve, int slot = 0, int slots = 1)
    {
        IEnumerable<DataPoint> points = curve.X.Zip(curve.Y, PointAt);
        return AreBars(curve)
            ? Bars(curve, points.Where(point => point.IsDefined()), slot, slots)
            : Line(curve, points);
    }

    public static bool AreBars(Curve curve) => curve.Kind is CurveKind.Bars or CurveKind.SidewaysBars;

    public static void AddInterval(PlotModel model, Curve curve)
    {
        if (curve.Interval is not var (low, high))
        {
            return;
        }

        var points = new List<DataPoint>();
        foreach ((int i, double x) in curve.X.Index())
        {
            DataPoint[] ends = [new(x, low[i]), new(x, high[i])];
            points.AddRange(ends.Where(end => double.IsFinite(end.Y) || double.IsNaN(x)));
            points.Add(DataPoint.Undefined);
        }

        model.Series.Add(Chart.Line(null, OxyColor.FromAColor(150, ColorOf(curve)), points, thickness: 1.2));
    }

    public static void AddArrows(PlotModel model, Curve curve)
    {
        if (curve.Tips is not var (tipsX, tipsY))
        {
            return;
        }

        // Unseen, so that the axes take in the tips.
        model.Series.Add(Of(curve with { X = tipsX, Y = tipsY }));
        for (int i = 0; i < tipsX.Length; i++)
        {
            DataPoint start = new(curve.X[i], curve.Y[i]);
            DataPoint tip = new(tipsX[i], tipsY[i]);
            model.Annotations.Add(
                new ArrowAnnotation
                {
                    StartPoint = start,
                    EndPoint = tip,
                    Color = ColorOf(curve),
                    StrokeThickness = 1,
                    HeadLength = 5,
                    HeadWidth = 2,
                }
            );
        }
    }

    private static DataPoint PointAt(double x, double y) =>
        double.IsFinite(x) && double.IsFinite(y) ? new(x, y) : DataPoint.Undefined;

    private static RectangleBarSeries Bars(Curve curve, IEnumerable<DataPoint> points, int slot, int slots)
    {
        bool areUpright = curve.Kind == CurveKind.Bars;
        double step = areUpright && curve.X.Length > 1 ? curve.X[1] - curve.X[0] : 1;
        double from = BarFill * step * (((double)slot / slots) - 0.5);
        double to = from + (BarFill * step / slots);
        RectangleBarItem Upright(DataPoint point) => new(point.X + from, 0, point.X + to, point.Y);
        RectangleBarItem Sideways(DataPoint point) => new(0, point.Y + from, point.X, point.Y + to);
        return Chart.Bars(null, ColorOf(curve), areUpright ? points.Select(Upright) : points.Select(Sideways));
    }

    private static LineSeries Line(Curve curve, IEnumerable<DataPoint> points)
    {
        OxyColor color = ColorOf(curve);
        bool isMarked = curve.Kind is CurveKind.MarkedLine or CurveKind.Points or CurveKind.Dots;
        double thickness = curve.Kind == CurveKind.ThickLine ? 2.6 : 1.3;
        LineSeries line = isMarked
            ? Chart.Marked(null, curve.Index, points, color)
            : Chart.Line(null, color, points, thickness);
        line.LineStyle = curve.Kind switch
        {
            CurveKind.Dashed => LineStyle.Dash,
            CurveKind.Points or CurveKind.Dots or CurveKind.Arrows => LineStyle.None,
            _ => LineStyle.Solid,
        };
        line.MarkerFill = color;
        if (curve.Kind == CurveKind.Dots)
        {
            // The legend would draw a line through its dot.
            line.Color = OxyColors.Transparent;
        }

        if (curve.X.Length > MostSolidMarkers || curve.Kind == CurveKind.Dots)
        {
            line.MarkerSize = 2;
            line.MarkerFill = OxyColor.FromAColor(130, color);
        }

        return line;
    }

    private static OxyColor ColorOf(Curve curve) =>
        curve.Role switch
        {
            CurveRole.Truth => Palette.Truth,
            CurveRole.Estimate => Palette.Estimate,
            CurveRole.Method => Palette.OfMethod(curve.Index),
            CurveRole.Backdrop => Palette.Grid,
            CurveRole.Reference => Palette.Reference,
            _ => Palette.Nth(curve.Index),
        };
}
