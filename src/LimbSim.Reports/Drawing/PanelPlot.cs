using OxyPlot;
using OxyPlot.Axes;

namespace LimbSim.Reports;

/// <summary>Draws one panel of an exhibit.</summary>
internal static class PanelPlot
{
    private const double FontSize = 13;
    private const double LeastFontSize = 9;
    private const double AxisRoom = 64;

    // Names along the bottom are slanted when they have more letters than this in all.
    private const int MostLevelLetters = 44;

    public static PlotModel Of(Panel panel, double width, double height)
    {
        double[] xs = [.. panel.Curves.SelectMany(curve => curve.X)];
        double[] ys = [.. panel.Curves.SelectMany(curve => curve.Y)];
        Axis bottom = AxisOf(AxisPosition.Bottom, panel.XTitle, panel.XRange, panel.XNames, panel.LogX, xs);
        Axis left = AxisOf(AxisPosition.Left, panel.YTitle, panel.YRange, panel.YNames, panel.LogY, ys);
        PlotModel model = Chart.New(bottom, left);
        model.Title = panel.Title.Length > 0 ? Chart.Label(panel.Title, longest: 48) : null;
        model.TitlePadding = 3;
        model.ClipTitle = false;
        FitTitles(model, panel, width, height);
        model.PlotType = panel.HasEqualScales ? PlotType.Cartesian : PlotType.XY;
        Curve[] bars = [.. panel.Curves.Where(CurveSeries.AreBars)];
        if (bars.Length > 0)
        {
            // Bars stand on their axis, unless some go below zero.
            (bars[0].Kind == CurveKind.Bars ? left : bottom).MinimumPadding = 0;
        }

        if (panel.Heat is { } heat)
        {
            HeatCells.AddTo(model, heat);
        }

        foreach (Curve curve in panel.Curves)
        {
            CurveSeries.AddInterval(model, curve);
            model.Series.Add(CurveSeries.Of(curve, Math.Max(0, Array.IndexOf(bars, curve)), bars.Length));
            CurveSeries.AddArrows(model, curve);
        }

        return model;
    }

    /// <summary>
    /// A title is centred on the plot, which the other axis pushes aside, so a long one is set smaller.
    /// </summary>
    private static void FitTitles(PlotModel model, Panel panel, double width, double height)
    {
        double plotWidth = width - (panel.YNames?.Max(name => WidthOf(Chart.Label(name)) + 36) ?? AxisRoom);
        double titleWidth = WidthOf(model.Title, FontWeights.Bold);
        model.TitleHorizontalAlignment =
            titleWidth > plotWidth
                ? TitleHorizontalAlignment.CenteredWithinView
                : TitleHorizontalAlignment.CenteredWithinPlotArea;
        model.TitleFontSize = SizeToFit(titleWidth, width - 8);
        model.Axes[0].TitleFontSize = SizeToFit(WidthOf(model.Axes[0].Title), plotWidth);
        model.Axes[1].TitleFontSize = SizeToFit(WidthOf(model.Axes[1].Title), height - (AxisRoom / 2));
    }

    private static double WidthOf(string? text, double weight = FontWeights.Normal) =>
        new TextMeasure().MeasureText(text ?? "", Chart.Fonts, FontSize, weight).Width;

    private static double SizeToFit(double textWidth, double room) =>
        Math.Clamp(Math.Floor(FontSize * room / Math.Max(1, textWidth)), LeastFontSize, FontSize);

    private static Axis AxisOf(
        AxisPosition side,
        string title,
        (double Least, double Most) range,
        IReadOnlyList<string>? names,
        bool isLog,
        double[] values
    )
    {
        Axis axis;
        if (names is not null)
        {
            axis = Chart.Names(side, title, names);
            bool areCrowded =
                names.Sum(name => name.Length + 1) > MostLevelLetters && names.All(name => name.Length > 0);
            axis.Angle = side == AxisPosition.Bottom && areCrowded ? -35 : 0;
        }
        else if (isLog)
        {
            axis = Chart.Styled(new LogarithmicAxis(), side, title, range.Least, range.Most);
        }
        else
        {
            axis = Chart.Axis(side, title, range.Least, range.Most);
            bool areShares = range.Most - range.Least < 2;
            bool areCounts = !areShares && values.Count(double.IsInteger) > 0.7 * values.Length;
            axis.MinimumMajorStep = areCounts ? 1 : 0;
        }

        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.04;
        axis.ClipTitle = false;
        return axis;
    }
}
