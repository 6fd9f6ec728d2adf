namespace LimbSim.Analysis;

/// <summary>
/// Envelopes averaged over equal bins of time, short beside their own changes. A bin in a stretch that was cut out is
/// empty.
/// </summary>
/// <param name="Rows">Each muscle's means, over its root mean square.</param>
/// <param name="Sizes">Those root mean squares.</param>
/// <param name="Fills">Each bin's samples, as a share of a full bin's.</param>
/// <param name="Clock">The bins' middles, in the envelopes' unit of time.</param>
internal sealed record BinnedEnvelopes(double[][] Rows, double[] Sizes, double[] Fills, Clock Clock)
{
    // Bins for each sample. This bounds the memory taken when short stretches lie far apart.
    private const int MostGrowth = 20;
    private const int LeastBins = 200;

    /// <summary>With this many bins in the time over which a typical muscle's autocorrelation halves.</summary>
    public static BinnedEnvelopes Of(Recording data, double binsInHalfLife) =>
        OfLength(data, data.Clock.Count > LeastBins ? TypicalHalfLife(data) / binsInHalfLife : 1);

    /// <summary>With about this many samples in a bin, or fewer if the record is short.</summary>
    public static BinnedEnvelopes OfLength(Recording data, double wantedSamples)
    {
        Clock clock = data.Clock;
        double step = clock.Count > 1 ? clock.TypicalStepS() : 1;
        double span = clock.EndS - clock.StartS + step;
        double samplesInBin = Math.Clamp(Math.Round(wantedSamples), 1, Math.Max(1, clock.Count / LeastBins));
        double binLength = Math.Max(samplesInBin * step, span / MostGrowth / clock.Count);
        double start = clock.StartS - (step / 2);

        int[] binOfSample = [.. Enumerable.Range(0, clock.Count).Select(i => (int)((clock[i] - start) / binLength))];
        var counts = new double[binOfSample[^1] + 1];
        foreach (int bin in binOfSample)
        {
            counts[bin]++;
        }

        double[] sizes = [.. data.Rows.Select(SizeOf)];
        double[][] rows = [.. data.Rows.Zip(sizes, (row, size) => BinMeans(row, size, binOfSample, counts))];
        double[] fills = [.. counts.Select(count => Math.Min(1, count / samplesInBin))];
        return new(rows, sizes, fills, Clock.Even(counts.Length, 1 / binLength, start + (binLength / 2)));
    }

    /// <summary>Every sample as a bin of its own.</summary>
    public BinnedEnvelopes Unbinned(Recording data) =>
        this with
        {
            Rows = RowWise.Scaled(data.Rows, Sizes.Select(size => 1 / size)),
            Fills = [.. Enumerable.Repeat(1.0, data.Clock.Count)],
            Clock = data.Clock,
        };

    /// <summary>The bins that hold samples.</summary>
    public int[] Filled() => [.. Enumerable.Range(0, Fills.Length).Where(bin => Fills[bin] > 0)];

    private static double TypicalHalfLife(Recording data) =>
        Stats.Median([.. data.Rows.Select(row => (double)BurstSearch.CorrelationLength(row))]);

    private static double SizeOf(double[] row)
    {
        double rms = Stats.Rms(row);
        return rms > 0 ? rms : 1;
    }

    private static double[] BinMeans(double[] row, double size, int[] binOfSample, double[] counts)
    {
        var means = new double[counts.Length];
        for (int sample = 0; sample < row.Length; sample++)
        {
            int bin = binOfSample[sample];
            means[bin] += row[sample] / counts[bin] / size;
        }

        return means;
    }
}
