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

    /// <summary>The height at a time from the pulse's start, in widths.</summary>
    public static double Height(PulseShape shape, double widths) =>
        shape switch
        {
            PulseShape.Rectangle => 1,
            PulseShape.Gaussian => Math.Pow(2, -4 * (widths - 1.5) * (widths - 1.5)),
            PulseShape.Alpha => widths * AlphaFwhm * Math.Exp(1 - (widths * AlphaFwhm)),
            PulseShape.Triangle => 1 - Math.Abs(widths - 1),
            _ => 0.5 * (1 - Math.Cos(Math.PI * widths)),
        };
}
