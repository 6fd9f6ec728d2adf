namespace LimbSim.Papers;

/// <summary>Ivanenko, Poppele and Lacquaniti (2004) against known truth, and on public recordings.</summary>
internal static class Ivanenko2004
{
    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        string dataFolder = Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";
        return
        [
            .. Cohort(effort, job),
            Counting(effort, job),
            RealWalkers.Test(dataFolder),
            UnrelatedSection.Test(effort.Seeds(full: 100, quick: 5), job),
        ];
    }

    private static PaperSection[] Cohort(Effort effort, Job job)
    {
        var conditions = new GaitCohortConditions(
            WalkingBodies.All(),
            effort.Seeds(full: 3, quick: 1),
            Subjects: effort.Size(full: 6, quick: 2),
            Cycles: effort.Size(full: 12, quick: 4)
        );
        ReadingOf<PooledGait[]>[] bodies = GaitCohort.Measure(conditions, job);
        PooledGait[] lifelike = bodies[0].Value;
        PaperSection across = new(
            IvanenkoText.AcrossConditions(conditions),
            CohortGaitClaims.AcrossConditions(bodies),
            IvanenkoFigures.AcrossConditions(lifelike)
        )
        {
            KeyPoints = [IvanenkoKeyPoints.Recovery(lifelike)],
        };
        CycleFactors[] subjects = [.. lifelike[0].Subjects.Select(subject => subject.Factors)];
        PaperSection within = new(
            IvanenkoText.WithinSubjects,
            [CohortGaitClaims.WithinSubjects(bodies)],
            IvanenkoFigures.WithinSubjects(subjects)
        )
        {
            KeyPoints = [IvanenkoKeyPoints.Pooling(lifelike)],
            Tables = [IvanenkoFigures.PooledVariance(bodies)],
        };
        return [across, within];
    }

    private static PaperSection Counting(Effort effort, Job job)
    {
        ReadingOf<Scenario>[] bodies = [.. WalkingBodies.All(), WalkingBodies.WithWidth(WalkingBodies.WidestPercent)];
        var conditions = new CountingConditions(bodies, effort.Seeds(full: 10, quick: 2));
        CountingResults results = FactorCounting.Measure(conditions, job);
        return new(IvanenkoText.Counting(conditions), CountingClaims.Of(results), IvanenkoFigures.Counts(results))
        {
            KeyPoints = [IvanenkoKeyPoints.Thresholds(results.ByMuscles[16])],
        };
    }
}
