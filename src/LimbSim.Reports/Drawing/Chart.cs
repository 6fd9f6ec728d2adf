using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>OxyPlot's parts in this project's style.</summary>
internal static class Chart
{
    public const string Fonts = "Arial, 'Liberation Sans', Helvetica, sans-serif";

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    public static PlotModel New(params Axis[] axes)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = Fonts,
            DefaultFontSize = 13,
            TextColor = Palette.Ink,
            PlotAreaBorderThickness = new(0),
            Padding = new(8, 8, 16, 8),
        };
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 13,
                LegendItemSpacing = 20,
                LegendSymbolLength = 22,
                LegendPadding = 2,
            }
        );
        Array.ForEach(axes, model.Axes.Add);
        return model;
    }

    public static LinearAxis Axis(
        AxisPosition side,
        string? title,
        double least = double.NaN,
        double most = double.NaN
    ) => Styled(new LinearAxis(), side, title, least, most);

    public static T Styled<T>(T axis, AxisPosition side, string? title, double least, double most)
        where T : Axis
    {
        (axis.Position, axis.Title, axis.Minimum, axis.Maximum) = (
            side,
            title is null ? null : Label(title, longest: 80),
            least,
            most
        );
        (
            axis.AxislineStyle,
            axis.AxislineColor,
            axis.TicklineColor,
            axis.MinorTickSize,
            axis.MajorTickSize,
            axis.AxisTitleDistance
        ) = (LineStyle.Solid, Palette.Muted, Palette.Muted, 0, 4, 8);
        (axis.IntervalLength, axis.MajorGridlineStyle, axis.MajorGridlineColor) =
            side is AxisPosition.Left ? (35, LineStyle.Solid, Palette.Grid) : (55, LineStyle.None, Palette.Grid);
        axis.LabelFormatter = value =>
            (axis is LinearAxis && Math.Abs(value) < 1e-12 ? 0 : value).ToString("g10", CultureInfo.InvariantCulture);
        return axis;
    }

    /// <summary>An axis of names at 0, 1, 2 and so on; on the left, the first is at the top.</summary>
    public static LinearAxis Names(AxisPosition side, string? title, IReadOnlyList<string> names)
    {
        LinearAxis axis = Axis(side, title, -0.55, names.Count - 0.45);
        (axis.MajorStep, axis.MinorStep, axis.MajorTickSize, axis.MajorGridlineStyle, axis.AxislineStyle) = (
            1,
            1,
            0,
            LineStyle.None,
            LineStyle.None
        );
        (axis.StartPosition, axis.EndPosition) = side == AxisPosition.Left ? (1, 0) : (0, 1);
        axis.LabelFormatter = value => Label(names.ElementAtOrDefault((int)Math.Round(value)) ?? "");
        return axis;
    }

    /// <summary>One of several axes side by side, with a heading above it.</summary>
    public static string AddPanel(
        PlotModel model,
        int index,
        int count,
        LinearAxis axis,
        string heading,
        double gapShare = 0.14
    )
    {
        axis.Key = Invariant($"panel{index}");
        (axis.StartPosition, axis.EndPosition) = (
            (index + (gapShare / 4)) / count,
            (index + 1 - (0.75 * gapShare)) / count
        );
        LinearAxis top = Axis(AxisPosition.Top, heading, 0, 1);
        (top.StartPosition, top.EndPosition, top.AxislineStyle, top.TickStyle, top.TitleFontWeight) = (
            axis.StartPosition,
            axis.EndPosition,
            LineStyle.None,
            TickStyle.None,
            FontWeights.Bold
        );
        (top.LabelFormatter, top.FontSize, top.TitleFontSize, top.AxisTitleDistance, top.ClipTitle, axis.ClipTitle) = (
            _ => "",
            1,
            13,
            2,
            false,
            false
        );
        model.Axes.Add(axis);
        model.Axes.Add(top);
        return axis.Key;
    }

    /// <summary>A user's name for something, shortened, and kept from being read as OxyPlot's sub- and superscripts.</summary>
    public static string Label(string name, int longest = 34) =>
        Printable
            .Of(name.Length > longest ? name[..(longest - 1)] + "…" : name)
            .Replace("{", "\u200B{", StringComparison.Ordinal);

    public static LineSeries Line(string? title, OxyColor color, IEnumerable<DataPoint> points, double thickness = 1.6)
    {
        var line = new LineSeries
        {
            Title = title,
            Color = color,
            StrokeThickness = thickness,
            MinimumSegmentLength = 1,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        line.Points.AddRange(points);
        return line;
    }

    /// <summary>The nth of several marked lines, which differ in shape as well as colour.</summary>
    public static LineSeries Marked(string? title, int index, IEnumerable<DataPoint> points, OxyColor? color = null)
    {
        LineSeries line = Line(title, color ?? Palette.Nth(index), points);
        (line.MarkerType, line.MarkerSize, line.MarkerFill) = (Markers[index % Markers.Length], 3.5, line.Color);
        return line;
    }

    public static RectangleBarSeries Bars(
        string? title,
        OxyColor color,
        IEnumerable<RectangleBarItem> bars,
        string? xAxisKey = null
    )
    {
        var series = new RectangleBarSeries
        {
            Title = title,
            FillColor = color,
            StrokeThickness = 0,
            XAxisKey = xAxisKey,
        };
        bars.ToList().ForEach(series.Items.Add);
        return series;
    }

    public static LineAnnotation Upright(double x, OxyColor color, string? xAxisKey = null) =>
        new()
        {
            Type = LineAnnotationType.Vertical,
            X = x,
            Color = color,
            LineStyle = LineStyle.Dash,
            StrokeThickness = 1.3,
            XAxisKey = xAxisKey,
        };
}
