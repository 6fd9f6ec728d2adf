namespace LimbSim.Papers;

/// <summary>Hart and Giszter (2004), J Neurosci 24:5269-5282, against known truth.</summary>
internal static class HartGiszter2004
{
    public const double PaperDurationS = 1048;

    private const double QuickDurationS = 12;

    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        var windowConditions = new WindowConditions(
            new SimulationSettings { DurationS = effort.Size(full: 60, quick: QuickDurationS) },
            effort.Seeds(full: 3, quick: 1)
        );
        var widthConditions = new WidthConditions(
            effort.Seeds(full: 6, quick: 1),
            CurveSeeds: effort.Seeds(full: 3, quick: 1),
            DurationS: effort.Size(full: 60, quick: QuickDurationS)
        );
        WindowStudy windows = MeasureWindows(windowConditions, effort, job);
        WidthStudy widths = WidthCalibration.Measure(widthConditions, job);
        PaperSection ica = new(
            HartGiszterText.Windows(windowConditions),
            WindowClaims.Of(windows),
            WindowFigures.Of(windows)
        )
        {
            KeyPoints = [HartKeyPoints.Summary(windows, widths), HartKeyPoints.ChoiceOfComponents(windows)],
        };
        return [ica, Controllers(effort, job), Widths(widthConditions, widths, effort, job), .. Cohorts(effort, job)];
    }

    private static WindowStudy MeasureWindows(WindowConditions tidy, Effort effort, Job job)
    {
        WindowConditions lifelike = tidy with
        {
            Scenario = Scenario.BuiltIn("lifelike") with { DurationS = tidy.Scenario.DurationS },
        };
        WindowConditions asLong = tidy with
        {
            Scenario = tidy.Scenario with { DurationS = effort.Size(full: PaperDurationS, quick: 2 * QuickDurationS) },
            WindowsMs = WindowClaims.StableWindowsMs,
        };
        return new(
            RmsWindows.Measure("RMS window, tidy body", tidy, job),
            RmsWindows.Measure("RMS window, lifelike body", lifelike, job),
            RmsWindows.Measure("RMS window, long records", asLong, job)
        );
    }

    private static PaperSection Controllers(Effort effort, Job job)
    {
        Scenario scenario = Scenario.BuiltIn("competing-controllers") with
        {
            DurationS = effort.Size(full: 60, quick: QuickDurationS),
            Analysis = new() { Density = IcaDensity.Logistic },
        };
        var conditions = new ControllerConditions(
            scenario,
            HeadlineSeeds: effort.Seeds(full: 6, quick: 1),
            CurveSeeds: effort.Seeds(full: 3, quick: 1)
        );
        ControllerResults results = CompetingControllers.Measure(conditions, job);
        return new(
            HartGiszterText.Controllers(conditions),
            ControllerClaims.Of(results),
            ControllerFigures.Of(conditions, results)
        )
        {
            KeyPoints = [HartKeyPoints.Controllers(results)],
        };
    }

    private static PaperSection Widths(WidthConditions conditions, WidthStudy widths, Effort effort, Job job)
    {
        var verdictConditions = new VerdictConditions(
            effort.Seeds(full: 20, quick: 1),
            DurationS: effort.Size(full: 30, quick: 20)
        );
        VerdictResults verdicts = BurstVerdicts.Measure(verdictConditions, job);
        IEnumerable<Claim> claims = WidthClaims.Of(widths).Concat(WidthClaims.Of(verdictConditions, verdicts));
        return new(HartGiszterText.Widths(conditions, widths), claims, WidthFigures.Of(widths))
        {
            KeyPoints = [HartKeyPoints.Grids(widths)],
            Tables = [WidthFigures.Grids(widths)],
        };
    }

    private static PaperSection[] Cohorts(Effort effort, Job job)
    {
        var conditions = new FrogConditions(
            effort.Seeds(full: 3, quick: 1),
            GroupSize: effort.Size(full: 8, quick: 2),
            DurationS: effort.Size(full: 60, quick: 20)
        );
        FrogCohort[] cohorts = FrogCohorts.Measure(conditions, job);
        PaperSection synergies = new(
            HartGiszterText.CohortSynergies(conditions),
            CohortSynergyClaims.Of(cohorts),
            CohortFigures.Synergies(cohorts[0])
        );
        PaperSection bursts = new(
            HartGiszterText.CohortBursts,
            new CohortBurstClaims(cohorts).All(),
            CohortFigures.Bursts(cohorts[0])
        )
        {
            KeyPoints = [HartKeyPoints.Cohorts(cohorts)],
        };
        return [synergies, bursts];
    }
}
