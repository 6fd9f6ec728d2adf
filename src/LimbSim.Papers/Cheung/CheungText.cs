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
            "Normalising each arm on its own hides the change. "
                + "A muscle that has lost its synergy is scaled up until what is left of it fills its range, "
                + "which distorts the synergies that were preserved. The recordings' own scale avoids that here only "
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
            + "Blind rows follow the paper: each arm is normalised on its own, and the cusp rule gives the ranks. "
            + "Rows that are given the true ranks use the recordings' own scale, unless they say otherwise. "
            + "Our copy of the paper lacks its Fig. 3 and later results, so those are not tested.";
        return new("Preserved synergies, altered drives", $"{setting} {reading}");
    }

    public static SectionText Control(ControlConditions conditions)
    {
        int muscles = conditions.Scenario.MuscleCount;
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        return new(
            "A control with no synergies",
            Invariant(
                $"In the scenario no-synergies the arm does the same tasks with each of its {muscles} muscles chosen "
                    + $"on its own, for least effort ({seeds}). Every rule still reports a few synergies, "
                    + $"because two joints' torques leave the muscles little freedom. "
                    + $"A low rank with a good fit is therefore no evidence of neural grouping."
            )
        );
    }
}
