namespace LimbSim.Formats;

/// <summary>A vector or column of times, with the name that may give its unit.</summary>
internal sealed record NamedTimes(string Name, double[] Values);

/// <summary>Makes a clock from the rate and times among a file's arrays. Where there are both, they must agree.</summary>
internal static class ArrayClock
{
    private const double RateTolerance = 0.01,
        LeastStepS = 1e-12,
        MostTime = 1e30;

    // Seconds, milliseconds and microseconds.
    private static readonly double[] UnitsS = [1, 1e-3, 1e-6];

    /// <summary>Null if the file gives none, or if it is doubtful and the user gave one.</summary>
    public static double? RateHz(NumberArray[] rates, double? givenRateHz, string path, List<string> warnings)
    {
        double[] valuesHz = [.. rates.SelectMany(rate => rate.ReadVector(path)).Distinct()];
        if (valuesHz is [> 1 / MostTime and < 1 / LeastStepS and var rateHz])
        {
            if (givenRateHz is null && rates.All(rate => Companions.Key(rate.Leaf) is "freq" or "frequency"))
            {
                warnings.Add(
                    Invariant(
                        $"{path}: {Wording.Quote(rates[0].Name)} was taken as the sample rate, {rateHz} Hz. If it is something else, pass --rate HZ."
                    )
                );
            }

            return rateHz;
        }

        return valuesHz.Length == 0 || givenRateHz is not null
            ? null
            : throw InputException.At(
                path,
                $"the rate in {Wording.List(rates.Select(rate => Wording.Quote(rate.Name)))} is {Wording.List(valuesHz.Select(value => Invariant($"{value}")))} Hz, and one rate above zero is needed. Pass --rate HZ, or save channels of one rate."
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
        double? rateHz = ownRateHz ?? givenRateHz,
            unitS = times is null ? null : TimeColumn.SecondsPerUnit(times.Name);
        if (
            times is null
            || (unitS is null && TimeColumn.Counts(times.Values) && times.Values.AsSpan(1).Contains(times.Values[0]))
        )
        {
            return rateHz is null
                ? TimeColumn.Counted(count, $"{path} gives no times", warnings)
                : Clock.Even(count, rateHz.Value);
        }

        CheckOrder(times, path, allowsTies: true);
        double step = TimeColumn.Step(times.Values),
            usualStep = UsualStep(times.Values);
        unitS ??= UnitsS
            .Cast<double?>()
            .FirstOrDefault(unit => Agrees(step * unit, ownRateHz) || Agrees(usualStep * unit, ownRateHz))
            ?? (step <= TimeColumn.LargestStepThatMustBeSeconds ? 1 : null);
        if (unitS is null)
        {
            return rateHz is null
                    ? TimeColumn.Counted(
                        count,
                        Invariant($"{path} has times in steps of {step:G6} with no unit"),
                        warnings
                    )
                : usualStep == 1 || givenRateHz is not null
                    ? Clock.Even(count, rateHz.Value, times.Values[0] / step / rateHz.Value)
                : throw Disagreement(times, step, rateHz.Value, path);
        }

        double[] timesS = Vectors.Scaled(times.Values, unitS.Value);
        if (ownRateHz is { } statedHz && TimeColumn.Deviation(timesS, 1 / statedHz) <= 0.25 / statedHz)
        {
            return Clock.Even(count, statedHz, timesS[0]);
        }

        if (
            ownRateHz is not null
            && givenRateHz is null
            && !Agrees(step * unitS, ownRateHz)
            && !Agrees(usualStep * unitS, ownRateHz)
        )
        {
            throw Disagreement(times, step, ownRateHz.Value, path);
        }

        if (TimeColumn.EvenClock(path, timesS, warnings) is { } even)
        {
            return even;
        }

        CheckOrder(times with { Values = timesS }, path, allowsTies: false);
        return Clock.At(timesS);
    }

    private static bool Agrees(double? stepS, double? rateHz) =>
        (stepS * rateHz) - 1 is >= -RateTolerance and <= RateTolerance;

    /// <summary>The median of the first steps, which dropped samples do not affect.</summary>
    private static double UsualStep(double[] times) =>
        Stats.Median([.. times.Skip(1).Take(1000).Zip(times, (next, last) => next - last)]);

    private static InputException Disagreement(NamedTimes times, double step, double rateHz, string path) =>
        InputException.At(
            path,
            $"its rate is {rateHz} Hz, but {Wording.Quote(times.Name)} rises in steps of {step:G6}. Say which is right with --rate HZ."
        );

    private static void CheckOrder(NamedTimes times, string path, bool allowsTies)
    {
        double[] values = times.Values;
        allowsTies &= TimeColumn.Step(values) >= LeastStepS;
        for (int sample = 1; sample < values.Length; sample++)
        {
            if (
                !(
                    values[sample] - values[sample - 1] >= (allowsTies ? 0 : LeastStepS)
                    && values[sample] < MostTime
                    && values[0] > -MostTime
                )
            )
            {
                throw InputException.At(
                    Invariant($"{path}, {Wording.Quote(times.Name)}, sample {sample + 1}"),
                    $"the time goes from {values[sample - 1]} to {values[sample]}, and it must rise. Sort the samples, or save each trial as a file of its own."
                );
            }
        }
    }
}
