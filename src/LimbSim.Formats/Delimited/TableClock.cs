namespace LimbSim.Formats;

/// <summary>
/// Settles a plain table's clock. The user's rate goes before the times, and the times before a rate stated above them.
/// Wherever two of these disagree, a warning says so.
/// </summary>
internal static class TableClock
{
    /// <summary>Times that stay within this many steps of the stated rate are only that rate, rounded.</summary>
    private const double RoundingSteps = 1.01;

    public static Clock Of(NumberTable table, int? timeColumn, double? givenRateHz, List<string> warnings)
    {
        string path = table.File.Path;
        StatedRate? stated = SoleRate(table, givenRateHz, warnings);
        if (timeColumn is not { } column)
        {
            WarnOfUse(stated, givenRateHz, path, warnings);
            return SampleTimes.Absent(table.RowCount, givenRateHz ?? stated?.Hz, path, warnings);
        }

        if (stated is null || givenRateHz is not null)
        {
            WarnOfUse(stated, givenRateHz, path, warnings);
            return TimeColumn.ToClock(table, column, givenRateHz, warnings);
        }

        return FromTimesAndRate(table, column, stated, warnings);
    }

    private static Clock FromTimesAndRate(NumberTable table, int column, StatedRate stated, List<string> warnings)
    {
        string path = table.File.Path;
        double[] times = table.Columns[column];
        double? ownUnitS = TimeColumn.UnitS(table, column);
        if (ownUnitS is null && SampleTimes.AreCounts(times))
        {
            WarnOfUse(stated, null, path, warnings);
            return TimeColumn.ToClock(table, column, stated.Hz, warnings);
        }

        double? unitS = ownUnitS ?? TimeUnits.AtRate(times, stated.Hz);
        if (unitS is not null && IsOnlyRounded(times, unitS.Value, stated.Hz))
        {
            TimeColumn.CheckRows(table, column, times.Length, allowsTies: true);
            return Clock.Even(times.Length, stated.Hz, times[0] * unitS.Value);
        }

        if (unitS is not null && SampleTimes.AreBunched(times) && Agree(SampleTimes.MeanStep(times), unitS, stated))
        {
            return TimeColumn.ToClock(table, column, stated.Hz, warnings);
        }

        Clock clock =
            unitS is null || ownUnitS is not null
                ? TimeColumn.ToClock(table, column, null, warnings)
                : TimeColumn.InSeconds(table, column, Vectors.Scaled(times, unitS.Value), warnings);
        WarnOfConflict(clock, stated, path, warnings);
        return clock;
    }

    private static bool IsOnlyRounded(double[] times, double unitS, double rateHz)
    {
        double step = 1 / (rateHz * unitS);

        // A few rows cannot stray far, even at a wrong rate.
        double mostStraySteps = Math.Min(RoundingSteps, SampleTimes.RateTolerance * times.Length);
        return SampleTimes.Deviation(times, step) <= mostStraySteps * step;
    }

    private static bool Agree(double step, double? unitS, StatedRate stated) =>
        unitS is not null && Math.Abs((step * unitS.Value * stated.Hz) - 1) <= SampleTimes.RateTolerance;

    private static void WarnOfConflict(Clock clock, StatedRate stated, string path, List<string> warnings)
    {
        if (clock.IsInSeconds && Agree(clock.TypicalStepS(), 1, stated))
        {
            return;
        }

        string outcome = clock.IsInSeconds
            ? Invariant($"the times give {1 / clock.TypicalStepS():G6} Hz, and they were used")
            : "the times do not fit that rate, so it was not used";
        warnings.Add(
            Invariant(
                $"{path}: line {stated.Line} states {stated.Hz:G7} Hz, but {outcome}. "
                    + $"If that line is right, pass --rate {stated.Hz:G7}."
            )
        );
    }

    /// <summary>Null if the file states none, or several.</summary>
    private static StatedRate? SoleRate(NumberTable table, double? givenRateHz, List<string> warnings)
    {
        StatedRate[] rates = table.Layout.StatedRates;
        if (rates.Length > 1 && givenRateHz is null)
        {
            string listed = Wording.List(rates.Select(rate => Invariant($"{rate.Hz:G7} Hz on line {rate.Line}")));
            warnings.Add($"{table.File.Path}: it states several rates, so none of them was used: {listed}.");
        }

        return rates is [var sole] ? sole : null;
    }

    private static void WarnOfUse(StatedRate? stated, double? givenRateHz, string path, List<string> warnings)
    {
        if (stated is not null && givenRateHz is { } givenHz && !Agree(1 / givenHz, 1, stated))
        {
            warnings.Add(
                Invariant(
                    $"{path}: line {stated.Line} states {stated.Hz:G7} Hz, and the {givenHz} Hz that you gave was used."
                )
            );
        }
        else if (stated is { IsDoubtful: true } && givenRateHz is null)
        {
            warnings.Add(
                Invariant(
                    $"{path}: line {stated.Line} was taken to give the sample rate, {stated.Hz:G7} Hz. "
                        + $"If it means something else, pass --rate HZ."
                )
            );
        }
    }
}
