namespace LimbSim.Papers;

/// <summary>One subject taken through the paper's analysis.</summary>
internal sealed record SubjectRun(Subject Subject, ComponentSpectrum Components, PacketSet Pursuit, double? TrueCosine);

/// <summary>Eight spinal and eight brainstem subjects, analysed by one kind of ICA and compared.</summary>
internal sealed record CohortRun(SubjectRun[] Subjects, Comparison Comparison, PacketSet[] SpinalMuscles)
{
    public const int GroupSize = 8,
        Drives = 6;
    public const double DurationS = 120;

    /// <summary>The paper's band about 275 ms.</summary>
    public static readonly DurationBand Band = new(250, 300);

    private static readonly string[] Groups = ["spinal", "brainstem"];

    public Cohort Cohort => Comparison.Cohort!;

    public PacketContrast Packets => Comparison.Packets!;

    /// <summary>The paper's full ICA, then the same subjects by ICA in the principal subspace. Each cohort has synergies of its own.</summary>
    public static (CohortRun Full, CohortRun Principal) Of(long seed, Job job)
    {
        (Envelopes Envelopes, SynergySet Truth)[] records = Workers.Map(2 * GroupSize, i =>
        {
            Scenario scenario = Scenario.BuiltIn(Groups[i / GroupSize]);
            Dataset dataset = Simulator.Run(
                scenario with
                {
                    Seed = (seed * 2 * GroupSize) + i,
                    DurationS = DurationS,
                    Synergies = scenario.Synergies with { Seed = seed },
                },
                job
            );
            return (Recipe.HartGiszter.Apply(dataset.Emg), new SynergySet(dataset.Truth.Weights));
        });
        PacketSet[] muscles = Workers.Map(GroupSize, i => new PacketSet(
            records[i].Envelopes.Data,
            PacketSearch.BestBasis,
            PacketSet.DefaultBlockMs,
            job.Cancellation
        ));
        return (With(IcaSpace.Full), With(IcaSpace.Principal));

        CohortRun With(IcaSpace space)
        {
            Infomax ica = HartGiszter2004.Ica(space, seed);
            SubjectRun[] subjects = Workers.Map(records.Length, i =>
            {
                Extraction found = ica.Extract(records[i].Envelopes, Drives, job.Cancellation);
                var components = new ComponentSpectrum(records[i].Envelopes, found);
                Subject subject = new(
                    Invariant($"{Groups[i / GroupSize]} {(i % GroupSize) + 1}"),
                    Groups[i / GroupSize],
                    found.NormalizedWeights
                )
                {
                    Mixing = components.All.Weights,
                    Envelopes = records[i].Envelopes.Data,
                    Drives = found.Synergies.Drives,
                };

                // Pursuit is the slow search, so it is run on the largest drive, as for the left of the paper's Fig. 7B.
                PacketSet pursuit = new(
                    subject.Drives!.WithChannels(["S1"]),
                    PacketSearch.MatchingPursuit,
                    PacketSet.DefaultBlockMs,
                    job.Cancellation
                );
                return new SubjectRun(
                    subject,
                    components,
                    pursuit,
                    Score.Of(found.Synergies, records[i].Truth).WeightCosine
                );
            });
            return new(
                subjects,
                Comparison.Of([.. subjects.Select(run => run.Subject)], new(ica) { Band = Band }, job),
                muscles
            );
        }
    }
}
