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
    public static readonly OxyColor PaleTruth = OxyColor.Parse("#9CCBE6");

    // As in report.css.
    public static readonly OxyColor Flexor = OxyColor.Parse("#00875F");
    public static readonly OxyColor Extensor = OxyColor.Parse("#B8478A");

    private static readonly OxyColor[] Methods =
    [
        Estimate,
        .. new[] { "#222222", "#E69F00", "#009E73", "#CC79A7", "#777777" }.Select(OxyColor.Parse),
    ];

    private static readonly OxyColor[] Others =
    [
        .. new[] { "#222222", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#777777" }.Select(OxyColor.Parse),
    ];

    /// <summary>For series that are neither truth nor estimate.</summary>
    public static OxyColor Nth(int index) => Others[index % Others.Length];

    /// <summary>For several estimates beside the truth. The first has the estimate's colour, and none is blue.</summary>
    public static OxyColor OfMethod(int index) => Methods[index % Methods.Length];

    /// <summary>From nearly white at 0 to dark green at 1.</summary>
    public static OxyColor Shade(double share) =>
        OxyColor.Interpolate(OxyColor.Parse("#EEF7F3"), OxyColor.Parse("#00563F"), share);
}
