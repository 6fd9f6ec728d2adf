namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Ivanenko et al. (2004).</summary>
internal static class IvanenkoText
{
    public const string Title = "Ivanenko et al. (2004): five patterns in walking";

    private const string WalkersHeading = "Real walkers";
    private const string WalkersCredit =
        "The mean cycles of eight people on a treadmill, 13 leg muscles each, were recorded "
        + "by Alessandro Santuz and colleagues and come with the R package musclesyneRgies (MIT licence).";

    public static SectionText WithinSubjects =>
        new(
            "One subject, with the speeds pooled",
            "Each subject's four speeds were pooled, as for the paper's Fig. 4. "
                + "A burst that shifts with speed is no longer one waveform, so pooling spreads it over more "
                + "than one factor. That alone lowers the variance that five factors keep."
        );

    public static SectionText AbsentWalkers => new(WalkersHeading, WalkersCredit);

    public static SectionText AcrossConditions(GaitCohortConditions conditions)
    {
        string seeds = Wording.Count(conditions.Seeds.Count, "seed");
        return new(
            "Five patterns across speed and support",
            Invariant(
                $"The gait scenario was run for {conditions.Subjects} subjects who share synergies, "
                    + $"each weight varied by a log-normal factor (σ = {conditions.Variation}), on {seeds}. "
                    + $"As in the paper, the subjects were pooled at each speed and support, "
                    + $"and five factors kept after rotation. Waveforms and loadings are drawn for the first seed."
            ),
            "The source has no leg mechanics. The five bursts, their shifts and the changes of weights are planted, "
                + "so these rows show that the analysis recovers such a structure, and not that people have it."
        );
    }

    public static SectionText Counting(CountingConditions conditions)
    {
        double widthPercent = conditions.Scenario.Gait!.FwhmPercent;
        string thresholds = Invariant(
            $"One subject walked at {conditions.SpeedKmh} km/h, on {conditions.Seeds.Count} seeds. "
                + $"The fifth eigenvalue shrinks as the bursts widen and overlap, "
                + $"and grows with the number of muscles, so what a threshold counts depends on both. "
                + $"The scenario's width of {widthPercent}% is our choice, as the paper gives none."
        );
        string bartlett = Invariant(
            $"Bartlett's test was given {FactorCounting.NullDraws} sets "
                + $"of {FactorCounting.NullMuscles} independent noises, each one second "
                + $"of {FactorCounting.NullPoints} points low-passed at {FactorCounting.NullLowPassHz} Hz."
        );
        return new("How many factors the thresholds count", thresholds, bartlett);
    }

    public static SectionText Walkers(WalkerFactors factors)
    {
        int abovePapers = factors.Pooled.CountAbove(FiveFactors.LeastEigenvalue);
        int aboveKaisers = factors.Pooled.CountAbove(FiveFactors.KaiserEigenvalue);
        double variancePercent = FiveFactors.VariancePercent(factors.Pooled);
        return new(
            WalkersHeading,
            WalkersCredit + " Ranges are over walkers.",
            "They differ from the paper's data in three ways: each has one speed where the paper pools four, "
                + "none has trunk muscles, and stance and swing each fill half the points. "
                + "The first two should make five factors keep more of the variance.",
            Invariant(
                $"With the walkers pooled, {abovePapers} eigenvalues are above 0.5 and {aboveKaisers} above 1. "
                    + $"The five largest factors after rotation keep {variancePercent:F0}% of the variance."
            )
        );
    }
}
