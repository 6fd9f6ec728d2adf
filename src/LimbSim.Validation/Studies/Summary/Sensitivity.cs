namespace LimbSim.Validation;

/// <summary>How a metric depends on a study's factors, on one scenario.</summary>
/// <param name="Effects">One for each factor, in order.</param>
/// <param name="Maps">For the pairs of factors along which the metric changes most.</param>
/// <param name="Workspace">Null unless the study varies the posture.</param>
/// <param name="Importances">One for each method, or none if there is no hypercube.</param>
internal sealed record Sensitivity(
    FactorEffect[] Effects,
    FactorMap[] Maps,
    WorkspaceMap? Workspace,
    FactorImportance?[] Importances
)
{
    public static Sensitivity None { get; } = new([], [], null, []);

    /// <summary>For each scenario's outcome. Their maps have the same axes, so that they can be compared.</summary>
    public static Sensitivity[] OfEach(StudyOutcome[] outcomes, Job job)
    {
        FactorEffect[][] effects = [.. outcomes.Select(EffectsOn)];
        (int First, int Second)[] pairs = FactorMap.StrongestPairs(effects);
        WorkspaceMap[]? workspaces = WorkspaceMap.OfEach(outcomes);
        return [.. outcomes.Select(Of)];

        Sensitivity Of(StudyOutcome outcome, int scenario)
        {
            FactorMap[] maps = [.. pairs.Select(pair => FactorMap.Of(outcome, pair.First, pair.Second))];
            return new(effects[scenario], maps, workspaces?[scenario], FactorImportance.OfEachMethod(outcome, job));
        }
    }

    private static FactorEffect[] EffectsOn(StudyOutcome outcome) =>
        [.. outcome.Axes.Select(axis => FactorEffect.Of(outcome, axis))];
}
