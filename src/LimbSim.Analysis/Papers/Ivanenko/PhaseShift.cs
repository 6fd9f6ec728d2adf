namespace LimbSim.Analysis;

/// <summary>How much later in the cycle one waveform comes than another, and how alike they are once aligned.</summary>
internal readonly record struct PhaseShift(double Percent, double Correlation)
{
    // Fisher's z of a perfect correlation would be infinite.
    private const double MostCorrelation = 1 - 1e-12;

    /// <summary>
    /// The highest peak of the circular cross-correlation, placed between points by a parabola. NaN if either waveform
    /// is flat.
    /// </summary>
    public static PhaseShift Of(double[] reference, double[] other)
    {
        if (Stats.IsFlat(reference) || Stats.IsFlat(other))
        {
            return new(double.NaN, double.NaN);
        }

        int count = reference.Length;
        double[] byLag = CircularCorrelations(reference, other);
        int best = Array.IndexOf(byLag, byLag.Max());
        double before = byLag[(best + count - 1) % count];
        double after = byLag[(best + 1) % count];
        double bend = (2 * byLag[best]) - before - after;

        // Against itself a waveform has no shift, not even one of rounding.
        double offset = !ReferenceEquals(reference, other) && bend > 0 ? (after - before) / (2 * bend) : 0;
        return new(Math.IEEERemainder(100 * (best + offset) / count, 100), byLag[best]);
    }

    /// <summary>The mean of correlations through Fisher's z. Those that could not be measured are left out.</summary>
    public static double MeanCorrelation(IEnumerable<double> correlations)
    {
        IEnumerable<double> zs = correlations.Where(double.IsFinite).Select(FisherZ);
        return Math.Tanh(zs.DefaultIfEmpty(double.NaN).Average());
    }

    private static double FisherZ(double correlation) =>
        Math.Atanh(Math.Clamp(correlation, -MostCorrelation, MostCorrelation));

    private static double[] CircularCorrelations(double[] reference, double[] other)
    {
        int count = reference.Length;
        double[] unitReference = Vectors.Unit(Stats.Centered(reference));
        double[] unitOther = Vectors.Unit(Stats.Centered(other));
        double[] twoCycles = [.. unitOther, .. unitOther];
        return [.. Enumerable.Range(0, count).Select(lag => Vectors.Dot(unitReference, twoCycles.AsSpan(lag, count)))];
    }
}
