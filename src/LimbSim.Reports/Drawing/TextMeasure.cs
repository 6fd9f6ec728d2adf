using OxyPlot;

namespace LimbSim.Reports;

/// <summary>
/// Estimates the size of text in Arial, with room for DejaVu Sans, the wider font that a bare Linux falls back to.
/// OxyPlot's own estimate clips legends.
/// </summary>
internal sealed class TextMeasure : RenderContextBase
{
    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        if (string.IsNullOrEmpty(text))
        {
            return OxySize.Empty;
        }

        double widening = fontWeight >= FontWeights.Bold ? 1.28 : 1.13;
        return new(text.Sum(WidthInEm) * fontSize * widening, 1.15 * fontSize);
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) => throw new NotSupportedException();

    public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

    public override void PopClip() => throw new NotSupportedException();

    private static double WidthInEm(char letter) =>
        letter switch
        {
            _ when " ijltfI.,:;'/".Contains(letter) => 0.29,
            _ when "r()-²°".Contains(letter) => 0.38,
            _ when "mwMW%…".Contains(letter) || letter >= '\u2E80' => 0.98,
            _ => char.IsUpper(letter) ? 0.73 : 0.57,
        };
}
