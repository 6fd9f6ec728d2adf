namespace LimbSim.Papers;

/// <summary>Each seed is one subject.</summary>
internal sealed record DrawingConditions(Scenario Scenario, Recipe Recipe, SeedRange Subjects);

/// <summary>What the paper's analysis makes of a cohort's movements.</summary>
/// <param name="Eights">The hand's paths, by subject.</param>
/// <param name="Analysis">Of all the subjects' recordings, joined.</param>
/// <param name="Modules">For each movement.</param>
/// <param name="Contrasts">The tests of PC1 to PC3, by the name of the contrast.</param>
/// <param name="Dispersion">Of the loadings about their clusters' means.</param>
internal sealed record DrawingResults(
    HandPath[][] Eights,
    MovementAnalysis Analysis,
    ModuleRecovery[] Modules,
    IReadOnlyDictionary<string, LoadingTest[]> Contrasts,
    LoadingDispersion Dispersion
);

/// <summary>The paper's experiment: several subjects draw eights and reach, and each movement is factorised.</summary>
internal static class DrawingCohort
{
    public static DrawingResults Measure(DrawingConditions conditions, Job job)
    {
        Dataset[] datasets = job.OverSeeds("Drawing eights", conditions.Subjects, seed =>
            Simulator.Run(conditions.Scenario with { Seed = seed }, job.Silent())
        );
        Envelopes envelopes = conditions.Recipe.Apply([.. datasets.Select(dataset => dataset.Emg)]);
        var analysis = new MovementAnalysis(envelopes, conditions.Recipe, conditions.Subjects.First, job);

        ModuleRecovery RecoveryIn(Movement movement, int index)
        {
            double[][] loadings = [.. analysis.Principal.Loadings.Select(cluster => cluster[index])];
            return ModuleRecovery.Of(movement, loadings, datasets[movement.Subject].Truth.Weights!, envelopes);
        }

        HandPath[][] eights = [.. datasets.Select(DrawingTruth.Eights)];
        ModuleRecovery[] modules = [.. analysis.Movements.Select(RecoveryIn)];
        Dictionary<string, LoadingTest[]> contrasts = analysis.Contrasts.ToDictionary(
            contrast => contrast.Name,
            contrast => contrast.Test(analysis.Movements, analysis.Principal)
        );
        return new(eights, analysis, modules, contrasts, LoadingDispersion.Of(analysis));
    }
}
