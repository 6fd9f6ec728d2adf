namespace LimbSim.Papers;

/// <summary>The paper's measures of the packets in a cohort's drives, which are pooled over subjects.</summary>
internal static class CohortBursts
{
    private const double LeastRoughHz = 8;
    private const double MostRoughHz = 14;

    // Shorter packets are mostly noise.
    private const double LeastBurstMs = 100;

    private static readonly DurationBand SecondPeak = new(500, 600);

    public static double DominantMs(CohortRun run) => PacketSet.DominantMs(PacketsIn(AllDrives(run)));

    /// <summary>Of the histograms of duration that best basis and pursuit give for the largest drive.</summary>
    public static double SearchOverlapPercent(CohortRun run)
    {
        Packet[] bestBasis = [.. PacketsIn(AllDrives(run)).Where(packet => packet.Series == 0)];
        Packet[] pursuit = PacketsIn(run.Subjects.Select(subject => subject.Pursuit));
        return 100 * PacketSet.Histogram(bestBasis).Zip(PacketSet.Histogram(pursuit), Math.Min).Sum();
    }

    public static double PaperBandPercent(CohortRun run) =>
        100 * AllDrives(run).Average(set => set.VarianceIn(CohortRun.Band));

    /// <summary>The variance rebuilt by the bins about each subject's own commonest duration.</summary>
    public static double OwnBandPercent(CohortRun run) =>
        100 * AllDrives(run).Average(set => set.VarianceIn(OwnBand(set)));

    /// <summary>
    /// The percentage of the spinal muscles' packets that lie at the second peak, less that of their drives'.
    /// </summary>
    public static double SecondPeakPoints(CohortRun run) =>
        PercentAtSecondPeak(run.SpinalMuscles) - PercentAtSecondPeak(run.SpinalDrives);

    /// <summary>Spinal over brainstem, in the paper's band.</summary>
    public static double AmplitudeRatio(CohortRun run)
    {
        double spinal = Stats.Mean(run.Packets.Groups[CohortRun.Spinal].AmplitudesInBand);
        double brainstem = Stats.Mean(run.Packets.Groups[CohortRun.Brainstem].AmplitudesInBand);
        return spinal / brainstem;
    }

    public static double AmplitudeP(CohortRun run) => run.Packets.Amplitudes.P;

    public static double RougherAtomFrequencies(CohortRun run) => RougherFrequencies(run.Packets.AtomSpectra);

    public static double RougherDriveFrequencies(CohortRun run) => RougherFrequencies(run.Packets.DriveSpectra);

    private static IEnumerable<PacketSet> AllDrives(CohortRun run) =>
        run.Packets.Groups.SelectMany(group => group.Sets);

    private static Packet[] PacketsIn(IEnumerable<PacketSet> sets) => [.. sets.SelectMany(set => set.Packets)];

    private static DurationBand OwnBand(PacketSet set) =>
        PacketSet.DominantBand([.. set.Packets.Where(packet => packet.FwhmMs >= LeastBurstMs)]);

    private static double PercentAtSecondPeak(PacketSet[] sets) =>
        PacketsIn(sets).Average(packet => SecondPeak.Holds(packet) ? 100.0 : 0);

    /// <summary>How many frequencies of the rough band have significantly more power in the spinal group.</summary>
    private static int RougherFrequencies(TestResult[] testsByFrequency) =>
        testsByFrequency
            .Where((_, index) => PacketSpectra.FrequenciesHz[index] is >= LeastRoughHz and <= MostRoughHz)
            .Count(test => test is { IsSignificant: true, Statistic: > 1 });
}
