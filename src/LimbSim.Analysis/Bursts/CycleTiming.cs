namespace LimbSim.Analysis;

/// <summary>
/// When in the cycle a drive is active, and for how long, as the R package musclesyneRgies (1.3 and later) defines its
/// CoA and FWHM. Both are in points of the cycle. What is undefined, as for a flat drive, is NaN.
/// </summary>
/// <param name="Name">The synergy's.</param>
/// <param name="CentrePoints">The circular mean of the single cycles' centres of activity.</param>
/// <param name="FwhmPoints">The mean of the single cycles' widths.</param>
/// <param name="MeanCycle">The drive's mean over the cycles, at each point.</param>
internal sealed record CycleTiming(string Name, double CentrePoints, double FwhmPoints, double[] MeanCycle)
{
    // The package's tol_rel: a shorter resultant, as a share of all the activity, points nowhere.
    private const double LeastResultantShare = 1e-6;

    public double MeanCycleCentrePoints => CentreOf(MeanCycle);

    public double MeanCycleFwhmPoints => FwhmOf(MeanCycle);

    /// <summary>One for each drive; none unless the drives are whole cycles, end to end.</summary>
    public static CycleTiming[] Of(Recording? drives, int? pointsPerCycle)
    {
        if (drives is null || pointsPerCycle is not { } points || drives.Clock.Count % points != 0)
        {
            return [];
        }

        return [.. drives.Channels.Zip(drives.Rows, (name, drive) => Of(name, [.. drive.Chunk(points)]))];
    }

    /// <summary>The circular mean, with point i of n at the angle 2π (i − 1) / n. It is from 1 up to n + 1.</summary>
    public static double CentreOf(double[] cycle) =>
        CircularMean(cycle.Select((activity, i) => (i + 1.0, activity)), cycle.Length);

    /// <summary>The number of points, adjacent or not, over half way from the cycle's least to its most.</summary>
    public static double FwhmOf(double[] cycle)
    {
        double least = cycle.Min();
        double range = cycle.Max() - least;
        return range > 0 ? cycle.Count(value => (value - least) / range > 0.5) : double.NaN;
    }

    /// <summary>Of places that lie about a cycle's ends, the plain mean would be its middle.</summary>
    public static double MeanPlace(IEnumerable<double> placesPoints, int pointsPerCycle) =>
        CircularMean(placesPoints.Where(double.IsFinite).Select(place => (place, 1.0)), pointsPerCycle);

    private static CycleTiming Of(string name, double[][] cycles)
    {
        double centrePoints = MeanPlace(cycles.Select(CentreOf), cycles[0].Length);
        double fwhmPoints = new Spread(cycles.Select(FwhmOf)).Mean;
        double[] meanCycle = Vectors.Combine(cycles, [.. cycles.Select(_ => 1.0 / cycles.Length)]);
        return new(name, centrePoints, fwhmPoints, meanCycle);
    }

    private static double CircularMean(IEnumerable<(double PlacePoints, double Weight)> weighted, int pointsPerCycle)
    {
        double across = 0;
        double up = 0;
        double total = 0;
        foreach ((double placePoints, double weight) in weighted)
        {
            (double sine, double cosine) = Math.SinCos(Math.Tau * (placePoints - 1) / pointsPerCycle);
            across += weight * cosine;
            up += weight * sine;
            total += Math.Abs(weight);
        }

        if (double.Hypot(across, up) <= LeastResultantShare * total)
        {
            return double.NaN;
        }

        double turns = (1 + (Math.Atan2(up, across) / Math.Tau)) % 1;
        return 1 + (turns * pointsPerCycle);
    }
}
