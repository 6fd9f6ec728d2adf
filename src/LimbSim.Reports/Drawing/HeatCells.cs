using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Draws a heat map as rectangles, which stay sharp where a bitmap would blur.</summary>
internal static class HeatCells
{
    private const double LeastShareForWhiteText = 0.55;

    public static void AddTo(PlotModel model, Heat heat)
    {
        // Printed cells stand apart. Plain ones overlap, and those with no shade are left out.
        bool isPrinted = heat.Format is not null;
        double half = isPrinted ? 0.485 : 0.51;
        Cell[] cells = [.. CellsOf(heat).Where(cell => isPrinted || cell.Share > 0)];
        model.Series.Add(Chart.Bars(null, Palette.Ink, cells.Select(cell => Square(cell, half))));
        model.PlotAreaBorderThickness = new(isPrinted ? 0 : 1);
        model.PlotAreaBorderColor = Palette.Faint;
        if (heat.Format is { } format)
        {
            foreach (Cell cell in cells)
            {
                model.Annotations.Add(Printed(cell, format));
            }
        }
    }

    private static IEnumerable<Cell> CellsOf(Heat heat)
    {
        foreach ((int y, double[] row) in heat.Rows.Index())
        {
            foreach ((int x, double value) in row.Index().Where(cell => double.IsFinite(cell.Item)))
            {
                yield return new(x, y, value, Math.Clamp((value - heat.Least) / (heat.Most - heat.Least), 0, 1));
            }
        }
    }

    private static RectangleBarItem Square(Cell cell, double half) =>
        new(cell.X - half, cell.Y - half, cell.X + half, cell.Y + half) { Color = Palette.Shade(cell.Share) };

    private static TextAnnotation Printed(Cell cell, string format) =>
        new()
        {
            Text = cell.Value.ToString(format, CultureInfo.InvariantCulture),
            TextPosition = new(cell.X, cell.Y),
            TextVerticalAlignment = VerticalAlignment.Middle,
            TextColor = cell.Share > LeastShareForWhiteText ? OxyColors.White : Palette.Ink,
            StrokeThickness = 0,
            FontSize = 12,
        };

    private sealed record Cell(int X, int Y, double Value, double Share);
}
