namespace LimbSim.Analysis;

/// <summary>One group's packets, from the best basis of each subject's drives.</summary>
internal sealed record GroupPackets(
    PacketSet[] Sets,
    Packet[] All,
    double[] AmplitudesInBand,
    MeanSpectrum OfAtoms,
    MeanSpectrum OfDrives
);

/// <summary>
/// Two groups' packets in one band of durations: their amplitudes by Kolmogorov-Smirnov, and their spectra by the F
/// test.
/// </summary>
internal sealed class PacketContrast
{
    /// <summary>With no <paramref name="band"/>, it is the dominant one of both groups together.</summary>
    public PacketContrast(Cohort cohort, DurationBand? band, Job job)
    {
        PacketSet[] sets = job.Map("Finding cosine packets", cohort.Subjects.Count, i => new PacketSet(
            cohort.Subjects[i].Drives!,
            PacketSearch.BestBasis,
            PacketSet.DefaultBlockMs,
            job.Cancellation
        ));
        Band = band ?? PacketSet.DominantBand([.. sets.SelectMany(set => set.Packets)]);
        Groups = [.. cohort.Groups.Select(group => PacketsOf(group, sets, Band))];
        Amplitudes = Significance.KolmogorovSmirnov(Groups[0].AmplitudesInBand, Groups[1].AmplitudesInBand);
        AtomSpectra = PacketSpectra.Compare(Groups[0].OfAtoms, Groups[1].OfAtoms);
        DriveSpectra = PacketSpectra.Compare(Groups[0].OfDrives, Groups[1].OfDrives);
    }

    public DurationBand Band { get; }

    public GroupPackets[] Groups { get; }

    public TestResult Amplitudes { get; }

    /// <summary>The first group's power over the second's, at each frequency.</summary>
    public TestResult[] AtomSpectra { get; }

    public TestResult[] DriveSpectra { get; }

    private static GroupPackets PacketsOf(CohortGroup group, PacketSet[] bySubject, DurationBand band)
    {
        PacketSet[] sets = [.. group.Members.Select(i => bySubject[i])];
        Packet[] all = [.. sets.SelectMany(set => set.Packets)];
        double[] amplitudesInBand = [.. all.Where(band.Holds).Select(packet => packet.Amplitude)];
        return new(
            sets,
            all,
            amplitudesInBand,
            PacketSpectra.OfAtoms(sets, band),
            PacketSpectra.OfSeriesAround(sets, band)
        );
    }
}
