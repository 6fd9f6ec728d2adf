namespace LimbSim.Papers;

/// <summary>
/// Each seed is one cohort, with synergies of its own, of so many spinal and as many brainstem subjects.
/// </summary>
internal sealed record FrogConditions(Recipe Recipe, SeedRange Cohorts, int GroupSize, double DurationS);

/// <summary>The same subjects by the paper's full ICA, and by ICA in the principal subspace.</summary>
internal sealed record FrogCohort(CohortRun Full, CohortRun Principal);

/// <summary>
/// The paper's findings in frogs, planted in cohorts on our arm, to see whether its analysis gets them back.
/// </summary>
internal static class FrogCohorts
{
    private const string Stage = "Analysing cohorts";

    private static readonly string[] Groups = ["spinal", "brainstem"];

    public static FrogCohort[] Measure(FrogConditions conditions, Job job)
    {
        // The cohorts take turns, and each runs its subjects in parallel.
        var cohorts = new FrogCohort[conditions.Cohorts.Count];
        for (int index = 0; index < cohorts.Length; index++)
        {
            job.Report(Stage, (double)index / cohorts.Length);
            cohorts[index] = MeasureCohort(conditions, conditions.Cohorts[index], job.Silent());
        }

        job.Report(Stage, 1);
        return cohorts;
    }

    private static FrogCohort MeasureCohort(FrogConditions conditions, long seed, Job job)
    {
        Frog[] frogs = Workers.Map(Groups.Length * conditions.GroupSize, index =>
            Simulate(conditions, seed, index, job)
        );
        PacketSet[] spinalMuscles = Workers.Map(conditions.GroupSize, index =>
            PacketsOf(frogs[index].Envelopes.Data, PacketSearch.BestBasis, job)
        );

        CohortRun AnalyzeIn(IcaSpace space)
        {
            Infomax ica = PaperIca.In(space, seed);
            SubjectRun[] runs = Workers.Map(frogs.Length, index => Analyze(frogs[index], ica, job));
            Subject[] subjects = [.. runs.Select(run => run.Subject)];
            return new(runs, Comparison.Of(subjects, new(ica) { Band = CohortRun.Band }, job), spinalMuscles);
        }

        return new(AnalyzeIn(IcaSpace.Full), AnalyzeIn(IcaSpace.Principal));
    }

    private static Frog Simulate(FrogConditions conditions, long cohortSeed, int index, Job job)
    {
        string group = Groups[index / conditions.GroupSize];
        string name = Invariant($"{group} {(index % conditions.GroupSize) + 1}");
        Scenario builtIn = Scenario.BuiltIn(group);
        Scenario scenario = builtIn with
        {
            Seed = (cohortSeed * Groups.Length * conditions.GroupSize) + index,
            DurationS = conditions.DurationS,
            Synergies = builtIn.Synergies with { Seed = cohortSeed },
        };
        Dataset dataset = Simulator.Run(scenario, job);
        return new(name, group, conditions.Recipe.Apply(dataset.Emg), new SynergySet(dataset.Truth.Weights));
    }

    private static SubjectRun Analyze(Frog frog, Infomax ica, Job job)
    {
        Extraction found = ica.Extract(frog.Envelopes, PaperIca.Drives, job.Cancellation);
        Recording drives = found.Synergies.Drives!;
        var components = new ComponentSpectrum(frog.Envelopes, found);
        Subject subject = new(frog.Name, frog.Group, found.NormalizedWeights)
        {
            Mixing = components.All.Weights,
            Envelopes = frog.Envelopes.Data,
            Drives = drives,
        };

        // Pursuit is the slow search, so it is run on the largest drive, as for the left of the paper's Fig. 7B.
        PacketSet pursuit = PacketsOf(drives.WithChannels(["S1"]), PacketSearch.MatchingPursuit, job);
        return new(subject, components, pursuit, Score.Of(found.Synergies, frog.Truth).WeightCosine);
    }

    private static PacketSet PacketsOf(Recording series, PacketSearch search, Job job) =>
        new(series, search, PacketSet.DefaultBlockMs, job.Cancellation);

    private sealed record Frog(string Name, string Group, Envelopes Envelopes, SynergySet Truth);
}
