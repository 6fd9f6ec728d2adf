namespace LimbSim.Papers;

/// <summary>One subject taken through the paper's ICA.</summary>
/// <param name="Subject">Its six components with most variance.</param>
/// <param name="Components">All ten.</param>
/// <param name="TrueCosine">Of those six with the true weights.</param>
/// <param name="BestCosine">Of the six that are most like the truth.</param>
internal sealed record SubjectRun(
    Subject Subject,
    ComponentSpectrum Components,
    double? TrueCosine,
    double? BestCosine
);

/// <summary>Spinal and then brainstem subjects of one body, analysed as in the paper and compared.</summary>
internal sealed record CohortRun(SubjectRun[] Subjects, Comparison Comparison)
{
    public const int Spinal = 0;
    public const int Brainstem = 1;

    public Cohort Cohort => Comparison.Cohort!;

    public PacketContrast Packets => Comparison.Packets!;
}

/// <summary>The packets of a cohort's drives on one grid.</summary>
/// <param name="Spinal">By best basis, for each subject.</param>
/// <param name="Brainstem">Likewise.</param>
internal sealed record CohortPackets(PacketSet[] Spinal, PacketSet[] Brainstem)
{
    /// <summary>Of each subject's largest drive, by matching pursuit; none where it was not run.</summary>
    public PacketSet[] Pursuit { get; init; } = [];

    public PacketSet[] Sets => [.. Spinal, .. Brainstem];

    public static Packet[] Pooled(IEnumerable<PacketSet> sets) => [.. sets.SelectMany(set => set.Packets)];
}

/// <summary>One body's cohort.</summary>
/// <param name="Run">By the paper's ICA.</param>
/// <param name="Usual">Its packets on the usual grid.</param>
/// <param name="LongBlocks">And on the longer one.</param>
internal sealed record BodyCohort(CohortRun Run, CohortPackets Usual, CohortPackets LongBlocks);

/// <summary>One set of synergies, in subjects of each body.</summary>
/// <param name="Tidy">The scenarios spinal and brainstem.</param>
/// <param name="Lifelike">Their synergies and pulses in the scenario lifelike.</param>
/// <param name="Principal">The tidy subjects' packets after ICA in the principal subspace.</param>
/// <param name="PrincipalLongBlocks">The same on the longer grid.</param>
/// <param name="SpinalMuscles">The packets of the tidy spinal subjects' muscles.</param>
internal sealed record FrogCohort(
    BodyCohort Tidy,
    BodyCohort Lifelike,
    CohortPackets Principal,
    CohortPackets PrincipalLongBlocks,
    PacketSet[] SpinalMuscles
);
