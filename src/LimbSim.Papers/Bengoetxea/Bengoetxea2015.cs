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
        DrawingResults drawn = DrawingCohort.Measure(conditions, job);

        var alarmConditions = new FalseAlarmConditions(
            effort.Seeds(full: 6, quick: 2),
            Repetitions: effort.Size(full: 16, quick: 10)
        );
        FalseAlarmTests[] alarms = FalseAlarms.Measure(alarmConditions, job);

        LoadingFigures figures = BengoetxeaFigures.Loadings(drawn.Analysis);
        PaperSection drawing = new(
            BengoetxeaText.Drawing(conditions),
            BengoetxeaClaims.Drawing(drawn),
            BengoetxeaFigures.Eights(drawn)
        );
        PaperSection modules = new(BengoetxeaText.Modules(drawn), BengoetxeaClaims.Modules(drawn), figures.Modules);
        PaperSection contrasts = new(BengoetxeaText.Contrasts, BengoetxeaClaims.Contrasts(drawn), figures.Contrasts);
        PaperSection dispersion = new(
            BengoetxeaText.Dispersion,
            BengoetxeaClaims.Dispersion(drawn.Dispersion),
            figures.Dispersion
        );
        PaperSection falseAlarms = new(
            BengoetxeaText.FalseAlarms(alarmConditions, alarms),
            BengoetxeaClaims.FalseAlarms(alarms),
            BengoetxeaFigures.FalseAlarms(alarms)
        );
        return [drawing, modules, contrasts, dispersion, falseAlarms];
    }

    public static Scenario Subject(long seed) => Scenario.BuiltIn("figure-eight") with { Seed = seed };
}
