using OxyPlot;

namespace LimbSim.Reports;

/// <summary>Plots in their places, across a figure's full width.</summary>
internal sealed record Drawing(IReadOnlyList<(PlotModel Model, OxyRect Place)> Parts)
{
    /// <summary>Each under the one before.</summary>
    public static Drawing Stacked(params IEnumerable<(PlotModel Model, double Height)> plots)
    {
        var parts = new List<(PlotModel Model, OxyRect Place)>();
        double top = 0;
        foreach ((PlotModel model, double height) in plots)
        {
            parts.Add((model, new(0, top, Figure.FullWidth, height)));
            top += height;
        }

        return new(parts);
    }

    public Drawing Over(Drawing lower)
    {
        double bottom = Parts.Max(part => part.Place.Bottom);
        return new([.. Parts, .. lower.Parts.Select(part => (part.Model, part.Place.Offset(0, bottom)))]);
    }
}
