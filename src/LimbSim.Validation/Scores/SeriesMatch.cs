namespace LimbSim.Validation;

/// <summary>Compares series that have different clocks, by reading the truth at the estimate's times.</summary>
internal static class SeriesMatch
{
    /// <summary>The part of an estimate's series that lies within the true record.</summary>
    public static Recording Within(Recording series, Clock truth, List<string> warnings)
    {
        Clock clock = series.Clock;
        if (!clock.IsInSeconds)
        {
            return clock.Count == truth.Count
                ? series.With(series.Rows, truth)
                : throw InputException.At(
                    series.Source,
                    $"it has no times in seconds, so it cannot be laid against the truth. Add a time_s column, or pass --rate HZ."
                );
        }

        double slackS = Math.Max(clock.TypicalStepS(), truth.TypicalStepS());
        int first = clock.FirstAtOrAfter(truth.StartS - slackS),
            end = clock.FirstAtOrAfter(truth.EndS + (1.001 * slackS));
        if (end - first == clock.Count)
        {
            return series;
        }

        string spans = Invariant(
            $"its times run from {clock.StartS:G7} to {clock.EndS:G7} s, and the truth's from {truth.StartS:G7} to {truth.EndS:G7} s"
        );
        if (2 * (end - first) < clock.Count)
        {
            throw InputException.At(
                series.Source,
                $"{spans}. Give times in seconds on the recording's clock, and check that this is the right truth."
            );
        }

        warnings.Add($"{series.Source}: {spans}; only the overlap was scored.");
        return series.With(
            [.. series.Rows.Select(row => row[first..end])],
            Clock.At(clock.ToArray().AsSpan(first..end))
        );
    }

    /// <summary>Squared correlations, a row for each true series.</summary>
    public static double[][]? R2(Recording? truth, Recording? estimate)
    {
        if (truth is null || estimate is null)
        {
            return null;
        }

        double[][] found = [.. estimate.Rows.Select(Standardized)];
        return
        [
            .. Interpolation
                .OnClock(truth, estimate.Clock)
                .Rows.Select(Standardized)
                .Select(known =>
                    found.Select(series => Math.Min(1, Math.Pow(Vectors.Dot(known, series), 2))).ToArray()
                ),
        ];
    }

    /// <summary>Centred and of unit length, so that a dot product is a correlation; zero if flat.</summary>
    public static double[] Standardized(double[] series) =>
        Stats.IsFlat(series) ? new double[series.Length] : Vectors.Unit(Stats.Centered(series));

    /// <summary>A step much longer than the usual one is a gap, and covers nothing.</summary>
    public static double Coverage(Clock estimate, Clock truth)
    {
        double stepS = estimate.TypicalStepS();
        double coveredS =
            stepS
            + Enumerable
                .Range(1, estimate.Count - 1)
                .Select(i => estimate[i] - estimate[i - 1])
                .Sum(gapS => gapS > 5 * stepS ? stepS : gapS);
        return Math.Min(1, Math.Round(coveredS / (truth.EndS - truth.StartS + truth.TypicalStepS()), 9));
    }
}
