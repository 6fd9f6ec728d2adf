namespace LimbSim.Papers;

/// <summary>
/// Each seed is one cohort, with synergies of its own, of so many spinal and as many brainstem subjects.
/// </summary>
internal sealed record FrogConditions(SeedRange Cohorts, int GroupSize, double DurationS);

/// <summary>
/// The paper's findings in frogs, planted in cohorts on our arm, to see whether its analysis gets them back.
/// </summary>
internal static class FrogCohorts
{
    private static readonly string[] Groups = ["spinal", "brainstem"];

    /// <summary>The cohorts take turns, and each runs its subjects in parallel.</summary>
    public static FrogCohort[] Measure(FrogConditions conditions, Job job) =>
        [.. Enumerable.Range(0, conditions.Cohorts.Count).Select(index => MeasureCohort(conditions, index, job))];

    private static FrogCohort MeasureCohort(FrogConditions conditions, int cohortIndex, Job job)
    {
        long seed = conditions.Cohorts[cohortIndex];
        string stage = Invariant($"Cohort {cohortIndex + 1} of {conditions.Cohorts.Count}");
        Frog[] FrogsOf(string body, bool isLifelike) =>
            job.Map($"{stage}: simulating {body}", Groups.Length * conditions.GroupSize, index =>
                Simulate(conditions, seed, index, isLifelike, job.Silent())
            );

        Frog[] frogs = FrogsOf(HartChoices.Tidy, isLifelike: false);
        BodyCohort tidy = Analyze($"{stage}: ICA", frogs, seed, job);
        BodyCohort lifelike = Analyze($"{stage}: ICA", FrogsOf(HartChoices.Lifelike, isLifelike: true), seed, job);

        Infomax ica = PaperIca.In(IcaSpace.Principal, seed);
        Recording[] principal = job.Map($"{stage}: ICA in the principal subspace", frogs.Length, index =>
            ica.Extract(frogs[index].Envelopes, PaperIca.Drives, job.Cancellation).Synergies.Drives!
        );
        Recording[] spinalMuscles = [.. frogs.Take(conditions.GroupSize).Select(frog => frog.Envelopes.Data)];
        CohortPackets Principal(double blockMs) => ByGroup(PacketsOf(principal, PacketSearch.BestBasis, blockMs, job));

        return new(
            tidy,
            lifelike,
            Principal(PacketChoice.UsualBlockMs),
            Principal(PacketChoice.LongBlockMs),
            PacketsOf(spinalMuscles, PacketSearch.BestBasis, PacketChoice.UsualBlockMs, job)
        );
    }

    private static Frog Simulate(FrogConditions conditions, long cohortSeed, int index, bool isLifelike, Job job)
    {
        string group = Groups[index / conditions.GroupSize];
        string name = Invariant($"{group} {(index % conditions.GroupSize) + 1}");
        Scenario builtIn = Scenario.BuiltIn(group);
        Scenario scenario = (isLifelike ? InLifelikeBody(builtIn) : builtIn) with
        {
            Seed = (cohortSeed * Groups.Length * conditions.GroupSize) + index,
            DurationS = conditions.DurationS,
            Synergies = builtIn.Synergies with { Seed = cohortSeed },
        };
        Dataset dataset = Simulator.Run(scenario, job);
        return new(name, group, Recipe.HartGiszter.Apply(dataset.Emg), new SynergySet(dataset.Truth.Weights));
    }

    private static Scenario InLifelikeBody(Scenario group)
    {
        Scenario lifelike = Scenario.BuiltIn("lifelike");
        RecordingSettings recording = lifelike.Recording with { GainSpread = group.Recording.GainSpread };
        return lifelike with { Pulses = group.Pulses, Recording = recording };
    }

    private static BodyCohort Analyze(string stage, Frog[] frogs, long seed, Job job)
    {
        Infomax ica = PaperIca.In(IcaSpace.Full, seed);
        SubjectRun[] runs = job.Map(stage, frogs.Length, index => Analyze(frogs[index], ica, job));
        Subject[] subjects = [.. runs.Select(run => run.Subject)];
        Comparison comparison = Comparison.Of(subjects, new(ica) { Band = CohortBursts.PaperBand }, job);

        // Pursuit is the slow search, so it is run on the largest drive, as for the left of the paper's Fig. 7B.
        Recording[] drives = [.. subjects.Select(subject => subject.Drives!)];
        Recording[] largest = [.. drives.Select(all => all.WithChannels([all.Channels[0]]))];
        CohortPackets usual = ByGroup([.. comparison.Packets!.Groups.SelectMany(group => group.Sets)]) with
        {
            Pursuit = PacketsOf(largest, PacketSearch.MatchingPursuit, PacketChoice.UsualBlockMs, job),
        };
        CohortPackets longBlocks = ByGroup(PacketsOf(drives, PacketSearch.BestBasis, PacketChoice.LongBlockMs, job));
        return new(new(runs, comparison), usual, longBlocks);
    }

    private static SubjectRun Analyze(Frog frog, Infomax ica, Job job)
    {
        Extraction found = ica.Extract(frog.Envelopes, PaperIca.Drives, job.Cancellation);
        var components = new ComponentSpectrum(frog.Envelopes, found);
        Subject subject = new(frog.Name, frog.Group, found.NormalizedWeights)
        {
            Mixing = components.All.Weights,
            Envelopes = frog.Envelopes.Data,
            Drives = found.Synergies.Drives,
        };
        double? bestCosine = Score.Of(PaperIca.AllWeights(components, frog.Envelopes), frog.Truth).WeightCosine;
        return new(subject, components, Score.Of(found.Synergies, frog.Truth).WeightCosine, bestCosine);
    }

    private static PacketSet[] PacketsOf(Recording[] records, PacketSearch search, double blockMs, Job job) =>
        Workers.Map(records.Length, index => new PacketSet(records[index], search, blockMs, job.Cancellation));

    private static CohortPackets ByGroup(PacketSet[] bySubject)
    {
        int groupSize = bySubject.Length / Groups.Length;
        return new(bySubject[..groupSize], bySubject[groupSize..]);
    }

    private sealed record Frog(string Name, string Group, Envelopes Envelopes, SynergySet Truth);
}
