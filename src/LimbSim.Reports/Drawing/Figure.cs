using System.Text.RegularExpressions;
using OxyPlot;

namespace LimbSim.Reports;

/// <summary>A drawing as SVG, which can stand alone or be put in a page beside others.</summary>
internal sealed partial record Figure(string Name, string Svg, string Caption)
{
    public const int FullWidth = 900;

    public static Figure Of(string name, PlotModel model, double height, string caption) =>
        Of(name, [(model, new(0, 0, FullWidth, height))], caption);

    /// <summary>Several plots in one drawing.</summary>
    public static Figure Of(string name, IReadOnlyList<(PlotModel Model, OxyRect Place)> parts, string caption)
    {
        double height = parts.Max(part => part.Place.Bottom);
        IEnumerable<Markup> drawn = parts.Select(
            (part, i) => new Markup(Drawn(part.Model, part.Place, Invariant($"{name}-{i}")))
        );
        string size = Invariant($"width=\"{FullWidth}\" height=\"{height}\" viewBox=\"0 0 {FullWidth} {height}\"");
        var svg = Markup.Of(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" {new Markup(size)} role="img" aria-label="{caption}">
            <rect width="100%" height="100%" fill="white" />{drawn}
            </svg>
            """
        );
        return new(name, svg.ToString(), caption);
    }

    public void Save(string folder) => WholeFile.WriteText(Path.Combine(folder, "figures", Name + ".svg"), Svg + "\n");

    private static string Drawn(PlotModel model, OxyRect place, string id)
    {
        string svg = SvgExporter.ExportToString(model, place.Width, place.Height, isDocument: false, new TextMeasure());
        if (model.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The figure {id} could not be drawn.", failure);
        }

        int contentStart = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1;
        int contentEnd = svg.LastIndexOf("</svg>", StringComparison.Ordinal);
        svg = svg[contentStart..contentEnd].ReplaceLineEndings("\n");

        // OxyPlot repeats its clip ids in every plot, and writes more decimals than can be seen.
        svg = ClipId().Replace(svg, $"${{1}}{id}-clip");
        svg = Points().Replace(svg, points => SpareDecimals().Replace(points.Value, ""));
        return Invariant($"\n<g transform=\"translate({place.Left},{place.Top})\">{svg}</g>");
    }

    [GeneratedRegex("""(<clipPath id="|clip-path="url\(#)clipPath""")]
    private static partial Regex ClipId();

    [GeneratedRegex("""<poly\w+ points="[^"]*""")]
    private static partial Regex Points();

    [GeneratedRegex(@"(?<=\.\d)\d+")]
    private static partial Regex SpareDecimals();
}
