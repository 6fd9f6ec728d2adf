namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Hart and Giszter (2004).</summary>
internal static class HartGiszterText
{
    public const string Title = "Hart & Giszter (2004): modular premotor drives and unit bursts";

    public static SectionText CohortBursts =>
        new(
            "Spinal and brainstem cohorts: bursts",
            "In the same cohorts every gate is 275 ms wide. Spinal pulses are planted fewer, larger and rougher. "
                + "Scaling to unit variance removes the difference in size, "
                + "so only their rarity can make them look larger. "
                + "The tests pool packets over subjects as the paper's do, which overstates their certainty.",
            "The paper's band of 250–300 ms holds few of the durations that our grid has, "
                + "so rows that use it depend on the grid as much as on the data. "
                + "Full ICA also leaves so much noise in the drives that the shortest packets are the commonest."
        );

    public static SectionText Controllers(ControllerConditions conditions)
    {
        string method = Invariant(
            $"The scenario is competing-controllers: Infomax on the two torques, scored against each pulse train. "
                + $"The paper's appendix with its parameters is not available, so the arm and gains are ours. "
                + $"We read its angular distance as the angle between the targets as seen from the rest posture, "
                + $"in joint space. Claims use {conditions.HeadlineSeeds.Count} seeds, "
                + $"and maps and curves {conditions.CurveSeeds.Count}."
        );
        const string ceiling =
            "The linear ceiling is the r² of the best linear read-out of each gate from the torques. "
            + "Where ICA meets it, what is lost is lost to the arm: opposite targets pull along one line, "
            + "so two torques cannot tell them apart. The rest posture hardly matters here, "
            + "since the gains and targets are set in joint space and passive stiffness outweighs inertia.";
        return new("Fig. 10: two competing controllers", method, ceiling);
    }

    public static SectionText Windows(WindowConditions conditions)
    {
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        string method = Invariant(
            $"The scenario is six-drives for {conditions.Scenario.DurationS} s, on {seeds}, "
                + $"with the paper's full ICA of all ten channels. Likeness to the channels is the mean, "
                + $"over components, of the largest entry of its unit weights; the identity matrix gives 1."
        );
        const string finding =
            "The paper's full ICA falls well short of the truth at every window. "
            + "Noise that grows with a drive is not independent of it, "
            + "so ICA shares each drive out among several components, much as if they were channels. "
            + "The same ICA within the six leading principal components recovers the weights.";
        return new("The RMS window", method, finding);
    }

    public static SectionText Widths(WidthConditions conditions, WidthResults results)
    {
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        string method = Invariant(
            $"Open-loop EMG with pulses of one known width was conditioned by the paper's recipe, "
                + $"and its drives found by ICA in the principal subspace ({conditions.DurationS} s, {seeds}). "
                + $"A packet method's reading is the middle of its fullest bin. The paper does not give its grid; "
                + $"ours has blocks of {conditions.BlockMs} ms and five doublings of that, and was not tuned."
        );
        string trueMs = Wording.List(results.WidthsMs.Select(widthMs => Invariant($"{widthMs}")));
        string bestBasisMs = Rounded(results.MediansMs(reading => reading.BestBasisMs));
        string pursuitMs = Rounded(results.MediansMs(reading => reading.PursuitMs));
        string resolution =
            $"Packets can tell a short burst from a long one, roughly. They cannot measure a width: "
            + $"only a few durations exist in the dictionary, and neighbouring widths fall on the same one. "
            + $"True widths of {trueMs} ms read as {bestBasisMs} ms by best basis, "
            + $"and as {pursuitMs} ms by matching pursuit.";
        const string control =
            "Nor can they show that there are bursts at all. "
            + "Smooth noise has a dominant time scale too, by any of the three methods. "
            + "LimbSim therefore takes its width from the continuous fit, and its verdict from surrogate data.";
        return new("What the packets can and cannot resolve", method, resolution, control);
    }

    public static SectionText CohortSynergies(FrogConditions conditions)
    {
        string cohorts = Wording.Count(conditions.Cohorts.Count, "cohort");
        string method = Invariant(
            $"A simulation cannot test what frogs do. "
                + $"It can plant what the paper found, and see whether the paper's analysis recovers it. "
                + $"Each of {cohorts} has {conditions.GroupSize} subjects of the scenario spinal "
                + $"and {conditions.GroupSize} of brainstem, for {conditions.DurationS} s each, "
                + $"where the paper had 1,048 s. They share six synergies, "
                + $"with differences between subjects and electrodes. Ranges are over cohorts; figures show the first."
        );
        const string reading =
            "Verdicts are for the paper's full ICA. "
            + "A verdict of holds says that the analysis gives the paper's number, not that it found the truth: "
            + "compare the first row with the others.";
        return new("Spinal and brainstem cohorts: synergies", method, reading);
    }

    private static string Rounded(double[] values) => Wording.List(values.Select(value => Invariant($"{value:F0}")));
}
