namespace LimbSim.Papers;

/// <summary>Ivanenko, Poppele and Lacquaniti (2004) against known truth, and on public recordings.</summary>
internal static class Ivanenko2004
{
    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        string dataFolder = Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";
        return [.. Cohort(effort, job), Counting(effort, job), RealWalkers.Test(dataFolder)];
    }

    private static PaperSection[] Cohort(Effort effort, Job job)
    {
        var conditions = new GaitCohortConditions(
            Scenario.BuiltIn("gait"),
            Recipe.Ivanenko,
            effort.Seeds(full: 3, quick: 1),
            Subjects: effort.Size(full: 6, quick: 3)
        );
        GaitCohortResults results = GaitCohort.Measure(conditions, job);
        PaperSection across = new(
            IvanenkoText.AcrossConditions(conditions),
            IvanenkoClaims.AcrossConditions(results.Pooled),
            IvanenkoFigures.AcrossConditions(results)
        );
        PaperSection within = new(
            IvanenkoText.WithinSubjects,
            IvanenkoClaims.WithinSubjects(results.Single),
            IvanenkoFigures.WithinSubjects(results.Single[0])
        );
        return [across, within];
    }

    private static PaperSection Counting(Effort effort, Job job)
    {
        var conditions = new CountingConditions(
            Scenario.BuiltIn("gait"),
            Recipe.Ivanenko,
            effort.Seeds(full: 10, quick: 2)
        );
        CountingResults results = FactorCounting.Measure(conditions, job);
        return new(
            IvanenkoText.Counting(conditions),
            IvanenkoClaims.Counting(results),
            IvanenkoFigures.Counts(results)
        );
    }
}
