namespace LimbSim.Papers;

/// <summary>The paper's figures of frogs, redrawn for one cohort.</summary>
internal static class CohortFigures
{
    public static IEnumerable<Exhibit> Synergies(FrogCohort cohort)
    {
        CohortRun full = cohort.Full;
        yield return PacketExhibits.Variance("variance", full.Subjects[0].Components) with
        {
            Caption =
                "Fig. 3A redrawn for one spinal subject: "
                + "the variance of each component of full ICA, and of the leading ones together.",
        };
        yield return new(
            "template",
            "Fig. 4A redrawn: mean and range of the inner products with the template.",
            ComparisonExhibits.Correlations("Full ICA", full.Cohort),
            ComparisonExhibits.Correlations("In the principal subspace", cohort.Principal.Cohort)
        );
        yield return ComparisonExhibits
            .UnityLine("unity-line", full.Cohort, full.Comparison.Joint!)
            .Redrawing("Fig. 4B");
        yield return ComparisonExhibits.SignificantMuscles("significant-muscles", full.Cohort).Redrawing("Fig. 5");
    }

    public static IEnumerable<Exhibit> Bursts(FrogCohort cohort)
    {
        CohortRun full = cohort.Full;
        Exhibit durations = PacketExhibits.Durations(
            "durations",
            ("Spinal muscles", [full.SpinalMuscles]),
            ("Spinal drives, full ICA", [full.SpinalDrives]),
            ("In the principal subspace", [cohort.Principal.SpinalDrives])
        );
        Exhibit[] betweenGroups = ComparisonExhibits.OfPackets("", full.Cohort, full.Packets);
        yield return durations.Redrawing("Fig. 7A");
        yield return betweenGroups[0].Redrawing("Fig. 7B");
        yield return PacketExhibits.Band("band", full.SpinalDrives[0], CohortRun.Band).Redrawing("Fig. 8B");
        yield return betweenGroups[1].Redrawing("Fig. 9");
    }
}
