namespace LimbSim.Papers;

/// <summary>Each seed is one cohort, whose subjects share their synergies.</summary>
internal sealed record GaitCohortConditions(Scenario Scenario, Recipe Recipe, SeedRange Seeds, int Subjects)
{
    /// <summary>The σ of the log-normal factor by which each of a subject's weights is varied.</summary>
    public double Variation { get; init; } = 0.3;
}

/// <summary>The factors of walking, pooled in two ways.</summary>
/// <param name="Muscles">Their names.</param>
/// <param name="Pooled">By seed, with the subjects pooled at each speed and support.</param>
/// <param name="Single">By seed and subject, with the subject's speeds pooled.</param>
internal sealed record GaitCohortResults(IReadOnlyList<string> Muscles, PooledGait[] Pooled, CycleFactors[][] Single);

/// <summary>The paper's experiment: several simulated subjects at each speed and support.</summary>
internal static class GaitCohort
{
    public static GaitCohortResults Measure(GaitCohortConditions conditions, Job job)
    {
        int[] subjects = [.. Enumerable.Range(0, conditions.Subjects)];
        Envelopes[][] bySubject = job.OverSeeds("Walking", subjects, conditions.Seeds, (subject, seed) =>
            Walk(conditions, subject, seed, job)
        );

        MeanCycle[][] CyclesOf(int cohort) => [.. bySubject.Select(subject => MeanCycle.In(subject[cohort]))];

        MeanCycle[][][] cohorts = [.. Enumerable.Range(0, conditions.Seeds.Count).Select(CyclesOf)];
        GaitSettings planted = conditions.Scenario.Gait!;
        PooledGait[] pooled = job.Map("Pooling the subjects", cohorts.Length, cohort =>
            PoolSubjects(cohorts[cohort], planted)
        );
        CycleFactors[][] single = job.Map("Pooling the speeds", cohorts.Length, cohort => PoolSpeeds(cohorts[cohort]));
        return new(bySubject[0][0].Data.Channels, pooled, single);
    }

    private static Envelopes Walk(GaitCohortConditions conditions, int subject, long cohortSeed, Job job)
    {
        long ownSeed = new RandomStream(cohortSeed, "gait-subjects", subject).Below(int.MaxValue);
        SynergySettings synergies = conditions.Scenario.Synergies with
        {
            Seed = cohortSeed,
            Variation = conditions.Variation,
        };
        Scenario scenario = conditions.Scenario with { Seed = ownSeed, Synergies = synergies };
        return conditions.Recipe.Apply(Simulator.Run(scenario, job.Silent()).Emg);
    }

    private static PooledGait PoolSubjects(MeanCycle[][] subjects, GaitSettings planted) =>
        new(planted, FiveFactors.ByCondition([.. subjects.SelectMany(cycles => cycles)]));

    private static CycleFactors[] PoolSpeeds(MeanCycle[][] subjects) =>
        [.. subjects.Select(cycles => FiveFactors.ByCondition(cycles).Pooled)];
}
