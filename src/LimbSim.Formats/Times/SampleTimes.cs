namespace LimbSim.Formats;

/// <summary>Measures a list of two or more times, in any unit, and fits a clock to it.</summary>
internal static class SampleTimes
{
    /// <summary>Rates that differ by more than this share disagree.</summary>
    public const double RateTolerance = 0.01;

    /// <summary>With no unit, a smaller step can only be seconds; a larger one may be milliseconds or points.</summary>
    private const double LargestStepThatMustBeSeconds = 0.099;

    private const int LeastTimesToRecognise = 10;
    private const int MostRateDecimals = 6;

    // How far times may stray from an even clock, in steps: unremarked, at all, and if some of them are tied.
    private const double UnremarkedStray = 0.25;
    private const double MostStray = 0.51;
    private const double MostStrayWithTies = 5;

    /// <summary>Beyond this many steps, the user is told that a rate has replaced uneven times.</summary>
    private const double UnremarkedStrayAtRate = 1.01;

    private const int LeastTicks = 3;

    public static double MeanStep(double[] times) => (times[^1] - times[0]) / (times.Length - 1);

    /// <summary>The farthest that any time lies from where even steps from the first would put it.</summary>
    public static double Deviation(double[] times, double step)
    {
        double most = 0;
        for (int i = 0; i < times.Length; i++)
        {
            most = Math.Max(most, Math.Abs(times[i] - times[0] - (i * step)));
        }

        return most;
    }

    /// <summary>Whether times that have no unit can be taken as seconds.</summary>
    public static bool MustBeSeconds(double step) => step <= LargestStepThatMustBeSeconds;

    /// <summary>Whole numbers that go up by one, and may start again, as the points of successive cycles do.</summary>
    public static bool AreCounts(double[] values)
    {
        if (values.Length < 2 || !double.IsInteger(values[0]) || values[1] != values[0] + 1)
        {
            return false;
        }

        for (int i = 1; i < values.Length; i++)
        {
            bool startsAgain = values[i] == values[0] && values[i] is 0 or 1;
            if (values[i] != values[i - 1] + 1 && !startsAgain)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether values are times by their look, whatever their name.</summary>
    public static bool RiseEvenly(double[] values)
    {
        if (values.Length < LeastTimesToRecognise)
        {
            return false;
        }

        double step = MeanStep(values);
        return step > 0 && Deviation(values, step) <= MostStray * step;
    }

    /// <summary>The clock of a file that gives no times: even if a rate is known, and else only counted.</summary>
    public static Clock Absent(int count, double? rateHz, string path, List<string> warnings) =>
        rateHz is null ? Counted(count, $"{path} gives no times", warnings) : Clock.Even(count, rateHz.Value);

    /// <summary>Some times repeat or step back, as the stamps of samples that arrive in packets do.</summary>
    public static bool AreBunched(double[] times) => times.Zip(times.Skip(1)).Any(pair => pair.Second <= pair.First);

    /// <summary>
    /// The clock of times whose unit is not given. With a rate, their size or their step may tell it; else they still
    /// say after how many steps the clock starts.
    /// </summary>
    public static Clock Unitless(double[] times, double? rateHz, string path, List<string> warnings)
    {
        double step = MeanStep(times);
        if (rateHz is not { } knownHz)
        {
            return Counted(times.Length, Invariant($"{path} has times in steps of {step:G6} with no unit"), warnings);
        }

        // The first time may be very many steps from zero, so the least error in a measured step would move it far.
        bool numbersSamples = AreCounts(times);
        double? unitS = TimeUnits.OfStamps(times) ?? (numbersSamples ? null : TimeUnits.AtRate(times, knownHz));
        if (unitS is not null)
        {
            return AtRate(times, unitS.Value, knownHz, path, warnings);
        }

        return Clock.Even(times.Length, knownHz, step > 0 ? times[0] / step / knownHz : 0);
    }

    /// <summary>An even clock from the first of the times, with a warning if the rest do not fit it.</summary>
    public static Clock AtRate(double[] times, double unitS, double rateHz, string path, List<string> warnings)
    {
        double step = MeanStep(times);
        double deviation = Deviation(times, step);
        if (step > 0 && Math.Abs((rateHz * step * unitS) - 1) > RateTolerance)
        {
            double ownHz = 1 / (step * unitS);
            warnings.Add(
                Invariant($"{path}: its times give {ownHz:G6} Hz, and the {rateHz} Hz that you gave was used.")
            );
        }
        else if (deviation > UnremarkedStrayAtRate * step)
        {
            double deviationMs = 1000 * deviation * unitS;
            warnings.Add(
                Invariant(
                    $"{path}: its times are uneven by up to {deviationMs:G3} ms, "
                        + $"and the rate of {rateHz} Hz replaced them. "
                        + $"If rows are missing, what follows them is now early."
                )
            );
        }

        return Clock.Even(times.Length, rateHz, times[0] * unitS);
    }

    /// <summary>The even clock that times in order fit; null if they stray too far from any.</summary>
    public static Clock? EvenClock(double[] timesS, string path, List<string> warnings)
    {
        bool hasTies = HasTies(timesS);
        double stepS = hasTies ? FittedStep(timesS) : MeanStep(timesS);
        double deviationS = Deviation(timesS, stepS);

        if (hasTies && deviationS > MostStrayWithTies * stepS && RateOfTicks(timesS) is { } tickedHz)
        {
            warnings.Add(Invariant($"{path}: many rows share each time, and were spread evenly at {tickedHz:G7} Hz."));
            return Clock.Even(timesS.Length, tickedHz, timesS[0]);
        }

        // Times rounded to a unit coarser than their step repeat, and stray by that much.
        if (deviationS > (hasTies ? MostStrayWithTies : MostStray) * stepS)
        {
            return null;
        }

        double rateHz = RoundestRateHz(timesS, stepS, deviationS);
        if (deviationS > UnremarkedStray * stepS)
        {
            warnings.Add(
                Invariant(
                    $"{path}: the times stray up to {1000 * deviationS:G2} ms from an even {rateHz:G7} Hz, "
                        + $"and were taken as even."
                )
            );
        }

        return Clock.Even(timesS.Length, rateHz, timesS[0]);
    }

    public static Clock Counted(int count, string cause, List<string> warnings)
    {
        warnings.Add(
            $"{cause}, so its samples are counted from 0 and bursts are not timed. If it has a rate, pass --rate HZ."
        );
        return Clock.Counted(count);
    }

    /// <summary>
    /// The rate of times much coarser than their step, from the rows at which they tick over. Null unless the ticks
    /// are even, and each has as many rows, give or take one.
    /// </summary>
    private static double? RateOfTicks(double[] timesS)
    {
        int[] ticks = [.. Enumerable.Range(1, timesS.Length - 1).Where(i => timesS[i] != timesS[i - 1])];
        if (ticks.Length < LeastTicks)
        {
            return null;
        }

        double rateHz = (ticks[^1] - ticks[0]) / (timesS[ticks[^1]] - timesS[ticks[0]]);
        bool Fits(double triedHz) =>
            ticks.All(i =>
                Math.Abs(((timesS[i] - timesS[ticks[0]]) * triedHz) - (i - ticks[0])) <= UnremarkedStrayAtRate
            );

        return new[] { Math.Round(rateHz), rateHz }.Where(Fits).Cast<double?>().FirstOrDefault();
    }

    /// <summary>The step by least squares. Where times repeat, the first and the last alone would bias it.</summary>
    private static double FittedStep(double[] times)
    {
        double count = times.Length;
        double sum = 0;
        for (int i = 0; i < times.Length; i++)
        {
            sum += (i - ((count - 1) / 2)) * (times[i] - times[0]);
        }

        return 12 * sum / (count * ((count * count) - 1));
    }

    private static bool HasTies(double[] times)
    {
        for (int i = 1; i < times.Length; i++)
        {
            if (times[i] == times[i - 1])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The rate with the fewest decimals that fits the times about as well as the measured one does.</summary>
    private static double RoundestRateHz(double[] timesS, double stepS, double deviationS)
    {
        double toleranceS = (1.5 * deviationS) + (1e-6 * stepS);
        for (int decimals = 0; decimals <= MostRateDecimals; decimals++)
        {
            double roundHz = Math.Round(1 / stepS, decimals);
            if (roundHz > 0 && Deviation(timesS, 1 / roundHz) <= toleranceS)
            {
                return roundHz;
            }
        }

        return 1 / stepS;
    }
}
