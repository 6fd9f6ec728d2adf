namespace LimbSim.Analysis;

/// <summary>
/// Hum is a line in the spectrum that holds a fair share of the power, and stands far above the spectrum beside it.
/// </summary>
internal static class MainsHum
{
    private const double LeastShare = 0.02;
    private const double LeastRatioToNeighbours = 10;
    private const int LeastSamplesPerCycle = 4;

    // The line is sought second by second, since the mains drift.
    private const int MostSeconds = 20;
    private const int MostSamples = 1 << 17;

    private static readonly double[] NeighbourOffsetsHz = [-5, -3, 3, 5];

    public static IReadOnlyList<double> FrequenciesHz { get; } = [50, 60];

    /// <summary>False also where it cannot be told: on an uneven or slow clock, or in under two seconds.</summary>
    public static bool IsIn(double[] samples, Clock clock, double mainsHz)
    {
        if (clock.RateHz is not { } rateHz || rateHz <= LeastSamplesPerCycle * mainsHz)
        {
            return false;
        }

        double[][] seconds = CenteredSeconds(samples, rateHz);
        if (seconds.Length < 2)
        {
            return false;
        }

        double line = EnergyAt(mainsHz);
        return line > LeastShare * RowWise.Energy(seconds) && line > LeastRatioToNeighbours * NeighboursEnergy();

        double EnergyAt(double hz) => seconds.Sum(second => Spectra.SineEnergyAt(second, hz / rateHz));

        double NeighboursEnergy() => NeighbourOffsetsHz.Average(offsetHz => EnergyAt(mainsHz + offsetHz));
    }

    private static double[][] CenteredSeconds(double[] samples, double rateHz)
    {
        int length = (int)Math.Min(rateHz, int.MaxValue);
        int count = Math.Min(MostSeconds, Math.Min(samples.Length, MostSamples) / length);
        return
        [
            .. Enumerable.Range(0, count).Select(second => Stats.Centered(samples.AsSpan(second * length, length))),
        ];
    }
}
