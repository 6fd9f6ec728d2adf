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
            "factor-analysis" => "Factor analysis",
            "mixed-matrix" => "Mixed-matrix fit",
            "time-varying" => "Time-varying fit",
            "space-by-time" => "Space-by-time fit",
            "varimax" => "Varimax",
            "infomax" => "Infomax",
            "fastica" => "FastICA",
            var name => name,
        };

    public static string Of(ScoredEstimate estimate, bool wasGivenTrueRank)
    {
        Score score = estimate.Score;
        string missed = score.Missed.Count > 0 ? $" It missed {Wording.List(score.Missed)}." : "";
        string spurious =
            score.Spurious.Count > 0 ? $" It added {Wording.Count(score.Spurious.Count, "spurious component")}." : "";
        string opening = OfRank(estimate, wasGivenTrueRank);
        if (score.PatternAngleDeg is not null)
        {
            bool isTemporal = estimate.Analysis.Synergies.Patterns is not null;
            return $"{opening} {OfPatterns(score, isTemporal)}{missed}{spurious}";
        }

        if (score.PatternCosine is not null)
        {
            return $"{opening} {OfShiftingPatterns(score, estimate.Analysis.Synergies)}{missed}{spurious}";
        }

        string width =
            estimate.AreTrueBurstsKnown && estimate.Analysis.Bursts.Reason != BurstReason.FixedByModel
                ? " " + OfWidth(score, estimate.Analysis.Bursts)
                : "";
        return $"{opening} {OfRecovery(score)}{OfModules(score)}{OfTorques(score)}{missed}{spurious}{width}";
    }

    /// <summary>For a control, in which every muscle has a drive of its own.</summary>
    public static string OfControl(AnalysisResult result)
    {
        FitQuality fit = result.Extraction.Fit;
        string muscles = Wording.Count(result.Envelopes.MuscleCount, "muscle");
        string opening = $"There are no synergies here: each of the {muscles} has a drive of its own.";
        if (fit.Rank >= result.Envelopes.MuscleCount)
        {
            return $"{opening} {NameOf(result.Method)} keeps a component for each.";
        }

        return Invariant(
            $"{opening} Yet {NameOf(result.Method)} accounts for {100 * fit.R2:F0}% of their variance with "
                + $"{Wording.Count(fit.Rank, "component")}. Few dimensions are no proof of synergies."
        );
    }

    public static string Of(AnalysisResult result)
    {
        FitQuality fit = result.Extraction.Fit;
        if (result.Extras.Ranks?.Auto.Range is (0, 0))
        {
            return Invariant(
                $"The {result.Envelopes.MuscleCount} channels show no grouping: they are no more correlated than by chance. "
                    + $"What {NameOf(result.Method)} fitted to them below is no synergy."
            );
        }

        string how = result.RankChoice.Rule is { } rule ? $"chosen by the {rule.Name} rule" : "as given";
        string channels = Wording.Count(result.Envelopes.MuscleCount, "channel");
        string synergies = Wording.Count(fit.Rank, "synergy", "synergies");
        string modules = result.Synergies.Modules is { } found
            ? $" and {Wording.Count(found.Count, "temporal module")}"
            : "";
        string opening = Invariant(
            $"{NameOf(result.Method)} describes {channels} with {synergies} ({how}){modules}, "
                + $"which account for {100 * fit.R2:F0}% of the variance about each muscle's mean."
        );
        string[] sentences = [opening, RankText.Doubt(result), StabilityText.Finding(result.Extras.Stability)];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    public static string OfBursts(AnalysisResult result)
    {
        BurstTiming bursts = result.Bursts;
        string interval = bursts.IntervalMs is var (low, high)
            ? Invariant($" (95% interval {low:F0}–{high:F0} ms)")
            : "";
        string width = Invariant($"{bursts.FwhmMs:F0} ms at half maximum{interval}");
        if (bursts.Verdict == BurstVerdict.Fixed)
        {
            return $"The drives are made of bursts of about one width, {width}.";
        }

        if (bursts.Verdict == BurstVerdict.Variable)
        {
            return $"The drives are made of bursts that differ in width; the median is {width}.";
        }

        if (!result.Envelopes.Data.Clock.IsInSeconds)
        {
            return "The record has no times in seconds, so bursts were not timed.";
        }

        if (bursts.Reason == BurstReason.FixedByModel)
        {
            return "Bursts were not timed: this model gives them a fixed form, whatever the data hold.";
        }

        if (bursts.Reason == BurstReason.TooFew)
        {
            return $"The {Wording.Count(bursts.Bursts.Count, "peak")} found are too few, or too near the sampling step, "
                + "to say whether the drives are pulsed.";
        }

        string peaks = $"The drives' peaks have a median width of {width}";
        if (bursts.Reason == BurstReason.SteadyRhythm)
        {
            return $"{peaks}, but they come in a steady rhythm, which would give them one width whatever made them. "
                + "Such a record cannot show a burst generator, nor rule one out.";
        }

        string power = bursts.CouldShowBursts
            ? "The record could have shown fixed bursts, as those planted under its own noise were found."
            : "Nor is it evidence against: in a record as short, noisy or crowded as this, fixed bursts can be missed.";
        return $"{peaks}, but random signals with the same spectrum "
            + $"have peaks much like them, so this is no evidence of a fixed burst. {power}";
    }

    /// <summary>The start of a sentence, whose subject is the method.</summary>
    private static string OfRank(ScoredEstimate estimate, bool wasGivenTrueRank)
    {
        Score score = estimate.Score;
        string name = NameOf(estimate.Analysis.Method);
        string truth = score.WeightCosine is null
            ? Wording.Count(score.RankTrue, "controller")
            : Wording.Count(score.RankTrue, "synergy", "synergies");
        if (wasGivenTrueRank)
        {
            return $"Told only that there {(score.RankTrue == 1 ? "is" : "are")} {truth}, {name}";
        }

        return estimate.Analysis.RankChoice.Rule is null
            ? Invariant($"Asked for {score.RankFound} where the truth is {truth}, {name}")
            : Invariant($"{name} chose a rank of {score.RankFound}, where the truth is {truth}, and");
    }

    private static string OfRecovery(Score score)
    {
        if (score.WeightCosine is null)
        {
            return Invariant(
                $"recovered the gates with a mean r² of {score.GateR2:F2}; "
                    + $"the best linear read-out reaches {score.GateCeilingR2:F2}."
            );
        }

        return Invariant(
            $"came within {score.WeightAngleDeg:F1}° of the true weights on average "
                + $"(cosine {score.WeightCosine:F3}; chance is {score.ChanceCosine:F2}), "
                + $"and followed the drives with an r² of {score.DriveR2:F2}."
        );
    }

    private static string OfModules(Score score) =>
        score.TemporalCosine is null
            ? ""
            : Invariant(
                $" Its {Wording.Count(score.TemporalRankFound!.Value, "temporal module")} matched the true "
                    + $"{score.TemporalRankTrue} with a cosine of {score.TemporalCosine:F3} "
                    + $"(chance is {score.TemporalChanceCosine:F2})."
            );

    private static string OfTorques(Score score) =>
        score.TorqueAngleDeg is null
            ? ""
            : Invariant(
                $" It put the synergies' torques within {score.TorqueAngleDeg:F1}° on average (chance is 90°)."
            );

    private static string OfShiftingPatterns(Score score, SynergySet found)
    {
        string cosine = Invariant($"a cosine of {score.PatternCosine:F3} (chance is {score.PatternChanceCosine:F2})");
        return found.Patterns is null
            ? $"gave the muscles of each synergy one time course. The best such courses would match the true waveforms with {cosine}."
            : $"matched the true waveforms with {cosine}.";
    }

    private static string OfWidth(Score score, BurstTiming bursts)
    {
        BurstVerdict verdict = bursts.Verdict;
        string found = Invariant($"{score.FwhmFoundMs:F0} ms");
        if (score.FwhmTrueMs is not { } trueMs)
        {
            return verdict == BurstVerdict.None
                ? "It claimed no bursts, and there are none."
                : $"It claimed bursts {found} wide, and there are none.";
        }

        if (bursts.Reason == BurstReason.SteadyRhythm)
        {
            return Invariant($"It put the bursts' width at {found}; the truth is {trueMs:F0} ms. ")
                + "Their steady rhythm is no evidence of a burst generator.";
        }

        return verdict == BurstVerdict.None
            ? Invariant($"It could not show that the drives are made of bursts, though they are, {trueMs:F0} ms wide.")
            : Invariant($"It put the bursts' width at {found}; the truth is {trueMs:F0} ms.");
    }

    private static string OfPatterns(Score score, bool isTemporal)
    {
        string nearness = Invariant($"within {score.PatternAngleDeg:F1}° of the true patterns' subspace");
        if (!isTemporal)
        {
            string order = score.BurstOrder is null ? "" : ", and so missed the order of their bursts";
            return $"gave the muscles of each synergy one time course{order}. "
                + $"With the best time courses, its weights would come {nearness}.";
        }

        return score.BurstOrder is null
            ? $"came {nearness}. The true bursts have no order to find."
            : Invariant(
                $"came {nearness}, and scored {score.BurstOrder:F2} of 1 for the order of the muscles' bursts, "
                    + $"whose times were out by {score.BurstTimeErrorPercent:F1}% of the movement."
            );
    }
}
