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
                + "The tests pool packets over subjects, which overstates their certainty.",
            "The grid has blocks from 256 ms unless stated. Few of its durations lie in the paper's band of "
                + "250–300 ms, so we also take our own fullest bin, by variance and above 100 ms. "
                + "Full ICA leaves fast noise in our drives, which makes many short packets of little variance. "
                + "The paper's counts and variances had nearly the same form, so its drives seem to have had less. "
                + "Our cleaner drives come from ICA in the principal subspace."
        );

    public static SectionText Controllers(ControllerConditions conditions)
    {
        string seeds = Wording.Count(conditions.HeadlineSeeds.Count, "seed");
        string method = Invariant(
            $"The scenario is competing-controllers for {conditions.Scenario.DurationS} s: logistic Infomax on the two "
                + $"torques, scored against each pulse train. Claims use {seeds}; maps and curves use "
                + $"{conditions.CurveSeeds.Count}, on our stiff arm."
        );
        const string readings =
            "We do not have the paper's appendix with its parameters, so the arm and gains are ours, and other "
            + "readings change them. The freer limb has a quarter of the passive stiffness and viscosity. With Hill "
            + "muscles or a lifelike body, each controller drives a synergy, and ICA still sees the torques. "
            + "In hand space, the targets lie 15 cm from the hand's place at rest.";
        const string ceiling =
            "The linear ceiling is the r² of the best linear read-out of each gate from the torques. "
            + "Where ICA meets it, what is lost is lost to the arm, and no linear method could do better. "
            + "Targets exactly opposite in joint space are a special case: they pull along one line, "
            + "so two torques can hardly tell them apart. The paper puts its loss down to the limb's nonlinearity. "
            + "Our stiff arm has little of that, which is also why its rest posture hardly matters.";
        return new("Fig. 10: two competing controllers", method, readings, ceiling);
    }

    public static SectionText Windows(WindowConditions conditions)
    {
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        string method = Invariant(
            $"The tidy body is the scenario six-drives, and the other is lifelike. Each ran for "
                + $"{conditions.Scenario.DurationS} s on {seeds}, "
                + $"where the paper had {HartGiszter2004.PaperDurationS:N0} s, "
                + $"and went through the paper's full ICA of all ten channels. A point is 0.5 ms. "
                + $"Likeness to the channels is the mean, over components, of the largest entry of its unit weights; "
                + $"the identity matrix gives 1."
        );
        const string finding =
            "The paper takes two steps, which we judge apart: it separates ten components, and keeps the six with most "
            + "variance. Noise that grows with a drive is not independent of it, so ICA can share one drive out among "
            + "several components. A second copy of a large drive may then hold more variance than a small drive does, "
            + "and be kept in its place. Whether that happened in the frogs, a simulation cannot say.";
        return new("ICA and its RMS window", method, finding);
    }

    public static SectionText Widths(WidthConditions conditions, WidthStudy study)
    {
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        string method = Invariant(
            $"EMG with pulses of one known width was conditioned by the paper's recipe for {conditions.DurationS} s, "
                + $"on {seeds} at 275 ms and {conditions.CurveSeeds.Count} at each width of the figure. "
                + $"The tidy body is in open loop. "
                + $"To test the packets alone, the drives come from ICA in the principal subspace. "
                + $"A reading is the middle of the fullest bin of 24 ms, by the count of packets or by their variance; "
                + $"the paper uses both. Unless stated, the body is tidy and the search is best basis."
        );
        const string resolution =
            "A grid has only a few durations, so neighbouring widths can fall on the same one, and the reading moves "
            + "with the grid. Smooth noise has a dominant duration too. Neither fact says that the frogs had no "
            + "275 ms bursts. But LimbSim takes its own width from a "
            + "continuous fit, and its verdict from surrogate data.";
        string TrueMs(WidthResults results) => Spread.Of(results.Published, run => run.TrueMs).Text("F0", " ms");

        string grids =
            "The paper does not give its grid. Each of ours has a shortest block and five doublings of it. "
            + "The table gives each one's reading of 275 ms pulses, whose bursts are truly "
            + $"{TrueMs(study.Tidy)} wide on the tidy body and {TrueMs(study.Lifelike)} on the lifelike one.";
        return new("What the packets can and cannot resolve", method, resolution, grids);
    }

    public static SectionText CohortSynergies(FrogConditions conditions)
    {
        string cohorts = Wording.Count(conditions.Cohorts.Count, "cohort");
        string method = Invariant(
            $"We plant what the paper found in frogs, and see whether its analysis recovers it. "
                + $"Each of {cohorts} has {conditions.GroupSize} subjects of the scenario spinal "
                + $"and {conditions.GroupSize} of brainstem, for {conditions.DurationS} s each, "
                + $"and as many again with the same synergies and pulses in a lifelike body. They share six synergies, "
                + $"with differences between subjects and electrodes. Ranges are over cohorts; figures show the first, "
                + $"on the tidy body unless stated."
        );
        const string reading =
            "All rows use the paper's full ICA. A verdict of holds says that the analysis gives the paper's number; "
            + "the first two rows say how near it came to the truth. "
            + "The shares of variance also reflect how much noise we planted.";
        return new("Spinal and brainstem cohorts: synergies", method, reading);
    }
}
