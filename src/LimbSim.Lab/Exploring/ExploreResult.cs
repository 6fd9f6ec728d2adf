using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>What the page shows of an experiment's first method.</summary>
internal static class ExploreResult
{
    public static JsonObject Of(Experiment experiment, bool hidesTruth, Job job)
    {
        ScoredEstimate estimate = experiment.Estimates[0];
        SynergySet truth = experiment.Dataset.Truth;
        bool isControl = truth.Weights is { GroupsNothing: true };

        // Where there are no synergies there is nothing to pair an estimate with.
        SynergySet? shown = hidesTruth || isControl ? null : truth;
        Func<JsonNode?>[] parts =
        [
            () => Html.Of(Synergies(estimate, shown)),
            () => Html.Of(Drives(estimate, shown)),
            () => ArmPlayer.DataOf(experiment.Dataset),
        ];
        JsonNode?[] drawn = job.Map("Drawing", parts.Length, part => parts[part]());

        // Torques have no true weights, so their drives take the leading place.
        bool hasWeights = shown is not { Weights: null };
        return new()
        {
            ["headline"] = hidesTruth ? ExploreText.HiddenHeadline : ExploreText.Headline(estimate, isControl),
            ["finding"] = hidesTruth ? ExploreText.BlindFinding(estimate.Analysis) : FindingOf(estimate, isControl),
            ["warnings"] = Json.Array(hidesTruth ? estimate.Analysis.Warnings : experiment.Warnings),
            ["synergies"] = drawn[hasWeights ? 0 : 1],
            ["drives"] = hasWeights ? drawn[1] : "",
            ["player"] = drawn[2],
            ["scoreRows"] = hidesTruth
                ? null
                : Json.Array(ScoreRows(estimate, isControl).Select(row => Json.Array(row))),
            ["score"] = hidesTruth ? null : ScoreJson.Of(estimate.Score),
        };
    }

    private static string FindingOf(ScoredEstimate estimate, bool isControl) =>
        isControl ? Findings.OfControl(estimate.Analysis) : ExploreText.Finding(estimate);

    /// <summary>The burst verdict is left to the report, since it takes as long as all the rest.</summary>
    private static string[][] ScoreRows(ScoredEstimate estimate, bool isControl)
    {
        Score score = estimate.Score;
        string how = estimate.Analysis.RankChoice.Rule is null ? " (given)" : "";
        string[] ranks =
        [
            "Synergies / true",
            Invariant($"{score.RankFound} / {(isControl ? 0 : score.RankTrue)}{how}"),
        ];
        string[] fit = ["Variance accounted for, R²", Table.Cell(estimate.Analysis.Extraction.Fit.R2, "F2")];
        return isControl ? [ranks, fit] : [ranks, .. ResultTables.Scores([("", score)]).Rows.Skip(1), fit];
    }

    private static IEnumerable<Figure> Synergies(ScoredEstimate estimate, SynergySet? truth)
    {
        AnalysisResult result = estimate.Analysis;
        if (truth is null)
        {
            return ResultFigures.Synergies(result);
        }

        List<Exhibit> exhibits = [];
        if (truth.HasShiftingPatterns)
        {
            return [ExhibitFigure.Draw(ModelTruthFigures.OfPatterns(result.Synergies, truth, estimate.Score), "")];
        }

        if (truth.Patterns is { } patterns)
        {
            exhibits.AddRange(PatternsFigure.Of(result.Synergies, patterns, estimate.Score));
        }

        if (ModuleMatch.Of(result.Synergies, truth) is { } modules)
        {
            exhibits.Add(ModelTruthFigures.Of(modules));
        }

        if (TorqueMatch.Of(result.Synergies, truth) is { } torques)
        {
            exhibits.Add(ModelTruthFigures.Of(torques, estimate.Score));
        }

        return [.. Weights(estimate, truth), .. exhibits.Select(exhibit => ExhibitFigure.Draw(exhibit, ""))];
    }

    private static IEnumerable<Figure> Weights(ScoredEstimate estimate, SynergySet truth)
    {
        const string caption =
            "How strongly each synergy drives each muscle. Above each pair is the angle between the true and the recovered.";
        SynergySet found = TorqueMatch.MusclesOf(estimate.Analysis.Synergies, truth);
        return truth.Weights is null
            ? []
            : WeightsFigure.Draw(
                "weights",
                found.Weights!,
                truth.Weights,
                SynergyColumn.Of(found, truth, estimate.Score),
                caption
            );
    }

    private static Figure Drives(ScoredEstimate estimate, SynergySet? truth)
    {
        SynergySet found = estimate.Analysis.Synergies;
        SynergyColumn[] columns = SynergyColumn.Of(found, truth, estimate.Score);
        return DrivesFigure.Draw(
            "drives",
            found.Drives!,
            truth,
            columns,
            "How active each synergy is, at the start of the record."
        );
    }
}
