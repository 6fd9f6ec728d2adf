namespace LimbSim.Validation;

/// <summary>How the methods did on one scenario, by one metric.</summary>
internal sealed record ScenarioSummary(StudyOutcome Outcome, MethodStanding[] Ranking, Sensitivity Sensitivity)
{
    public string Label => Outcome.Scenario.Label;
}

/// <summary>
/// What a study found by one of its metrics. Scenarios are different bodies, so nothing is averaged over them.
/// </summary>
/// <param name="Scenarios">In the study's order. All have the same factors, levels, methods and maps.</param>
internal sealed record MetricSummary(ScenarioSummary[] Scenarios)
{
    public Metric Metric => Scenarios[0].Outcome.Metric;

    public double Bar => Scenarios[0].Outcome.Bar;

    public IReadOnlyList<string> Methods => Scenarios[0].Outcome.Design.Methods;

    /// <summary>One for each factor. The scenario is not among them.</summary>
    public FactorAxis[] Axes => Scenarios[0].Outcome.Axes;

    public bool HasHypercube => Scenarios[0].Outcome.Design.HasHypercube;

    public bool HasSeveralScenarios => Scenarios.Length > 1;

    /// <summary>Not null if the "methods" here are the values of a key.</summary>
    public RankedChoice? Choice { get; init; }

    /// <summary>One for each of the study's metrics, the main one first. Only a report needs the sensitivity.</summary>
    public static MetricSummary[] OfEach(
        StudyDesign design,
        IEnumerable<FinishedRun> runs,
        bool measuresSensitivity,
        Job job
    ) => [.. StudyOutcome.OfEach(design, runs).Select(outcomes => Of(outcomes, measuresSensitivity, job))];

    /// <summary>From one metric's outcome on each scenario.</summary>
    public static MetricSummary Of(StudyOutcome[] outcomes, bool measuresSensitivity, Job job)
    {
        Sensitivity[] sensitivities = measuresSensitivity
            ? Sensitivity.OfEach(outcomes, job)
            : [.. outcomes.Select(_ => Sensitivity.None)];
        return new([.. outcomes.Zip(sensitivities, Ranked)]);
    }

    private static ScenarioSummary Ranked(StudyOutcome outcome, Sensitivity sensitivity) =>
        new(outcome, MethodStanding.Rank(outcome), sensitivity);
}
