namespace LimbSim.Papers;

/// <summary>Cheung et al. (2009), PNAS 106:19563-19568, against known truth.</summary>
internal static class Cheung2009
{
    private const int QuickTrials = 2;
    private const double QuickDurationS = 20;

    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        var conditions = new ArmConditions(
            Sized("reaching", effort),
            Sized("stroke", effort),
            Recipe.Cheung,
            effort.Seeds(full: 10, quick: 1)
        );
        ArmResults[] bodies = [.. ArmBody.All.Select(body => TwoArms.Measure(conditions, body, job))];
        PairComparison[] blends = TwoArms.MeasureBlends(conditions, bodies[0].Preserved.Unaffected, job);

        PaperSection preservation = new(
            CheungText.Preservation(conditions),
            CheungClaims.Preservation(bodies),
            CheungFigures.Preservation(bodies[0].Preserved)
        )
        {
            KeyPoints = CheungKeyPoints.Preservation(bodies),
            Tables = [CheungTables.Bodies(bodies)],
        };
        PaperSection change = new(
            CheungText.Change,
            CheungClaims.Change(bodies, blends),
            CheungFigures.Change(bodies[0].Changed)
        )
        {
            KeyPoints = CheungKeyPoints.Change(bodies),
        };
        return [preservation, change, Controls(effort, job)];
    }

    private static PaperSection Controls(Effort effort, Job job)
    {
        SeedRange seeds = effort.Seeds(full: 3, quick: 1);
        Scenario reflexes = Scenario.BuiltIn("reflex-only");
        ControlConditions[] conditions =
        [
            new("no-synergies", Sized("no-synergies", effort), Recipe.Cheung, seeds),
            new("reflex-only", effort.Size(reflexes, reflexes with { DurationS = QuickDurationS }), Recipe.Auto, seeds),
        ];
        ControlResults[] controls = [.. conditions.Select(each => UngroupedMuscles.Measure(each, job))];
        return new(CheungText.Controls(seeds), [])
        {
            KeyPoints = [CheungKeyPoints.Controls(controls)],
            Tables = [CheungTables.Controls(controls)],
        };
    }

    private static Scenario Sized(string name, Effort effort)
    {
        Scenario full = Scenario.BuiltIn(name);
        return effort.Size(full, quick: full with { Reaching = full.Reaching! with { Trials = QuickTrials } });
    }
}
