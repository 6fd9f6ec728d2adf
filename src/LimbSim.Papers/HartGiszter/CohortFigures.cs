namespace LimbSim.Papers;

/// <summary>The paper's figures of frogs, redrawn for one cohort.</summary>
internal static class CohortFigures
{
    public static IEnumerable<Exhibit> Synergies(FrogCohort cohort)
    {
        CohortRun full = cohort.Tidy.Run;
        yield return PacketExhibits.Variance("variance", full.Subjects[0].Components) with
        {
            Caption =
                "Fig. 3A redrawn for one spinal subject: "
                + "the variance of each component of full ICA, and of the leading ones together.",
        };
        yield return new(
            "template",
            "Fig. 4A redrawn: mean and range of the inner products with the template.",
            ComparisonExhibits.Correlations("Tidy body", full.Cohort),
            ComparisonExhibits.Correlations("Lifelike body", cohort.Lifelike.Run.Cohort)
        );
        yield return ComparisonExhibits
            .UnityLine("unity-line", full.Cohort, full.Comparison.Joint!)
            .Redrawing("Fig. 4B");
        yield return ComparisonExhibits.SignificantMuscles("significant-muscles", full.Cohort).Redrawing("Fig. 5");
    }

    public static IEnumerable<Exhibit> Bursts(FrogCohort cohort)
    {
        CohortRun full = cohort.Tidy.Run;
        CohortPackets packets = cohort.Tidy.Usual;
        Exhibit durations = PacketExhibits.Durations(
            "durations",
            ("Spinal muscles", [cohort.SpinalMuscles]),
            ("Spinal drives", [packets.Spinal])
        );
        Exhibit[] betweenGroups = ComparisonExhibits.OfPackets("", full.Cohort, full.Packets);
        yield return durations.Redrawing("Fig. 7A");
        yield return betweenGroups[0].Redrawing("Fig. 7B");

        // A brainstem subject has more pulses in the few seconds that are shown.
        yield return PacketExhibits
            .Band("band", packets.Brainstem[0], CohortBursts.OwnBin(packets))
            .Redrawing("Fig. 8B");
        yield return betweenGroups[1].Redrawing("Fig. 9");
    }
}
