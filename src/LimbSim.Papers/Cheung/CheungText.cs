namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Cheung et al. (2009).</summary>
internal static class CheungText
{
    public const string Title = "Cheung et al. (2009): are synergies preserved after a stroke?";

    public static SectionText Change =>
        new(
            "Would it notice a change?",
            Invariant(
                $"Here {ArmConditions.Specific} of the affected arm's {ArmConditions.Rank} synergies are its own, "
                    + $"and lie well outside the other arm's subspace. In the last two rows, "
                    + $"one pair has merged and one synergy has split; that analysis is ours, and not in this paper."
            ),
            "The paper does not say that its counts are exact, so the rows that count are our own checks. "
                + "Scaling each arm on its own can hide a change: a muscle that has lost its synergy is scaled up "
                + "until what is left of it fills its range. The recordings' own scale avoids that here only "
                + "because the two simulated arms have the same electrode gains, which two real arms do not."
        );

    public static SectionText Preservation(ArmConditions conditions)
    {
        ReachingSettings reaching = conditions.Unaffected.Reaching!;
        int muscles = conditions.Unaffected.MuscleCount;
        string setting = Invariant(
            $"The scenarios reaching and stroke, on {conditions.Seeds.Count} seeds: a planar arm of {muscles} muscles "
                + $"and {ArmConditions.Rank} synergies does {reaching.Trials} trials of {reaching.Tasks} tasks."
        );
        const string reading =
            "The affected arm keeps every synergy, and recruits them differently for smaller, slower movements. "
            + "Blind rows follow the paper: each arm is scaled on its own, and the cusp rule gives the ranks. "
            + "Our copy of the paper lacks its Fig. 3 and later results, so those are not tested.";
        const string arms =
            "Two joints need only about four dimensions, so our fifth synergy is weak, which a patient's need not be. "
            + "We therefore try three arms: the built-in one; the same with random pulses three times as large; and "
            + "the built-in one with the own activity and recording noise of the scenario lifelike. "
            + "In the paper's example, five synergies gave an R² of 76%.";
        return new("Preserved synergies, altered drives", $"{setting} {reading}", arms);
    }

    public static SectionText Controls(SeedRange seeds) =>
        new(
            "A demonstration: few dimensions need no synergies",
            "In the scenario no-synergies the arm does the same tasks, with each muscle chosen on its own for least "
                + "effort. In reflex-only it is moved from outside, and each muscle answers only its own stretch. "
                + $"Neither has synergies ({Wording.Count(seeds.Count, "seed")} of each).",
            "Two joints leave the muscles little freedom, so even the true drives have few dimensions. A rule that "
                + "finds few is not wrong: it counts dimensions, and cannot say what made them few. "
                + "This is no claim of the paper's, and has no verdict."
        );
}
