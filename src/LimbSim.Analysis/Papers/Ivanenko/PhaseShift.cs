namespace LimbSim.Analysis;

/// <summary>How much later in the cycle one waveform comes than another, and how alike they are once aligned.</summary>
internal readonly record struct PhaseShift(double Percent, double Correlation)
{
    /// <summary>The highest peak of the circular cross-correlation, placed between points by a parabola. NaN if either waveform is flat.</summary>
    public static PhaseShift Of(double[] reference, double[] other)
    {
        if (Stats.IsFlat(reference) || Stats.IsFlat(other))
        {
            return new(double.NaN, double.NaN);
        }

        int count = reference.Length;
        double[] x = Vectors.Unit(Stats.Centered(reference)),
            y = Vectors.Unit(Stats.Centered(other)),
            twice = [.. y, .. y];
        double[] byLag = [.. Enumerable.Range(0, count).Select(lag => Vectors.Dot(x, twice.AsSpan(lag, count)))];
        int best = Array.IndexOf(byLag, byLag.Max());
        double before = byLag[(best + count - 1) % count],
            after = byLag[(best + 1) % count],
            bend = (2 * byLag[best]) - before - after;

        // Against itself a waveform has no shift, not even one of rounding.
        double offset = !ReferenceEquals(reference, other) && bend > 0 ? (after - before) / (2 * bend) : 0;
        return new(Math.IEEERemainder(100 * (best + offset) / count, 100), byLag[best]);
    }

    /// <summary>The mean of correlations through Fisher's z. Those that could not be measured are left out.</summary>
    public static double MeanCorrelation(IEnumerable<double> correlations)
    {
        const double mostR = 1 - 1e-12;
        return Math.Tanh(
            correlations
                .Where(double.IsFinite)
                .Select(r => Math.Atanh(Math.Clamp(r, -mostR, mostR)))
                .DefaultIfEmpty(double.NaN)
                .Average()
        );
    }
}
