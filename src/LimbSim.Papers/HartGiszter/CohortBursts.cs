namespace LimbSim.Papers;

/// <summary>The paper's measures of the packets in a cohort's drives, which are pooled over subjects.</summary>
internal static class CohortBursts
{
    /// <summary>The band about 275 ms that the paper's text names.</summary>
    public static readonly DurationBand PaperBand = new(250, 300);

    /// <summary>The five bins of 25 ms in its Fig. 8A, which are centred on 225 to 325 ms.</summary>
    public static readonly DurationBand FiveBins = new(212.5, 337.5);

    private const double LeastRoughHz = 8;
    private const double MostRoughHz = 14;

    // Shorter packets are mostly noise.
    private const double LeastBurstMs = 100;

    private static readonly DurationBand SecondPeak = new(500, 600);

    public static double DominantMs(CohortPackets packets, PacketWeight weight) =>
        PacketSet.DominantMs(CohortPackets.Pooled(packets.Sets), weight);

    /// <summary>What stands for the paper's 275 ms packets on our grid: the bin of bursts with most variance.</summary>
    public static DurationBand OwnBin(CohortPackets packets)
    {
        Packet[] bursts = [.. CohortPackets.Pooled(packets.Sets).Where(packet => packet.FwhmMs >= LeastBurstMs)];
        double middleMs = PacketSet.DominantMs(bursts, PacketWeight.Variance);
        return new(middleMs - (PacketSet.BinMs / 2), middleMs + (PacketSet.BinMs / 2));
    }

    /// <summary>Of the histograms of duration that best basis and pursuit give for the largest drive.</summary>
    public static double SearchOverlapPercent(CohortPackets packets, PacketWeight weight)
    {
        Packet[] bestBasis = [.. CohortPackets.Pooled(packets.Sets).Where(packet => packet.Series == 0)];
        double[] byPursuit = PacketSet.Histogram(CohortPackets.Pooled(packets.Pursuit), weight);
        return 100 * PacketSet.Histogram(bestBasis, weight).Zip(byPursuit, Math.Min).Sum();
    }

    public static double RebuiltPercent(CohortPackets packets, DurationBand band) =>
        100 * packets.Sets.Average(set => set.VarianceIn(band));

    public static double SecondPeakPercent(PacketSet[] sets) => 100 * ShareOfPackets(sets, SecondPeak);

    /// <summary>Brainstem over spinal.</summary>
    public static double ShareRatio(CohortPackets packets, DurationBand band) =>
        ShareOfPackets(packets.Brainstem, band) / ShareOfPackets(packets.Spinal, band);

    /// <summary>Spinal over brainstem.</summary>
    public static double AmplitudeRatio(CohortPackets packets, DurationBand band) =>
        Stats.Mean(Amplitudes(packets.Spinal, band)) / Stats.Mean(Amplitudes(packets.Brainstem, band));

    public static double AmplitudeP(CohortPackets packets, DurationBand band) =>
        Significance.KolmogorovSmirnov(Amplitudes(packets.Spinal, band), Amplitudes(packets.Brainstem, band)).P;

    public static double RougherAtomFrequencies(CohortPackets packets, DurationBand band) =>
        RougherFrequencies(packets, sets => PacketSpectra.OfAtoms(sets, band));

    public static double RougherDriveFrequencies(CohortPackets packets, DurationBand band) =>
        RougherFrequencies(packets, sets => PacketSpectra.OfSeriesAround(sets, band));

    private static double ShareOfPackets(PacketSet[] sets, DurationBand band) =>
        PacketSet.ShareIn(band, CohortPackets.Pooled(sets), PacketWeight.Count);

    private static double[] Amplitudes(PacketSet[] sets, DurationBand band) =>
        [.. CohortPackets.Pooled(sets).Where(band.Holds).Select(packet => packet.Amplitude)];

    /// <summary>How many frequencies of the rough band have significantly more power in the spinal group.</summary>
    private static int RougherFrequencies(CohortPackets packets, Func<PacketSet[], MeanSpectrum> spectrumOf) =>
        PacketSpectra
            .Compare(spectrumOf(packets.Spinal), spectrumOf(packets.Brainstem))
            .Where((_, index) => PacketSpectra.FrequenciesHz[index] is >= LeastRoughHz and <= MostRoughHz)
            .Count(test => test is { IsSignificant: true, Statistic: > 1 });
}
