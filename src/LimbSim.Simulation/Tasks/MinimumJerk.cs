namespace LimbSim.Simulation;

/// <summary>The smoothest way from rest to rest.</summary>
internal static class MinimumJerk
{
    /// <summary>
    /// The share of the way done after a share of the time, and its rate of change by that share. Both hold still
    /// outside 0 to 1.
    /// </summary>
    public static (double Done, double Rate) At(double share)
    {
        double t = Math.Clamp(share, 0, 1);
        double done = t * t * t * (10 + (t * ((6 * t) - 15)));
        double rate = 30 * t * t * (1 - t) * (1 - t);
        return (done, rate);
    }
}
