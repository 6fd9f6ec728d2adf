namespace LimbSim.Analysis;

/// <summary>Envelopes averaged over equal bins of time, short beside their own changes. A bin in a stretch that was cut out is empty.</summary>
/// <param name="Rows">Each muscle's means, over its root mean square.</param>
/// <param name="Sizes">Those root mean squares.</param>
/// <param name="Fills">Each bin's samples, as a share of a full bin's.</param>
/// <param name="Clock">The bins' middles, in the envelopes' unit of time.</param>
internal sealed record BinnedEnvelopes(double[][] Rows, double[] Sizes, double[] Fills, Clock Clock)
{
    // Bounds the memory taken when short stretches lie far apart, and keeps enough bins to fit.
    private const int MostGrowth = 20,
        LeastBins = 200;

    /// <summary>With this many bins in the time over which a typical muscle's autocorrelation halves.</summary>
    public static BinnedEnvelopes Of(Recording data, double binsInHalfLife)
    {
        Clock clock = data.Clock;
        double step = clock.Count > 1 ? clock.TypicalStepS() : 1,
            span = clock.EndS - clock.StartS + step;
        double halfLife =
            clock.Count > LeastBins
                ? Stats.Median([.. data.Rows.Select(row => (double)BurstSearch.CorrelationLength(row))])
                : 1;
        double samples = Math.Max(1, Math.Min(Math.Round(halfLife / binsInHalfLife), clock.Count / LeastBins));
        double length = Math.Max(samples * step, span / MostGrowth / clock.Count),
            start = clock.StartS - (step / 2);
        int[] bins = [.. Enumerable.Range(0, clock.Count).Select(sample => (int)((clock[sample] - start) / length))];
        var counts = new double[bins[^1] + 1];
        Array.ForEach(bins, bin => counts[bin]++);
        double[] sizes = [.. data.Rows.Select(row => Stats.Rms(row) is > 0 and var size ? size : 1)];
        double[][] rows = [.. data.Rows.Zip(sizes, (row, size) =>
            {
                var means = new double[counts.Length];
                for (int sample = 0; sample < row.Length; sample++)
                {
                    means[bins[sample]] += row[sample] / counts[bins[sample]] / size;
                }

                return means;
            })];
        return new(
            rows,
            sizes,
            [.. counts.Select(count => Math.Min(1, count / samples))],
            Clock.Even(counts.Length, 1 / length, start + (length / 2))
        );
    }

    /// <summary>Every sample as a bin of its own.</summary>
    public BinnedEnvelopes Unbinned(Recording data) =>
        this with
        {
            Rows = [.. data.Rows.Zip(Sizes, (row, size) => Vectors.Scaled(row, 1 / size))],
            Fills = Vectors.Shifted(new double[data.Clock.Count], 1),
            Clock = data.Clock,
        };

    /// <summary>The bins that hold samples.</summary>
    public int[] Filled() => [.. Enumerable.Range(0, Fills.Length).Where(bin => Fills[bin] > 0)];
}
