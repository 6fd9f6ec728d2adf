namespace LimbSim.Lab;

/// <summary>A result in few enough words to be read while a slider moves.</summary>
internal static class ExploreText
{
    public const string HiddenHeadline = "The truth is hidden";

    public static string Headline(ScoredEstimate estimate, bool isControl)
    {
        Score score = estimate.Score;
        if (isControl)
        {
            return Invariant($"{score.RankFound} found, and none is true");
        }

        string rank =
            score.RankFound == score.RankTrue ? "" : Invariant($"{score.RankFound} found of {score.RankTrue}, ");
        return $"{rank}Recovery {Table.Cell(score.Recovery, "F2")}, {Closeness(score)}";
    }

    public static string Finding(ScoredEstimate estimate)
    {
        Score score = estimate.Score;
        RankChoice choice = estimate.Analysis.RankChoice;
        string truth = score.WeightCosine is null
            ? $"{Wording.Count(score.RankTrue, "controller")} made these torques"
            : $"{Wording.Count(score.RankTrue, "synergy", "synergies")} made this EMG";
        string number = choice.Rule is { } rule ? $"the {rule.Name} rule chose" : "it was told to find";
        return Invariant(
            $"{truth}. {MethodNames.Opening(estimate.Analysis.Method.Name)} saw only the signals, and {number} {choice.Rank}. "
                + $"Its recovery is {Table.Cell(score.Recovery, "F2")}, where 1 is the truth and 0 is chance."
        );
    }

    /// <summary>All that an experimenter would know.</summary>
    public static string BlindFinding(AnalysisResult result) =>
        Invariant(
            $"{MethodNames.Opening(result.Method.Name)} accounts for {100 * result.Extraction.Fit.R2:F0}% of the variance with "
                + $"{Wording.Count(result.RankChoice.Rank, "synergy", "synergies")}. "
                + $"An experimenter would see no more than this. Are they real?"
        );

    private static string Closeness(Score score)
    {
        if (score.PatternCosine is not null)
        {
            return Invariant($"cosine {score.PatternCosine:F3}");
        }

        return score.WeightAngleDeg is null
            ? Invariant($"gate r² {score.GateR2:F2}")
            : Invariant($"error {score.WeightAngleDeg:F1}°");
    }
}
