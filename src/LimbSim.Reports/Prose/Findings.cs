namespace LimbSim.Reports;

/// <summary>Results in plain words.</summary>
internal static class Findings
{
    public static string NameOf(IExtractionMethod method) =>
        method.Name switch
        {
            "nmf" or "pca" => method.Name.ToUpperInvariant(),
            "temporal-pca" => "Temporal PCA",
            "nmf-gamma" => "Gamma NMF",
            "pulse" => "Pulse fit",
            "varimax" => "Varimax",
            "infomax" => "Infomax",
            "fastica" => "FastICA",
            var name => name,
        };

    public static string Of(ScoredEstimate estimate, bool wasGivenTrueRank)
    {
        Score score = estimate.Score;
        string name = NameOf(estimate.Analysis.Method),
            kind = score.WeightCosine is null ? "controller" : "synergy";
        string truth = Wording.Count(score.RankTrue, kind, kind == "synergy" ? "synergies" : null);
        string count = (wasGivenTrueRank, estimate.Analysis.RankChoice.Rule) switch
        {
            (true, _) => $"Told only that there {(score.RankTrue == 1 ? "is" : "are")} {truth}, {name}",
            (_, null) => Invariant($"Asked for {score.RankFound} where the truth is {truth}, {name}"),
            _ => Invariant($"{name} chose a rank of {score.RankFound}, where the truth is {truth}, and"),
        };
        string recovery = score.WeightCosine is null
            ? Invariant(
                $"recovered the gates with a mean r² of {score.GateR2:F2}; the best linear read-out reaches {score.GateCeilingR2:F2}."
            )
            : Invariant(
                $"came within {score.WeightAngleDeg:F1}° of the true weights on average (cosine {score.WeightCosine:F3}; chance is {score.ChanceCosine:F2}), and followed the drives with an r² of {score.DriveR2:F2}."
            );
        string unpaired =
            (score.Missed.Count > 0 ? $" It missed {Wording.List(score.Missed)}." : "")
            + (
                score.Spurious.Count > 0
                    ? $" It added {Wording.Count(score.Spurious.Count, "spurious component")}."
                    : ""
            );
        if (score.PatternAngleDeg is not null)
        {
            return $"{count} {OfPatterns(score, isTemporal: estimate.Analysis.Synergies.Patterns is not null)}{unpaired}";
        }

        string width = (estimate.Analysis.Bursts.Verdict, score.FwhmTrueMs) switch
        {
            _ when !estimate.AreTrueBurstsKnown => "",
            (BurstVerdict.None, null) => " It claimed no bursts, and there are none.",
            (BurstVerdict.None, _) => Invariant(
                $" It could not show that the drives are made of bursts, though they are, {score.FwhmTrueMs:F0} ms wide."
            ),
            (_, null) => Invariant($" It claimed bursts {score.FwhmFoundMs:F0} ms wide, and there are none."),
            _ => Invariant(
                $" It put the bursts' width at {score.FwhmFoundMs:F0} ms; the truth is {score.FwhmTrueMs:F0} ms."
            ),
        };
        return $"{count} {recovery}{unpaired}{width}";
    }

    public static string Of(AnalysisResult result)
    {
        FitQuality fit = result.Extraction.Fit;
        string how = result.RankChoice.Rule is { } rule ? $"chosen by the {rule.Name} rule" : "as given";
        return Invariant(
                $"{NameOf(result.Method)} describes {Wording.Count(result.Envelopes.MuscleCount, "channel")} with {Wording.Count(fit.Rank, "synergy", "synergies")} ({how}), which account for {100 * fit.R2:F0}% of the variance about each muscle's mean. "
            ) + OfBursts(result);
    }

    public static string OfBursts(AnalysisResult result)
    {
        BurstTiming bursts = result.Bursts;
        string width =
            Invariant($"{bursts.FwhmMs:F0} ms at half maximum")
            + (bursts.IntervalMs is var (low, high) ? Invariant($" (95% interval {low:F0}–{high:F0} ms)") : "");
        return bursts.Verdict switch
        {
            BurstVerdict.Fixed => $"The drives are made of bursts of about one width, {width}.",
            BurstVerdict.Variable => $"The drives are made of bursts that differ in width; the median is {width}.",
            _ when !result.Envelopes.Data.Clock.IsInSeconds =>
                "The record has no times in seconds, so bursts were not timed.",
            _ when bursts.Evidence is null =>
                $"The {Wording.Count(bursts.Bursts.Count, "peak")} found are too few, or too near the sampling step, to say whether the drives are pulsed.",
            _ =>
                $"The drives' peaks have a median width of {width}, but random signals with the same spectrum have peaks much like them, so this is no evidence of a fixed burst.",
        };
    }

    private static string OfPatterns(Score score, bool isTemporal) =>
        (isTemporal, score.BurstOrder) switch
        {
            (true, null) => Invariant(
                $"came within {score.PatternAngleDeg:F1}° of the true patterns' subspace. The true bursts have no order to find."
            ),
            (true, _) => Invariant(
                $"came within {score.PatternAngleDeg:F1}° of the true patterns' subspace, and scored {score.BurstOrder:F2} of 1 for the order of the muscles' bursts, whose times were out by {score.BurstTimeErrorPercent:F1}% of the movement."
            ),
            _ => Invariant(
                $"gave the muscles of each synergy one time course{(score.BurstOrder is null ? "" : ", and so missed the order of their bursts")}. With the best time courses, its weights would come within {score.PatternAngleDeg:F1}° of the true patterns' subspace."
            ),
        };
}
