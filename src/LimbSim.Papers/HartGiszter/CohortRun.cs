namespace LimbSim.Papers;

/// <summary>One subject taken through the paper's analysis.</summary>
internal sealed record SubjectRun(Subject Subject, ComponentSpectrum Components, PacketSet Pursuit, double? TrueCosine);

/// <summary>Spinal and then brainstem subjects, analysed by one kind of ICA and compared.</summary>
internal sealed record CohortRun(SubjectRun[] Subjects, Comparison Comparison, PacketSet[] SpinalMuscles)
{
    public const int Spinal = 0;
    public const int Brainstem = 1;

    /// <summary>The paper's band about 275 ms.</summary>
    public static readonly DurationBand Band = new(250, 300);

    public Cohort Cohort => Comparison.Cohort!;

    public PacketContrast Packets => Comparison.Packets!;

    /// <summary>The packets of each spinal subject's drives.</summary>
    public PacketSet[] SpinalDrives => Packets.Groups[Spinal].Sets;
}
