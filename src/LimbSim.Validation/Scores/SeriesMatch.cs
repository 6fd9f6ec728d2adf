namespace LimbSim.Validation;

/// <summary>Compares series that have different clocks, by reading the truth at the estimate's times.</summary>
internal static class SeriesMatch
{
    // Keeps a sample that lies just one step past the end, however its time was rounded.
    private const double EndSlackSteps = 1.001;

    // A longer step than this many of the usual ones is a gap.
    private const double LongestSteps = 5;

    // Lets a whole record cover exactly 1, whatever rounding its steps gathered.
    private const int CoverageDecimals = 9;

    private const int ChanceShifts = 20;

    /// <summary>The clock of a truth's series; null if it has none.</summary>
    public static Clock? ClockOf(SynergySet truth) => (truth.Drives ?? truth.Gates)?.Clock;

    /// <summary>The part of an estimate's series that lies within the true record, which must be half of it.</summary>
    public static Recording Within(Recording series, Clock truth, List<string> warnings)
    {
        Clock clock = series.Clock;
        if (!clock.IsInSeconds)
        {
            return SampleForSample(series, truth);
        }

        double slackS = Math.Max(clock.TypicalStepS(), truth.TypicalStepS());
        int first = clock.FirstAtOrAfter(truth.StartS - slackS);
        int end = clock.FirstAtOrAfter(truth.EndS + (EndSlackSteps * slackS));
        int overlap = end - first;
        if (overlap == clock.Count)
        {
            return series;
        }

        string spans = $"its times run {Extent(clock)}, and the truth's {Extent(truth)}";
        if (2 * overlap < clock.Count)
        {
            throw InputException.At(
                series.Source,
                $"{spans}. Give times in seconds on the recording's clock, and check that this is the right truth."
            );
        }

        warnings.Add($"{series.Source}: {spans}; only the overlap was scored.");
        double[][] rows = [.. series.Rows.Select(row => row[first..end])];
        return series.With(rows, Clock.At(clock.ToArray().AsSpan(first..end)));
    }

    /// <summary>Squared correlations, a row for each true series; null if there are none.</summary>
    public static double[][]? R2(Recording? truth, Recording estimate)
    {
        if (truth is null)
        {
            return null;
        }

        return R2(StandardizedOn(truth, estimate.Clock), [.. estimate.Rows.Select(Standardized)]);
    }

    /// <summary>
    /// The mean r² of the best pairs when the estimate is turned round in time by a random tenth to nine tenths of its
    /// length. That keeps the smoothness that chance depends on.
    /// </summary>
    public static double ChanceR2(Recording truth, Recording estimate)
    {
        double[][] known = StandardizedOn(truth, estimate.Clock);
        double[][] found = [.. estimate.Rows.Select(Standardized)];
        var random = new RandomStream(0, "chance");
        double total = 0;
        for (int draw = 0; draw < ChanceShifts; draw++)
        {
            int shift = (int)(estimate.Clock.Count * random.Uniform(0.1, 0.9));
            total += Recovery.MeanOfBestPairs(R2(known, [.. found.Select(series => Turned(series, shift))]));
        }

        return total / ChanceShifts;

        static double[] Turned(double[] series, int shift) => [.. series.AsSpan(shift), .. series.AsSpan(0, shift)];
    }

    /// <summary>The share of the true record that an estimate's samples cover. A gap covers one step.</summary>
    public static double Coverage(Clock estimate, Clock truth)
    {
        double usualStepS = estimate.TypicalStepS();
        double betweenSamplesS = 0;
        for (int sample = 1; sample < estimate.Count; sample++)
        {
            double stepS = estimate[sample] - estimate[sample - 1];
            betweenSamplesS += stepS > LongestSteps * usualStepS ? usualStepS : stepS;
        }

        double coveredS = usualStepS + betweenSamplesS;
        double recordS = truth.EndS - truth.StartS + truth.TypicalStepS();
        return Math.Min(1, Math.Round(coveredS / recordS, CoverageDecimals));
    }

    /// <summary>A series with no times takes the truth's, if it has as many samples.</summary>
    private static Recording SampleForSample(Recording series, Clock truth)
    {
        if (series.Clock.Count != truth.Count)
        {
            throw InputException.At(
                series.Source,
                $"it has no times in seconds, so it cannot be laid against the truth. "
                    + $"Add a time_s column, or pass --rate HZ."
            );
        }

        return series.With(series.Rows, truth);
    }

    private static double[][] R2(double[][] known, double[][] found)
    {
        return [.. known.Select(R2WithEach)];

        double[] R2WithEach(double[] truth) =>
            [.. found.Select(series => Math.Min(1, Math.Pow(Vectors.Dot(truth, series), 2)))];
    }

    private static double[][] StandardizedOn(Recording truth, Clock clock) =>
        [.. Interpolation.OnClock(truth, clock).Rows.Select(Standardized)];

    private static string Extent(Clock clock) => Invariant($"from {clock.StartS:G7} to {clock.EndS:G7} s");

    /// <summary>Centred and of unit length, so that a dot product is a correlation; zero if flat.</summary>
    private static double[] Standardized(double[] series) =>
        Stats.IsFlat(series) ? new double[series.Length] : Vectors.Unit(Stats.Centered(series));
}
