namespace LimbSim.Simulation;

/// <summary>Each pulse shape, with a peak of 1 and a full width at half maximum of 1.</summary>
internal static class PulseShapes
{
    // t·exp(1 − t) passes one half at t = 0.23196 and 2.67835.
    private const double AlphaFwhm = 2.446386037;

    public static double DurationS(PulseShape shape, double fwhmS) =>
        fwhmS
        * shape switch
        {
            PulseShape.Rectangle => 1,
            PulseShape.Gaussian => 3,
            PulseShape.Alpha => 4,
            _ => 2,
        };

    /// <summary>The width of the raised cosine whose amplitude spectrum has halved at this frequency.</summary>
    public static double WidthSHalvingAt(double frequencyHz) => 0.5 / frequencyHz;

    /// <summary>The height at a time from the pulse's start, in widths.</summary>
    public static double Height(PulseShape shape, double widths) =>
        shape switch
        {
            PulseShape.Rectangle => 1,
            PulseShape.Gaussian => Gaussian(widths - 1.5),
            PulseShape.Alpha => Alpha(widths * AlphaFwhm),
            PulseShape.Triangle => 1 - Math.Abs(widths - 1),
            _ => RaisedCosine(widths),
        };

    private static double Gaussian(double widthsFromPeak) => Math.Pow(2, -4 * widthsFromPeak * widthsFromPeak);

    private static double Alpha(double timeConstants) => timeConstants * Math.Exp(1 - timeConstants);

    private static double RaisedCosine(double widths) => 0.5 * (1 - Math.Cos(Math.PI * widths));
}
