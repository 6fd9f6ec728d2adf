namespace LimbSim.Papers;

/// <summary>Cheung et al. (2009), PNAS 106:19563-19568, against known truth.</summary>
internal static class Cheung2009
{
    private const int QuickTrials = 3;

    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        var armConditions = new ArmConditions(
            Sized("reaching", effort),
            Sized("stroke", effort),
            Recipe.Cheung,
            effort.Seeds(full: 10, quick: 2)
        );
        ArmResults arms = TwoArms.Measure(armConditions, job);

        var controlConditions = new ControlConditions(
            Sized("no-synergies", effort),
            Recipe.Cheung,
            effort.Seeds(full: 3, quick: 1)
        );
        RuleCounts[] control = UngroupedMuscles.Measure(controlConditions, job);

        PaperSection preservation = new(
            CheungText.Preservation(armConditions),
            CheungClaims.Preservation(arms.Preserved),
            CheungFigures.Preservation(arms.Preserved)
        );
        PaperSection change = new(
            CheungText.Change,
            CheungClaims.Change(arms.Changed),
            CheungFigures.Change(arms.Changed)
        );
        PaperSection ungrouped = new(
            CheungText.Control(controlConditions),
            CheungClaims.Control(controlConditions, control)
        );
        return [preservation, change, ungrouped];
    }

    private static Scenario Sized(string name, Effort effort)
    {
        Scenario full = Scenario.BuiltIn(name);
        return effort.Size(full, quick: full with { Reaching = full.Reaching! with { Trials = QuickTrials } });
    }
}
