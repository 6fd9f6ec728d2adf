namespace LimbSim.Analysis;

/// <summary>
/// Puts drives on an even clock, since a burst's width must be measured in real time and not in a cycle's points.
/// </summary>
internal static class DriveGrid
{
    // Finer sampling adds nothing to the timing of a drive's bursts.
    private const double MostRateHz = 250;

    // A clock only a little finer than that is not worth resampling.
    private const double LeastRateToAverageHz = 1.5 * MostRateHz;

    // Bounds the memory taken when short stretches lie far apart.
    private const int MostGrowth = 50;

    /// <summary>
    /// Stretches that conditioning removed are bridged by straight lines. Drives that need no change are returned as
    /// they are.
    /// </summary>
    public static Recording Even(Recording drives)
    {
        Clock clock = drives.Clock;
        double rateHz = clock.RateHz
            ?? Math.Min(1 / clock.TypicalStepS(), (double)MostGrowth * clock.Count / (clock.EndS - clock.StartS));
        Recording even = clock.RateHz is null
            ? Interpolation.OnClock(drives, Interpolation.EvenClockOver(clock, rateHz))
            : drives;
        return rateHz < LeastRateToAverageHz ? even : Averaged(even, Interpolation.EvenClockOver(clock, MostRateHz));
    }

    /// <summary>An even recording on a coarser clock, smoothed first so that noise does not alias.</summary>
    public static Recording Averaged(Recording even, Clock coarser)
    {
        double[] window = Fir.TaperedAverage(2 * coarser.TypicalStepS() / even.Clock.TypicalStepS(), taperShare: 1);
        return Interpolation.OnClock(even.With([.. even.Rows.Select(row => Fir.Filtered(window, row))]), coarser);
    }
}
