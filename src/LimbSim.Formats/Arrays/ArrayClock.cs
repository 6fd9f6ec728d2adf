namespace LimbSim.Formats;

/// <summary>A vector or column of times, with the name that may give its unit.</summary>
internal sealed record NamedTimes(string Name, double[] Values);

/// <summary>
/// Makes a clock from the rate and times among a file's arrays. Where there are both, they must agree.
/// </summary>
internal static class ArrayClock
{
    private const double RateTolerance = 0.01;
    private const double LeastStepS = 1e-12;
    private const double MostTime = 1e30;
    private const int StepsSampled = 1000;

    /// <summary>Times that stay within this many steps of the file's own rate are only that rate, rounded.</summary>
    private const double RoundingSteps = 0.25;

    // From seconds to nanoseconds.
    private static readonly double[] UnitsS = [1, 1e-3, 1e-6, 1e-9];

    /// <summary>Null if the file gives none, or if it is doubtful and the user gave one.</summary>
    public static double? RateHz(NumberArray[] rates, double? givenRateHz, string path, List<string> warnings)
    {
        double[] valuesHz = [.. rates.SelectMany(rate => rate.ReadVector(path)).Distinct()];
        if (valuesHz is [> 1 / MostTime and < 1 / LeastStepS and var rateHz])
        {
            bool isVaguelyNamed = rates.All(rate => ArrayRoles.Key(rate.Leaf) is "freq" or "frequency");
            if (givenRateHz is null && isVaguelyNamed)
            {
                warnings.Add(
                    Invariant(
                        $"{path}: {Wording.Quote(rates[0].Name)} was taken as the sample rate, {rateHz} Hz. "
                            + $"If it is something else, pass --rate HZ."
                    )
                );
            }

            return rateHz;
        }

        if (valuesHz.Length == 0 || givenRateHz is not null)
        {
            return null;
        }

        string names = Wording.List(rates.Select(rate => Wording.Quote(rate.Name)));
        string values = Wording.List(valuesHz.Select(value => Invariant($"{value}")));
        throw InputException.At(
            path,
            $"the rate in {names} is {values} Hz, and one rate above zero is needed. "
                + $"Pass --rate HZ, or save channels of one rate."
        );
    }

    public static Clock Of(
        int count,
        NamedTimes? times,
        double? ownRateHz,
        double? givenRateHz,
        string path,
        List<string> warnings
    )
    {
        double? rateHz = ownRateHz ?? givenRateHz;
        if (times is null || NumbersPointsOfCycles(times))
        {
            return SampleTimes.Absent(count, rateHz, path, warnings);
        }

        var order = new TimeOrder("samples", sample =>
            Invariant($"{path}, {Wording.Quote(times.Name)}, sample {sample + 1}")
        )
        {
            LeastStep = LeastStepS,
            MostTime = MostTime,
            AdvisesRate = rateHz is null,
        };
        order.Check(times.Values, allowsTies: SampleTimes.MeanStep(times.Values) >= LeastStepS);

        // A rate that the user gave settles any disagreement.
        double? bindingHz = givenRateHz is null ? ownRateHz : null;
        if (SecondsPerUnit(times, ownRateHz) is not { } unitS)
        {
            bool numbersSamples = UsualStep(times.Values) == 1;
            if (bindingHz is not null && !numbersSamples)
            {
                throw Disagreement(times, bindingHz.Value, path);
            }

            return SampleTimes.Unitless(times.Values, rateHz, path, warnings);
        }

        double[] timesS = Vectors.Scaled(times.Values, unitS);
        if (ownRateHz is { } statedHz && SampleTimes.Deviation(timesS, 1 / statedHz) <= RoundingSteps / statedHz)
        {
            return Clock.Even(count, statedHz, timesS[0]);
        }

        if (bindingHz is not null && !Agree(times.Values, unitS, bindingHz.Value))
        {
            throw Disagreement(times, bindingHz.Value, path);
        }

        if (SampleTimes.EvenClock(timesS, path, warnings) is { } even)
        {
            return even;
        }

        if ((givenRateHz ?? ownRateHz) is { } knownHz && SampleTimes.AreBunched(timesS))
        {
            return SampleTimes.AtRate(timesS, 1, knownHz, path, warnings);
        }

        order.Check(timesS, allowsTies: false);
        return Clock.At(timesS);
    }

    private static bool NumbersPointsOfCycles(NamedTimes times) =>
        TimeNames.SecondsPerUnit(times.Name) is null
        && SampleTimes.AreCounts(times.Values)
        && times.Values.AsSpan(1).Contains(times.Values[0]);

    /// <summary>
    /// By their name, or else by the file's rate, or else by the size of their step. Null if none of those tells.
    /// </summary>
    private static double? SecondsPerUnit(NamedTimes times, double? ownRateHz)
    {
        if (TimeNames.SecondsPerUnit(times.Name) is { } namedS)
        {
            return namedS;
        }

        foreach (double unitS in UnitsS)
        {
            if (ownRateHz is { } rateHz && Agree(times.Values, unitS, rateHz))
            {
                return unitS;
            }
        }

        return SampleTimes.MustBeSeconds(SampleTimes.MeanStep(times.Values)) ? 1 : null;
    }

    private static bool Agree(double[] times, double unitS, double rateHz)
    {
        bool Fits(double step) => Math.Abs((step * unitS * rateHz) - 1) <= RateTolerance;

        return Fits(SampleTimes.MeanStep(times)) || Fits(UsualStep(times));
    }

    /// <summary>The median of the first steps, which dropped samples do not affect.</summary>
    private static double UsualStep(double[] times) =>
        Stats.Median([.. times.Skip(1).Take(StepsSampled).Zip(times, (next, last) => next - last)]);

    private static InputException Disagreement(NamedTimes times, double rateHz, string path)
    {
        double step = SampleTimes.MeanStep(times.Values);
        return InputException.At(
            path,
            $"its rate is {rateHz} Hz, but {Wording.Quote(times.Name)} rises in steps of {step:G6}. "
                + $"Say which is right with --rate HZ."
        );
    }
}
