namespace LimbSim.Analysis;

/// <summary>
/// Whether bursts come in a steady rhythm. Any wave has crests of one width if it has one period, so only bursts that
/// keep their width while the pauses between them vary are evidence of a burst generator.
/// </summary>
internal static class Rhythm
{
    private const double MostIrregularity = 0.15;
    private const double LeastPeriodicity = 0.5;

    private const int MostBurstsInCycle = 3;
    private const int LeastCycles = 4;

    // Small bursts, such as leak in from another synergy, would hide the beat.
    private const double TallQuantile = 0.75;
    private const double LeastShareOfTall = 0.4;

    /// <summary>
    /// The bursts' times show a rhythm whose pace changes, and the drives one whose beats are ragged.
    /// </summary>
    public static bool IsSteady(double? irregularity, double? periodicity) =>
        irregularity < MostIrregularity || periodicity > LeastPeriodicity;

    /// <summary>
    /// The median change from an interval between bursts to the same one in the next cycle, as a share of the median
    /// interval; and then the median over drives. Null if no drive has enough bursts.
    /// </summary>
    public static double? Irregularity(IEnumerable<Burst> bursts)
    {
        double[] byDrive = [.. bursts.GroupBy(burst => burst.Synergy).Select(OfDrive).Where(double.IsFinite)];
        return byDrive.Length > 0 ? Stats.Median(byDrive) : null;
    }

    private static double OfDrive(IEnumerable<Burst> bursts)
    {
        double tall = Stats.Quantile(Stats.Sorted([.. bursts.Select(burst => burst.Amplitude)]), TallQuantile);
        IEnumerable<Burst> beats = bursts.Where(burst => burst.Amplitude >= LeastShareOfTall * tall);
        double[] timesS = [.. beats.Select(burst => burst.PeakS)];
        double[] intervalsS = [.. timesS.Zip(timesS.Skip(1), (earlier, later) => later - earlier)];
        double least = double.PositiveInfinity;
        for (int inCycle = 1; inCycle <= Math.Min(MostBurstsInCycle, intervalsS.Length / LeastCycles); inCycle++)
        {
            double[] changesS = [.. intervalsS.Zip(intervalsS.Skip(inCycle), (first, next) => Math.Abs(next - first))];
            least = Math.Min(least, Stats.Median(changesS) / Stats.Median(intervalsS));
        }

        return least;
    }
}
