namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Ivanenko et al. (2004).</summary>
internal static class IvanenkoText
{
    public const string Title = "Ivanenko et al. (2004): five patterns in walking";

    private const string WalkersHeading = "Real walkers";
    private const string WalkersCredit =
        "The mean cycles of eight people on a treadmill, 13 leg muscles each, were recorded "
        + "by Alessandro Santuz and colleagues and come with the R package musclesyneRgies (MIT licence). "
        + "A ninth person's envelopes of 9 leg muscles, at 3.6 and 4.5 km/h, are from Durandau, Farina and Sartori "
        + "(CEINMS-RT/LowerLimbModel, Apache-2.0 licence).";

    public static SectionText WithinSubjects =>
        new(
            "One subject, with the speeds pooled",
            "Each subject's four speeds were pooled, as for the paper's Fig. 4. A burst that shifts with speed is no "
                + "longer one waveform, so it can take two of the five places. Each factor is put down to the pattern "
                + "whose loadings at 5 km/h are most like its own.",
            "The shares of variance follow from the width, shift and noise that we chose, so they are not judged. "
                + "The paper has 58 to 86% in five factors, and usually under 3 to 4% in each further one."
        );

    public static SectionText AbsentWalkers => new(WalkersHeading, WalkersCredit);

    public static SectionText Walkers =>
        new(
            WalkersHeading,
            WalkersCredit + " Ranges are over walkers, or over ways to halve the group.",
            "Neither record has the paper's conditions. Both lack trunk muscles. The eight walked at one speed, and "
                + "stance and swing each fill half their points. The ninth person's record came smoothed, and its two "
                + "speeds are close together, where the paper's four span 1 to 5 km/h.",
            "To stand in for that span, each of the eight is also pooled with copies of the same cycle, delayed by "
                + "3, 5 and 9%: the waveforms are then real, and the shift is ours. "
                + "To stand in for Winter's data, their mean is filtered at 3 Hz, as if walked at his cadence."
        );

    public static SectionText AcrossConditions(GaitCohortConditions conditions)
    {
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        double widthPercent = conditions.Bodies[0].Value.Gait!.FwhmPercent;
        string cohorts = Invariant(
            $"On each of {seeds}, {conditions.Subjects} subjects who share synergies walked {conditions.Cycles} "
                + $"cycles in each condition, each weight varied by a log-normal factor (σ = {conditions.Variation}). "
                + $"As in the paper, they were pooled at each speed and support, and five factors kept after rotation."
        );
        string bodies = Invariant(
            $"The lifelike body is the scenario lifelike-gait, and the tidy one is gait. Their bursts are "
                + $"{widthPercent}% of the cycle wide; the paper gives no width, so we try wider ones too. "
                + $"The figures are of the lifelike body, and the waveforms of its first seed."
        );
        return new(
            "Five patterns across speed and support",
            cohorts,
            bodies,
            "The source has no leg mechanics. The five bursts, their shifts and the changes of weights are planted, "
                + "so these rows show whether the analysis recovers such a structure, and not that people have it."
        );
    }

    public static SectionText Counting(CountingConditions conditions) =>
        new(
            "Thresholds and cross-talk",
            Invariant(
                $"The paper compares the thresholds on Winter's published cycles, which were filtered at 3 Hz, "
                    + $"and not at the 15 Hz of its own. So one subject walked at Winter's cadence, on "
                    + $"{conditions.Seeds.Count} seeds, and each record was filtered both ways. The fifth eigenvalue "
                    + $"shrinks as bursts widen and overlap, and grows with the number of muscles, so a count "
                    + $"depends on both. We do not have Winter's data, and cannot say which width is nearest to them."
            ),
            Invariant(
                $"For cross-talk, each of 16 electrodes picked up {100 * conditions.Crosstalk:F0}% of each neighbour's "
                    + $"amplitude. The paper expects it in only a few muscles, so this is the harder test."
            )
        );

    public static SectionText Unrelated(SeedRange draws) =>
        new(
            "Waveforms that share nothing",
            Invariant(
                $"The paper's tests of adequacy were given {draws.Count} sets of independent noises, each "
                    + $"low-passed as a repeating cycle of 200 points. A set passes if Bartlett's p is below 0.001 "
                    + $"and KMO is at least 0.5. Sixteen stand for one subject at one speed, and 64 for four speeds "
                    + $"pooled."
            )
        );
}
