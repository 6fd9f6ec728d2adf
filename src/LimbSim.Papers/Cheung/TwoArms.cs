namespace LimbSim.Papers;

/// <summary>
/// A patient's two arms, for each seed. The changes to the affected one are planted by the measurement.
/// </summary>
internal sealed record ArmConditions(Scenario Unaffected, Scenario Affected, Recipe Recipe, SeedRange Seeds)
{
    /// <summary>The synergies of each arm in the built-in scenarios.</summary>
    public const int Rank = 5;

    /// <summary>Those that a changed arm has of its own.</summary>
    public const int Specific = 2;
}

/// <summary>The affected arm keeps every synergy. Each array is by seed.</summary>
/// <param name="Unaffected">The one arm.</param>
/// <param name="Affected">The other.</param>
/// <param name="AsRecorded">The two compared at the true ranks, in the recordings' own scale.</param>
/// <param name="Blind">The two compared by the paper's whole procedure.</param>
internal sealed record PreservedArms(
    ArmRun[] Unaffected,
    ArmRun[] Affected,
    Comparison[] AsRecorded,
    Comparison[] Blind
)
{
    public ArmRun[] Both => [.. Unaffected, .. Affected];
}

/// <summary>The affected arm has synergies of its own. Each array is by seed.</summary>
/// <param name="AsRecorded">The arms compared at the true ranks, in the recordings' own scale.</param>
/// <param name="Blind">By the paper's whole procedure.</param>
/// <param name="Normalized">At the true ranks, with each arm normalised on its own.</param>
internal sealed record ChangedArms(Comparison[] AsRecorded, Comparison[] Blind, Comparison[] Normalized);

internal sealed record ArmResults(ArmBody Body, PreservedArms Preserved, ChangedArms Changed);

/// <summary>Compares an unaffected arm with affected ones whose changes are known.</summary>
internal static class TwoArms
{
    private const string UnaffectedName = "unaffected";
    private const string AffectedName = "affected";

    public static ArmResults Measure(ArmConditions conditions, ArmBody body, Job job)
    {
        SeedRange seeds = conditions.Seeds;
        ArmRun[][] arms = job.OverSeeds($"Cheung: {body.Name}", Scenarios(conditions), seeds, (scenario, seed) =>
            ArmRun.Of(body.Apply(scenario) with { Seed = seed }, conditions.Recipe, job)
        );
        ArmRun[] unaffected = arms[0];
        ArmRun[] preserved = arms[1];
        ArmRun[] changed = arms[2];

        Comparison[] Compare(ArmRun[] affected, Func<ArmRun, string, Subject> view) =>
            job.Map("Cheung: comparing arms", seeds.Count, index =>
                CompareArms(unaffected[index], affected[index], view, seeds[index], job)
            );

        return new(
            body,
            new(unaffected, preserved, Compare(preserved, AsRecorded), Compare(preserved, Blind)),
            new(Compare(changed, AsRecorded), Compare(changed, Blind), Compare(changed, Normalized))
        );
    }

    /// <summary>As recorded, with an arm in which one pair has merged and one synergy has split.</summary>
    public static PairComparison[] MeasureBlends(ArmConditions conditions, ArmRun[] unaffected, Job job)
    {
        Scenario blended = conditions.Affected with
        {
            Stroke = new() { Merged = 1, Split = 1 },
        };
        ArmRun[] affected = job.OverSeeds("Cheung: merging and splitting", conditions.Seeds, seed =>
            ArmRun.Of(blended with { Seed = seed }, conditions.Recipe, job)
        );

        PairComparison Compare(ArmRun first, ArmRun second) =>
            new(first.AsRecorded(UnaffectedName), second.AsRecorded(AffectedName), conditions.Seeds.First);

        return [.. unaffected.Zip(affected, Compare)];
    }

    private static Comparison CompareArms(
        ArmRun unaffected,
        ArmRun affected,
        Func<ArmRun, string, Subject> view,
        long seed,
        Job job
    )
    {
        Subject[] pair = [view(unaffected, UnaffectedName), view(affected, AffectedName)];
        return Comparison.Of(pair, new(new Infomax { Seed = seed }), job.Silent());
    }

    private static Scenario[] Scenarios(ArmConditions conditions)
    {
        Scenario preserved = conditions.Affected with { Stroke = new() };
        Scenario changed = conditions.Affected with { Stroke = new() { Specific = ArmConditions.Specific } };
        return [conditions.Unaffected, preserved, changed];
    }

    private static Subject AsRecorded(ArmRun arm, string name) => arm.AsRecorded(name);

    private static Subject Blind(ArmRun arm, string name) => arm.Blind(name);

    private static Subject Normalized(ArmRun arm, string name) => arm.Normalized(name);
}
