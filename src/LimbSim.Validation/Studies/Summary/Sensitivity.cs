namespace LimbSim.Validation;

/// <summary>How a study's metric depends on its factors.</summary>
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

    public static Sensitivity Of(StudyOutcome outcome, Job job)
    {
        FactorEffect[] effects = [.. outcome.Axes.Select(axis => FactorEffect.Of(outcome, axis))];
        return new(
            effects,
            FactorMap.OfStrongest(outcome, effects),
            WorkspaceMap.Of(outcome),
            FactorImportance.OfEachMethod(outcome, job)
        );
    }
}
