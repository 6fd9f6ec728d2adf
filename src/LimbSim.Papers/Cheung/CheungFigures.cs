namespace LimbSim.Papers;

/// <summary>The figures of Cheung et al. (2009), redrawn for the first seed.</summary>
internal static class CheungFigures
{
    public static IEnumerable<Exhibit> Preservation(PreservedArms arms)
    {
        PairComparison pair = arms.AsRecorded[0].Pair;
        yield return CheungFinding.Cusp(arms.Unaffected[0].Cusp);
        yield return ComparisonExhibits.Weights("weights", pair).Redrawing("Fig. 2A and B");
        yield return ComparisonExhibits.PrincipalCosines("principal-cosines", pair).Redrawing("Fig. 2C");
        yield return new(
            "drives",
            "Fig. 4 redrawn: the mean drives in the circle task. "
                + "Each arm's synergies are numbered by their own variance.",
            CircleDrives("Unaffected", arms.Unaffected[0]),
            CircleDrives("Affected", arms.Affected[0])
        );
    }

    public static Exhibit Change(ChangedArms arms)
    {
        Comparison first = arms.AsRecorded[0];
        return ComparisonExhibits.Shared("stage-two", first.Pair, first.Shared!);
    }

    private static Panel CircleDrives(string title, ArmRun arm)
    {
        IEnumerable<Episode> circles = arm.Envelopes.Episodes.Where(trial => trial.Task == "circle");
        return CheungFinding.Drives(title, circles, arm.AtTrueRank.Synergies.Drives!);
    }
}
