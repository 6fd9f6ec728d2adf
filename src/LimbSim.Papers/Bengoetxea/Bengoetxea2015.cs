namespace LimbSim.Papers;

/// <summary>Bengoetxea et al. (2015), against known truth.</summary>
internal static class Bengoetxea2015
{
    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        var conditions = new DrawingConditions(
            Subject(effort.FirstSeed),
            Recipe.Bengoetxea,
            effort.Seeds(full: 7, quick: 3)
        );
        DrawingReadings drawn = DrawingCohort.Measure(conditions, job);
        DrawingResults[] readings = drawn.Readings;

        var alarmConditions = new FalseAlarmConditions(
            effort.Seeds(full: 6, quick: 2),
            Repetitions: effort.Size(full: 16, quick: 10)
        );
        FalseAlarmTests[] alarms = FalseAlarms.Measure(alarmConditions, job);

        LoadingFigures figures = BengoetxeaFigures.Loadings(readings[0].Analysis);
        PaperSection drawing = new(
            BengoetxeaText.Drawing(conditions),
            BengoetxeaClaims.Drawing(drawn),
            BengoetxeaFigures.Eights(drawn)
        )
        {
            Tables = [BengoetxeaText.Readings(readings)],
        };
        PaperSection modules = new(
            BengoetxeaText.Modules(readings[0]),
            BengoetxeaClaims.Modules(readings),
            figures.Modules
        )
        {
            KeyPoints = BengoetxeaKeyPoints.Modules(readings),
        };
        PaperSection contrasts = new(BengoetxeaText.Contrasts, BengoetxeaClaims.Contrasts(readings), figures.Contrasts)
        {
            KeyPoints = [BengoetxeaKeyPoints.Contrasts(readings)],
        };
        PaperSection dispersion = new(BengoetxeaText.Dispersion, BengoetxeaClaims.Dispersion(drawn), figures.Dispersion)
        {
            KeyPoints = [BengoetxeaKeyPoints.Dispersion(drawn)],
        };
        PaperSection falseAlarms = new(
            BengoetxeaText.FalseAlarms(alarmConditions, alarms),
            FalseAlarmClaims.Of(alarms),
            BengoetxeaFigures.FalseAlarms(alarms)
        )
        {
            KeyPoints = [BengoetxeaKeyPoints.FalseAlarms(alarms)],
        };
        return [drawing, modules, contrasts, dispersion, falseAlarms];
    }

    public static Scenario Subject(long seed) => Scenario.BuiltIn("figure-eight") with { Seed = seed };
}
