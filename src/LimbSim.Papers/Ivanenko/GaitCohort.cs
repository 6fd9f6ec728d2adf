namespace LimbSim.Papers;

/// <summary>Each seed is one cohort, whose subjects share their synergies. Each cohort walks with every body.</summary>
internal sealed record GaitCohortConditions(ReadingOf<Scenario>[] Bodies, SeedRange Seeds, int Subjects, int Cycles)
{
    /// <summary>The σ of the log-normal factor by which each of a subject's weights is varied.</summary>
    public double Variation { get; init; } = 0.3;
}

/// <summary>The paper's experiment: several simulated subjects at each speed and support.</summary>
internal static class GaitCohort
{
    /// <summary>By body and seed.</summary>
    public static ReadingOf<PooledGait[]>[] Measure(GaitCohortConditions conditions, Job job) =>
        [.. conditions.Bodies.Select(body => body.With(Cohorts(conditions, body, job)))];

    private static PooledGait[] Cohorts(GaitCohortConditions conditions, ReadingOf<Scenario> body, Job job)
    {
        GaitSettings planted = body.Value.Gait! with { Cycles = conditions.Cycles };
        SynergySettings synergies = body.Value.Synergies with { Variation = conditions.Variation };
        Scenario scenario = body.Value with { Gait = planted, Synergies = synergies };
        int[] subjects = [.. Enumerable.Range(0, conditions.Subjects)];
        Walk[][] bySubject = job.OverSeeds($"Walking with {body.Name}", subjects, conditions.Seeds, (subject, seed) =>
            WalkOf(scenario, subject, seed, job)
        );

        PooledGait Pool(int cohort)
        {
            MeanCycle[][] cycles = [.. bySubject.Select(subject => subject[cohort].Cycles)];
            return PooledGait.Of(planted, bySubject[0][cohort].Muscles, cycles);
        }

        return job.Map($"Finding the factors of {body.Name}", conditions.Seeds.Count, Pool);
    }

    private static Walk WalkOf(Scenario scenario, int subject, long cohortSeed, Job job)
    {
        long ownSeed = new RandomStream(cohortSeed, "gait-subjects", subject).Below(int.MaxValue);
        Scenario own = scenario with { Seed = ownSeed, Synergies = scenario.Synergies with { Seed = cohortSeed } };
        Envelopes envelopes = Recipe.Ivanenko.Apply(Simulator.Run(own, job.Silent()).Emg);
        return new(envelopes.Data.Channels, MeanCycle.In(envelopes));
    }

    private sealed record Walk(IReadOnlyList<string> Muscles, MeanCycle[] Cycles);
}
