namespace LimbSim.Formats;

/// <summary>Tells the unit of times that have none, as seconds for each unit. Null where it cannot be told.</summary>
internal static class TimeUnits
{
    // Seconds since 1970, in the years 2001 and 2096.
    private const double EarliestStampS = 1e9;
    private const double LatestStampS = 4e9;

    /// <summary>Repeated or jittered stamps move the mean step by less than this share.</summary>
    private const double StepTolerance = 0.05;

    private static readonly double[] UnitsS = [1, 1e-3, 1e-6, 1e-9];

    /// <summary>Stamps that count from 1970 show their unit by their size, if it also makes their step short.</summary>
    public static double? OfStamps(double[] times)
    {
        double step = SampleTimes.MeanStep(times);
        return First(unitS =>
            times[0] * unitS is >= EarliestStampS and < LatestStampS && SampleTimes.MustBeSeconds(step * unitS)
        );
    }

    /// <summary>The unit in which the times rise at about this rate.</summary>
    public static double? AtRate(double[] times, double rateHz)
    {
        double step = SampleTimes.MeanStep(times);
        return First(unitS => Math.Abs((step * unitS * rateHz) - 1) <= StepTolerance);
    }

    private static double? First(Predicate<double> fits) =>
        Array.Find(UnitsS, fits) is > 0 and var unitS ? unitS : null;
}
