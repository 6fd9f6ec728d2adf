namespace LimbSim.Validation;

/// <summary>
/// A key whose values are ranked as methods are. A study of one method that varies the rank rule, say, is a contest of
/// rules: they see the same data, so their differences can be taken run by run.
/// </summary>
/// <param name="Key">The varied key.</param>
/// <param name="Method">The study's one method.</param>
internal sealed record RankedChoice(string Key, string Method)
{
    /// <summary>Unlike the noise or the limb, such a factor is the user's to choose, so it is an answer.</summary>
    public static bool IsUsersChoice(FactorAxis axis)
    {
        string key = axis.Factor.Key;
        bool isChosen = key.StartsWith("analysis.", StringComparison.Ordinal) || key == "recording.channel_choice";
        return isChosen && !axis.Factor.IsSampled;
    }

    /// <summary>The summary with such a key's values in the methods' place, or as it is if it has none.</summary>
    public static MetricSummary Ranking(MetricSummary summary, bool measuresSensitivity, Job job)
    {
        if (summary.Methods is not [var method] || summary.Axes.FirstOrDefault(CanBeRanked) is not { } axis)
        {
            return summary;
        }

        StudyOutcome[] outcomes = [.. summary.Scenarios.Select(scenario => scenario.Outcome.ByLevelsOf(axis))];
        return MetricSummary.Of(outcomes, measuresSensitivity, job) with { Choice = new(axis.Factor.Key, method) };
    }

    // A value that is listed twice would have twice the runs of its rivals.
    private static bool CanBeRanked(FactorAxis axis) =>
        IsUsersChoice(axis) && axis.LevelCount > 1 && axis.LevelCount == axis.Factor.Values.Count;
}
