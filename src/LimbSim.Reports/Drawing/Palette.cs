using OxyPlot;

namespace LimbSim.Reports;

/// <summary>
/// Okabe and Ito's colours, which colour-blind readers can tell apart. Truth and estimate keep theirs everywhere.
/// </summary>
internal static class Palette
{
    public static readonly OxyColor Truth = OxyColor.Parse("#0072B2");
    public static readonly OxyColor Estimate = OxyColor.Parse("#D55E00");
    public static readonly OxyColor Ink = OxyColor.Parse("#222222");
    public static readonly OxyColor Muted = OxyColor.Parse("#777777");
    public static readonly OxyColor Reference = OxyColor.Parse("#999999");
    public static readonly OxyColor Faint = OxyColor.Parse("#C4C4C4");
    public static readonly OxyColor Grid = OxyColor.Parse("#E8E8E8");

    private static readonly OxyColor[] Others =
    [
        .. new[] { "#222222", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#777777" }.Select(OxyColor.Parse),
    ];

    /// <summary>For series that are neither truth nor estimate.</summary>
    public static OxyColor Nth(int index) => Others[index % Others.Length];

    /// <summary>From nearly white at 0 to dark green at 1.</summary>
    public static OxyColor Shade(double share) =>
        OxyColor.Interpolate(OxyColor.Parse("#EEF7F3"), OxyColor.Parse("#00563F"), share);
}
