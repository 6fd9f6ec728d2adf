namespace LimbSim.Analysis;

/// <summary>
/// Power at each of <see cref="PacketSpectra.FrequenciesHz"/>, scaled to sum to 1, and the number of spectra that were
/// averaged.
/// </summary>
internal sealed record MeanSpectrum(double[] Power, int Count);

/// <summary>The mean spectra of the packets in a band of durations.</summary>
internal static class PacketSpectra
{
    private const double SegmentS = 1;

    public static double[] FrequenciesHz { get; } = [.. Enumerable.Range(1, 20).Select(hz => (double)hz)];

    /// <summary>
    /// The paper's: of the atoms themselves. An atom's shape is fixed by the dictionary, so this says little about the
    /// data.
    /// </summary>
    public static MeanSpectrum OfAtoms(IEnumerable<PacketSet> sets, DurationBand band) =>
        Mean(sets.SelectMany(set => AtomPowers(set, band)));

    /// <summary>
    /// Ours: of a second of the series about each packet. Overlapping seconds are skipped, as the F test needs
    /// independent ones.
    /// </summary>
    public static MeanSpectrum OfSeriesAround(IEnumerable<PacketSet> sets, DurationBand band) =>
        Mean(sets.SelectMany(set => SegmentPowers(set, band)));

    /// <summary>
    /// Bendat and Piersol's test at each frequency: the ratio of two means of n spectra follows F(2n₁, 2n₂).
    /// </summary>
    public static TestResult[] Compare(MeanSpectrum first, MeanSpectrum second) =>
        [
            .. first.Power.Zip(second.Power, (a, b) =>
                Significance.VarianceRatio(a / b, 2 * first.Count, 2 * second.Count)
            ),
        ];

    private static IEnumerable<double[]> AtomPowers(PacketSet set, DurationBand band)
    {
        LocalCosines cosines = set.NewDictionary();
        var byShape = set.Packets.Where(band.Holds).GroupBy(packet => (packet.Atom.Length, packet.Atom.Frequency));
        foreach (var alike in byShape)
        {
            double[] unitPower = Power(cosines.Shape(alike.Key.Length, alike.Key.Frequency), set.StepS);
            foreach (Packet packet in alike)
            {
                yield return Vectors.Scaled(unitPower, packet.Amplitude * packet.Amplitude);
            }
        }
    }

    private static IEnumerable<double[]> SegmentPowers(PacketSet set, DurationBand band)
    {
        double[] window = Fir.TaperedAverage(SegmentS / set.StepS, taperShare: 1);
        foreach (IGrouping<int, Packet> packets in set.Packets.Where(band.Holds).GroupBy(packet => packet.Series))
        {
            double[] series = set.Series.Rows[packets.Key];
            int firstUnused = 0;
            foreach (int peak in packets.Select(packet => packet.PeakSample).Order())
            {
                int start = peak - (window.Length / 2);
                int end = start + window.Length;
                if (start >= firstUnused && end <= series.Length)
                {
                    firstUnused = end;
                    yield return Power(Vectors.Product(series.AsSpan(start..end), window), set.StepS);
                }
            }
        }
    }

    private static double[] Power(double[] samples, double stepS) =>
        Array.ConvertAll(FrequenciesHz, hz => Spectra.PowerAt(samples, hz * stepS));

    private static MeanSpectrum Mean(IEnumerable<double[]> spectra)
    {
        var total = new double[FrequenciesHz.Length];
        int count = 0;
        foreach (double[] spectrum in spectra)
        {
            Vectors.AddScaled(total, spectrum, 1);
            count++;
        }

        return new(Vectors.Scaled(total, 1 / Vectors.Sum(total)), count);
    }
}
