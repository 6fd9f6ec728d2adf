namespace LimbSim.Reports;

/// <summary>What a run found, in two sentences about all its methods.</summary>
internal static class RunFinding
{
    public static string Of(IReadOnlyList<ScoredEstimate> estimates, bool wasGivenTrueRank)
    {
        string[] keys = [.. estimates.Select(estimate => estimate.Analysis.Method.Name)];
        string names = Wording.List([MethodNames.Opening(keys[0]), .. keys.Skip(1).Select(MethodNames.InSentence)]);
        string opening = $"{names}, {OfRank(estimates, wasGivenTrueRank)},";
        Score[] scores = [.. estimates.Select(estimate => estimate.Score)];
        return $"{opening} {OfRecovery(scores)}{OfUnpaired(scores)}. {OfTime(estimates)}.";
    }

    /// <summary>For a control, in which every muscle has a drive of its own.</summary>
    public static string OfControl(IReadOnlyList<ScoredEstimate> estimates)
    {
        int muscleCount = estimates[0].Analysis.Envelopes.MuscleCount;
        string opening =
            $"There are no synergies here: each of the {Wording.Count(muscleCount, "muscle")} has a drive of its own.";
        ScoredEstimate[] misled = [.. estimates.Where(each => each.Score.RankFound < muscleCount)];
        if (misled.Length == 0)
        {
            return $"{opening} A component for each is kept by {NamesOf(estimates)}.";
        }

        string percent = Words.Range(misled.Select(each => (double?)(100 * each.Analysis.Extraction.Fit.R2)), "F0");
        string ranks = RanksOf(misled);
        return $"{opening} Yet {NamesOf(misled)} {(misled.Length == 1 ? "accounts" : "account")} for {percent}% of "
            + $"their variance with {ranks} {(ranks == "1" ? "component" : "components")}, "
            + "so few dimensions are no proof of synergies.";
    }

    private static string NamesOf(IEnumerable<ScoredEstimate> estimates) =>
        Wording.List(estimates.Select(estimate => MethodNames.InSentence(estimate.Analysis.Method.Name)));

    private static string RanksOf(IEnumerable<ScoredEstimate> estimates) =>
        Words.Range(estimates.Select(estimate => (double?)estimate.Score.RankFound), "F0");

    private static string OfRank(IReadOnlyList<ScoredEstimate> estimates, bool wasGivenTrueRank)
    {
        Score first = estimates[0].Score;
        string truth = first.WeightCosine is null
            ? Wording.Count(first.RankTrue, "controller")
            : Wording.Count(first.RankTrue, "synergy", "synergies");
        if (wasGivenTrueRank)
        {
            return $"told only that there {(first.RankTrue == 1 ? "is" : "are")} {truth}";
        }

        string how = estimates[0].Analysis.RankChoice.Rule is null ? "asked for" : "choosing";
        return $"{how} {RanksOf(estimates)} where the truth is {truth}";
    }

    private static string OfRecovery(Score[] scores)
    {
        if (scores.All(score => score.PatternCosine is not null))
        {
            string cosines = Each(score => score.PatternCosine, "F3");
            string chance = Words.Range(scores.Select(score => score.PatternChanceCosine), "F2");
            return $"matched the true waveforms with a mean cosine of {cosines} (chance is {chance})";
        }

        if (scores.All(score => score.WeightAngleDeg is not null))
        {
            double worstDeg = Angle.DegreesFromCosine(scores.Min(score => score.WeightCosineMin)!.Value);
            string angles = Each(score => score.WeightAngleDeg, "0.0°");
            return Invariant($"came within {angles} of the true weights on average ({worstDeg:F1}° at worst)");
        }

        string ceiling = Words.Range(scores.Select(score => score.GateCeilingR2), "F2");
        return $"recovered the gates with a mean r² of {Each(score => score.GateR2, "F2")} "
            + $"(the best linear read-out reaches {ceiling})";

        string Each(Func<Score, double?> numberOf, string format) =>
            Wording.List(scores.Select(score => Table.Cell(numberOf(score), format)));
    }

    /// <summary>The means are over the pairs, so what was left unpaired is said beside them.</summary>
    private static string OfUnpaired(Score[] scores)
    {
        string missed = Words.Range(scores.Select(score => (double?)score.Missed.Count), "F0");
        string spurious = Words.Range(scores.Select(score => (double?)score.Spurious.Count), "F0");
        return (missed, spurious) switch
        {
            ("0", "0") => "",
            (_, "0") => $", but missed {missed} altogether",
            ("0", _) => $", but invented {spurious} more",
            _ => $", but missed {missed} and invented {spurious}",
        };
    }

    /// <summary>The second sentence: what else the model has, or the drives and their bursts.</summary>
    private static string OfTime(IReadOnlyList<ScoredEstimate> estimates)
    {
        if (estimates[0].Score.PatternCosine is not null)
        {
            return OfOrder(estimates);
        }

        string subject = estimates.Count == 1 ? "It" : "They";
        string r2 = Words.Range(estimates.Select(estimate => estimate.Score.DriveR2), "F2");
        return $"{subject} followed the drives with an r² of {r2}{OfModel(estimates) ?? OfBursts(estimates)}";
    }

    private static string OfOrder(IReadOnlyList<ScoredEstimate> estimates)
    {
        ScoredEstimate[] synchronous = [.. estimates.Where(each => each.Analysis.Synergies.Patterns is null)];
        if (synchronous.Length > 0)
        {
            return $"The muscles of a true synergy need not burst together, which {NamesOf(synchronous)} cannot show";
        }

        string subject = estimates.Count == 1 ? "It" : "They";
        double?[] orders = [.. estimates.Select(estimate => estimate.Score.BurstOrder)];
        return orders.Any(order => order is not null)
            ? $"{subject} scored {Words.Range(orders, "F2")} of 1 for the order of the muscles' bursts"
            : $"The worst pair's cosine is {Table.Cell(estimates.Min(WorstPatternCosine), "F3")}";

        static double? WorstPatternCosine(ScoredEstimate each) => each.Score.Pairs.Min(pair => pair.PatternCosine);
    }

    /// <summary>A clause on temporal modules or torques; null if no method was scored on either.</summary>
    private static string? OfModel(IReadOnlyList<ScoredEstimate> estimates)
    {
        if (estimates.FirstOrDefault(each => each.Score.TemporalCosine is not null) is { Score: var modules } fit)
        {
            return Invariant(
                $", and {SubjectOf([fit], estimates)}found {modules.TemporalRankFound} temporal modules that match "
                    + $"the true {modules.TemporalRankTrue} with a cosine of {modules.TemporalCosine:F3} "
                    + $"(chance is {modules.TemporalChanceCosine:F2})"
            );
        }

        return estimates.FirstOrDefault(each => each.Score.TorqueAngleDeg is not null) is { } signed
            ? Invariant(
                $", and {SubjectOf([signed], estimates)}put the synergies' torques within "
                    + $"{signed.Score.TorqueAngleDeg:F1}° (chance is 90°)"
            )
            : null;
    }

    private static string OfBursts(IReadOnlyList<ScoredEstimate> estimates)
    {
        ScoredEstimate[] timed = [.. estimates.Where(each => each.Analysis.Bursts.Reason != BurstReason.FixedByModel)];
        if (timed.Length == 0 || !timed[0].AreTrueBurstsKnown)
        {
            return "";
        }

        ScoredEstimate[] claiming = [.. timed.Where(each => each.Analysis.Bursts.Verdict != BurstVerdict.None)];
        if (timed[0].Score.FwhmTrueMs is not { } trueMs)
        {
            return claiming.Length == 0
                ? ", and rightly claimed no bursts"
                : $", but {SubjectOf(claiming, estimates)}claimed bursts, and there are none";
        }

        // A steady rhythm is no evidence of a burst generator, but its bursts still have a width.
        ScoredEstimate[] measuring = [.. timed.Where(each => claiming.Contains(each) || IsRhythmic(each))];
        if (measuring.Length == 0)
        {
            return Invariant($", but found no evidence of the bursts that are there, {trueMs:F0} ms wide");
        }

        string only = measuring.Length < timed.Length ? "only " : "";
        string widths = Words.Range(measuring.Select(each => each.Score.FwhmFoundMs), "F0");
        return Invariant(
            $", and {only}{SubjectOf(measuring, estimates)}found bursts {widths} ms wide; the truth is {trueMs:F0} ms"
        );

        static bool IsRhythmic(ScoredEstimate each) => each.Analysis.Bursts.Reason == BurstReason.SteadyRhythm;
    }

    /// <summary>Their names and a space; nothing if they are all the methods, and so the subject already.</summary>
    private static string SubjectOf(ScoredEstimate[] some, IReadOnlyList<ScoredEstimate> all) =>
        some.Length == all.Count ? "" : NamesOf(some) + " ";
}
