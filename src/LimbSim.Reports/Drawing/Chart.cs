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
        foreach (Axis axis in axes)
        {
            model.Axes.Add(axis);
        }

        return model;
    }

    public static LinearAxis Axis(
        AxisPosition side,
        string? title,
        double least = double.NaN,
        double most = double.NaN
    ) => Styled(new LinearAxis(), side, title, least, most);

    public static LinearAxis Hidden(AxisPosition side, double least = double.NaN, double most = double.NaN) =>
        new()
        {
            Position = side,
            IsAxisVisible = false,
            Minimum = least,
            Maximum = most,
        };

    public static T Styled<T>(T axis, AxisPosition side, string? title, double least, double most)
        where T : Axis
    {
        axis.Position = side;
        axis.Minimum = least;
        axis.Maximum = most;
        axis.Title = title is null ? null : Label(title, longest: 80);
        axis.AxisTitleDistance = 8;
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = Palette.Muted;
        axis.TicklineColor = Palette.Muted;
        axis.MinorTickSize = 0;
        axis.MajorTickSize = 4;
        axis.IntervalLength = side == AxisPosition.Left ? 35 : 55;
        axis.MajorGridlineStyle = side == AxisPosition.Left ? LineStyle.Solid : LineStyle.None;
        axis.MajorGridlineColor = Palette.Grid;

        // Steps that sum to zero leave a rounding error, which would be printed.
        double negligible = axis is LinearAxis ? 1e-12 : 0;
        axis.LabelFormatter = value =>
            (Math.Abs(value) < negligible ? 0 : value).ToString("g10", CultureInfo.InvariantCulture);
        return axis;
    }

    /// <summary>An axis of names at 0, 1, 2 and so on; on the left, the first is at the top.</summary>
    public static LinearAxis Names(AxisPosition side, string? title, IReadOnlyList<string> names)
    {
        LinearAxis axis = Axis(side, title, -0.55, names.Count - 0.45);
        axis.MajorStep = 1;
        axis.MinorStep = 1;
        axis.MajorTickSize = 0;
        axis.MajorGridlineStyle = LineStyle.None;
        axis.AxislineStyle = LineStyle.None;
        (axis.StartPosition, axis.EndPosition) = side == AxisPosition.Left ? (1, 0) : (0, 1);
        axis.LabelFormatter = value => Label(names.ElementAtOrDefault((int)Math.Round(value)) ?? "");
        return axis;
    }

    /// <summary>One of several axes side by side, with a heading above it. Returns the axis's key.</summary>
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
        axis.StartPosition = (index + (gapShare / 4)) / count;
        axis.EndPosition = (index + 1 - (0.75 * gapShare)) / count;
        axis.ClipTitle = false;
        model.Axes.Add(axis);

        // The heading is the title of an axis that shows nothing else.
        LinearAxis top = Axis(AxisPosition.Top, heading, 0, 1);
        top.StartPosition = axis.StartPosition;
        top.EndPosition = axis.EndPosition;
        top.AxislineStyle = LineStyle.None;
        top.TickStyle = TickStyle.None;
        top.LabelFormatter = _ => "";
        top.FontSize = 1;
        top.TitleFontWeight = FontWeights.Bold;
        top.TitleFontSize = 13;
        top.AxisTitleDistance = 2;
        top.ClipTitle = false;
        model.Axes.Add(top);
        return axis.Key;
    }

    /// <summary>
    /// A user's name for something, shortened, and kept from being read as OxyPlot's sub- and superscripts.
    /// </summary>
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
        line.MarkerType = Markers[index % Markers.Length];
        line.MarkerSize = 3.5;
        line.MarkerFill = line.Color;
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
        foreach (RectangleBarItem bar in bars)
        {
            series.Items.Add(bar);
        }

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
