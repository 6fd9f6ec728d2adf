using System.Text.RegularExpressions;
using OxyPlot;

namespace LimbSim.Reports;

/// <summary>A drawing as SVG, which can stand alone or be put in a page beside others.</summary>
internal sealed partial record Figure(string Name, string Svg, string Caption)
{
    public const int FullWidth = 900;

    public static Figure Of(string name, PlotModel model, double height, string caption, double width = FullWidth)
    {
        string svg = SvgExporter.ExportToString(model, width, height, isDocument: false, new TextMeasure());
        if (model.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The figure {name} could not be drawn.", failure);
        }

        // OxyPlot gives no viewBox, repeats its clip ids in every figure, and writes more decimals than can be seen.
        svg = svg[svg.IndexOf("<svg", StringComparison.Ordinal)..].ReplaceLineEndings("\n");
        svg = svg.Insert("<svg".Length, Invariant($" viewBox=\"0 0 {width} {height}\" role=\"img\"") + Markup.Of($" aria-label=\"{caption}\""));
        svg = Points().Replace(ClipId().Replace(svg, $"$1{name}-clip"), points => SpareDecimals().Replace(points.Value, ""));
        return new(name, svg, caption);
    }

    public void Save(string folder) => WholeFile.WriteText(Path.Combine(folder, "figures", Name + ".svg"), Svg + "\n");

    [GeneratedRegex("""(<clipPath id="|clip-path="url\(#)clipPath""")]
    private static partial Regex ClipId();

    [GeneratedRegex("""<poly\w+ points="[^"]*""")]
    private static partial Regex Points();

    [GeneratedRegex(@"(?<=\.\d)\d+")]
    private static partial Regex SpareDecimals();
}
