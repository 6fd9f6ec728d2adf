namespace LimbSim.Papers;

/// <summary>The claims of Cheung et al. (2009), and our checks beside them.</summary>
internal static class CheungClaims
{
    private const int Rank = ArmConditions.Rank;
    private const int SharedAfterChange = ArmConditions.Rank - ArmConditions.Specific;
    private const int LeastRightPercent = 90;
    private const int LeastBlendsFoundPercent = 80;

    public static IEnumerable<Claim> Preservation(PreservedArms arms) =>
        [.. EachArm([.. arms.Unaffected, .. arms.Affected]), .. BetweenArms(arms)];

    public static IEnumerable<Claim> Change(ChangedArms arms)
    {
        string inSeeds = RightIn(arms.Blind.Length);
        yield return FindsShared(
            $"Given the true ranks, stage II finds the three shared: {inSeeds}",
            ClaimKind.OurCheck,
            arms.AsRecorded,
            SharedAfterChange
        );
        yield return FindsShared(
            "The same, with each arm normalised on its own as in the paper",
            ClaimKind.Method,
            arms.Normalized,
            SharedAfterChange
        );
        yield return FindsShared(
            $"The whole blind procedure finds exactly three shared: {inSeeds}",
            ClaimKind.Method,
            arms.Blind,
            SharedAfterChange
        );
        yield return Claim.UsuallyRight(
            $"Principal angles alone find the three, given the true ranks: {inSeeds}",
            ClaimKind.Method,
            arms.AsRecorded.Select(comparison => comparison.Pair.SharedDimension == SharedAfterChange),
            LeastRightPercent
        );
        yield return Claim.UsuallyRight(
            $"The one merging is found, given the true ranks: {inSeeds}",
            ClaimKind.OurCheck,
            arms.Blended.Select(pair => pair.Merged.Length == 1),
            LeastBlendsFoundPercent
        );
        yield return Claim.UsuallyRight(
            $"The one splitting is found, given the true ranks: {inSeeds}",
            ClaimKind.OurCheck,
            arms.Blended.Select(pair => pair.Split.Length == 1),
            LeastBlendsFoundPercent
        );
    }

    public static IEnumerable<Claim> Control(ControlConditions conditions, RuleCounts[] rules)
    {
        foreach (RuleCounts counts in rules)
        {
            string note = $"At an R² of {counts.R2.Text("F2")}, about each muscle's mean.";
            yield return Claim.Judged(
                $"The {counts.Rule} rule sees that the muscles are not grouped: synergies claimed",
                ClaimKind.OurCheck,
                "",
                counts.Rank,
                "F1",
                least: conditions.Scenario.MuscleCount - 2
            ) with
            {
                Note = note,
            };
        }
    }

    private static IEnumerable<Claim> EachArm(ArmRun[] arms)
    {
        Spread cuspRank = Spread.Of(arms, arm => arm.Cusp.Rank);
        IEnumerable<bool> areRight = arms.Select(arm => arm.Cusp.Rank == Rank);
        yield return Claim.UsuallyRight(
            Invariant($"The cusp rule finds the number of synergies: right in {arms.Length} arms"),
            ClaimKind.Method,
            areRight,
            LeastRightPercent
        ) with
        {
            Note = $"It gave {cuspRank.Text("F1")}.",
        };
        yield return Claim.Judged(
            "NMF at the true rank finds the synergies: cosine with the truth",
            ClaimKind.Method,
            "assumed",
            Spread.Of(arms, arm => arm.Score.WeightCosine),
            "F3",
            least: 0.95
        );
        yield return Claim.Judged(
            "Five synergies explain a fair part of the EMG: R²",
            ClaimKind.PlantedStructure,
            "75.5% and 75.7% in one patient",
            Spread.Of(arms, arm => 100 * arm.AtTrueRank.Fit.R2),
            "F0",
            "%",
            least: 70
        );
    }

    private static IEnumerable<Claim> BetweenArms(PreservedArms arms)
    {
        PairComparison[] blind = [.. arms.Blind.Select(comparison => comparison.Pair)];
        yield return Claim.Judged(
            "The two arms' synergies are alike: scalar product, blind",
            ClaimKind.PlantedStructure,
            "strikingly similar",
            Spread.Of(blind, MeanCosine),
            "F2",
            least: 0.85
        );

        Spread threshold = Spread.Of(blind, pair => pair.Threshold);
        yield return Claim.Judged(
            "Their subspaces agree: shared dimensions by principal angles, blind",
            ClaimKind.PlantedStructure,
            "in 7 of 8 patients",
            Spread.Of(blind, pair => pair.SharedDimension),
            "F1",
            least: Rank - 0.5
        ) with
        {
            Note = $"The noise-derived threshold was {threshold.Text("F2")}.",
        };

        string inSeeds = RightIn(blind.Length);
        yield return Claim.UsuallyRight(
            $"Given the true ranks, stage II finds all five shared: {inSeeds}",
            ClaimKind.OurCheck,
            arms.AsRecorded.Select(comparison => SharedCount(comparison) == Rank),
            LeastRightPercent
        );
        yield return FindsShared(
            $"The whole blind procedure finds exactly five shared: {inSeeds}",
            ClaimKind.Method,
            arms.Blind,
            Rank
        );
        yield return Claim.NotTestable(
            "The cortex selects synergies that the spinal cord or brainstem specify",
            "proposed",
            "A claim about where synergies lie in the nervous system."
        );
    }

    private static Claim FindsShared(string text, ClaimKind kind, Comparison[] comparisons, int planted)
    {
        int[] found = [.. comparisons.Select(SharedCount)];
        string note = $"Number found shared: {Spread.Of(found, count => count).Text("F1")}.";
        return Claim.UsuallyRight(text, kind, found.Select(count => count == planted), LeastRightPercent) with
        {
            Note = note,
        };
    }

    private static string RightIn(int seeds) => Invariant($"right in {seeds} seeds");

    private static int SharedCount(Comparison comparison) => comparison.Shared!.Shared.Length;

    private static double? MeanCosine(PairComparison pair) => pair.Matches.Average(match => match.Cosine);
}
