namespace LimbSim.Papers;

/// <summary>Hart and Giszter (2004), J Neurosci 24:5269-5282, against known truth.</summary>
internal static class HartGiszter2004
{
    private const double QuickDurationS = 20;

    public static PaperSection[] Reproduce(Effort effort, Job job) =>
        [Controllers(effort, job), Windows(effort, job), Widths(effort, job), .. Cohorts(effort, job)];

    private static PaperSection Controllers(Effort effort, Job job)
    {
        Scenario scenario = Scenario.BuiltIn("competing-controllers");
        var conditions = new ControllerConditions(
            effort.Size(full: scenario, quick: scenario with { DurationS = QuickDurationS }),
            HeadlineSeeds: effort.Seeds(full: 10, quick: 2),
            CurveSeeds: effort.Seeds(full: 3, quick: 1)
        );
        ControllerResults results = CompetingControllers.Measure(conditions, job);
        return new(
            HartGiszterText.Controllers(conditions),
            ControllerClaims.Of(results),
            ControllerFigures.Of(conditions, results)
        );
    }

    private static PaperSection Windows(Effort effort, Job job)
    {
        var scenario = new SimulationSettings { DurationS = effort.Size(full: 60, quick: QuickDurationS) };
        var conditions = new WindowConditions(scenario, effort.Seeds(full: 3, quick: 1));
        WindowResults results = RmsWindows.Measure(conditions, job);
        return new(HartGiszterText.Windows(conditions), WindowClaims.Of(results), WindowFigures.Of(results));
    }

    private static PaperSection Widths(Effort effort, Job job)
    {
        var conditions = new WidthConditions(
            Recipe.HartGiszter,
            effort.Seeds(full: 3, quick: 1),
            DurationS: effort.Size(full: 60, quick: QuickDurationS)
        );
        WidthResults widths = WidthCalibration.Measure(conditions, job);

        var verdictConditions = new VerdictConditions(
            effort.Seeds(full: 20, quick: 2),
            DurationS: effort.Size(full: 30, quick: QuickDurationS)
        );
        VerdictResults verdicts = BurstVerdicts.Measure(verdictConditions, job);

        IEnumerable<Claim> claims = WidthClaims.Of(widths).Concat(WidthClaims.Of(verdictConditions, verdicts));
        return new(HartGiszterText.Widths(conditions, widths), claims, WidthFigures.Of(widths));
    }

    private static PaperSection[] Cohorts(Effort effort, Job job)
    {
        var conditions = new FrogConditions(
            Recipe.HartGiszter,
            effort.Seeds(full: 3, quick: 1),
            GroupSize: effort.Size(full: 8, quick: 3),
            DurationS: effort.Size(full: 120, quick: 40)
        );
        FrogCohort[] cohorts = FrogCohorts.Measure(conditions, job);
        PaperSection synergies = new(
            HartGiszterText.CohortSynergies(conditions),
            CohortClaims.Synergies(cohorts),
            CohortFigures.Synergies(cohorts[0])
        );
        PaperSection bursts = new(
            HartGiszterText.CohortBursts,
            CohortClaims.Bursts(cohorts),
            CohortFigures.Bursts(cohorts[0])
        );
        return [synergies, bursts];
    }
}
