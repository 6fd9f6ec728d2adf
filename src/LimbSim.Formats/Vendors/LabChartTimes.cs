namespace LimbSim.Formats;

/// <summary>What the column of times in LabChart's text says of the rate, and of where recording stopped.</summary>
internal static class LabChartTimes
{
    private const int StepsSampled = 1000;
    private const int LeastRowsInBlock = 10;
    private const double RateTolerance = 0.01;

    /// <summary>A step that is off by more than this share of the usual one is no rounding.</summary>
    private const double MostStraySteps = 0.6;

    /// <summary>Whether values are seconds that rise evenly, but start again at least once.</summary>
    public static bool StartAgain(double[] values)
    {
        double step = UsualStep(values);
        if (!(step > 0 && SampleTimes.MustBeSeconds(step)))
        {
            return false;
        }

        bool RiseEvenly(Range rows) => SampleTimes.RiseEvenly(values[rows]);
        bool GoesBack(Range rows) => rows.Start.Value > 0 && values[rows.Start] < values[rows.Start.Value - 1];

        bool startsEvenly = SampleTimes.RiseEvenly([.. values.Take(LeastRowsInBlock)]);
        return startsEvenly
            && Stretches(values) is var stretches
            && stretches.All(RiseEvenly)
            && stretches.Any(GoesBack);
    }

    /// <summary>Whether values go up by the interval, in its own unit or in seconds.</summary>
    public static bool FitInterval(double[] values, LabChartHeader header) =>
        Agree(UsualStep(values), header.Interval) || Agree(UsualStep(values), header.Interval * header.IntervalUnitS);

    /// <summary>Times are in seconds, unless they go up by the interval in its own unit.</summary>
    public static double[] InSeconds(double[] times, LabChartHeader header) =>
        Agree(UsualStep(times), header.Interval) ? Vectors.Scaled(times, header.IntervalUnitS) : times;

    /// <summary>The header's, unless the times show that rows were thinned out. Null if neither gives one.</summary>
    public static double? RateHz(double[] timesS, LabChartHeader header)
    {
        double? statedS = header.Interval * header.IntervalUnitS;
        if (timesS.Length < 2 || !(UsualStep(timesS) > 0))
        {
            return HeaderRate.OfInterval(statedS);
        }

        double[] longest = timesS[Stretches(timesS).MaxBy(rows => rows.End.Value - rows.Start.Value)];
        double stepS = SampleTimes.MeanStep(longest);
        return HeaderRate.OfInterval(statedS is null || stepS > (1 + MostStraySteps) * statedS ? stepS : statedS);
    }

    /// <summary>The runs of rows within which time neither goes back nor jumps.</summary>
    public static List<Range> Stretches(double[] times)
    {
        double usualStep = UsualStep(times);
        var stretches = new List<Range>();
        int first = 0;
        for (int row = 1; row < times.Length; row++)
        {
            // Times that were rounded until they repeat cannot show a jump.
            double step = times[row] - times[row - 1];
            if (step < 0 || (usualStep > 0 && step > (1 + MostStraySteps) * usualStep))
            {
                stretches.Add(first..row);
                first = row;
            }
        }

        stretches.Add(first..times.Length);
        return stretches;
    }

    private static bool Agree(double step, double? interval) => Math.Abs((step / interval ?? 0) - 1) < RateTolerance;

    /// <summary>The median of the first steps; NaN if there are none.</summary>
    private static double UsualStep(double[] times)
    {
        double[] steps = [.. times.Skip(1).Take(StepsSampled).Zip(times, (next, last) => next - last)];
        return steps.Length > 0 ? steps.Order().ElementAt(steps.Length / 2) : double.NaN;
    }
}
