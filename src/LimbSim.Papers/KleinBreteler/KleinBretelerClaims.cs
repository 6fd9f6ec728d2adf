namespace LimbSim.Papers;

/// <summary>The claims of Klein Breteler et al. (2007), and our checks beside them.</summary>
internal static class KleinBretelerClaims
{
    public static IEnumerable<Claim> Recovery(Speller[] spellers) =>
        [.. Temporal(spellers), .. Synchronous(spellers), .. Preparation(spellers)];

    public static IEnumerable<Claim> Components(Speller[] spellers)
    {
        Spread SharePercent(int component) =>
            Spread.Of(spellers, speller => 100 * speller.Result.Axes.Shares[component]);
        Spread Positive(int regrouped) =>
            Spread.Of(spellers, speller => speller.Result.Axes.PositiveCount(speller.Result.Regrouped[regrouped]));

        Spread fourPercent = Spread.Of(spellers, speller => 100 * speller.Result.Axes.Shares.Take(4).Sum());
        yield return Planted("PC1's share of the variance", "37 ± 8%", SharePercent(0), "%", least: 29, most: 45);
        yield return Planted("PC2's share", "21 ± 7%", SharePercent(1), "%", least: 14, most: 28);
        yield return Planted("The first four components' share", "77 ± 2%", fourPercent, "%", least: 70, most: 85);
        yield return Planted(
            "Nearly every transition uses PCa with one sign: positive coefficients of 27",
            "23 to 27",
            Positive(0),
            "",
            least: 23,
            most: 27
        );
        yield return Planted("PCb is used with either sign", "6 to 18", Positive(1), "", least: 6, most: 18);
        yield return Claim.Judged(
            "Sines fit the subjects' mean PCa: R², over muscles",
            ClaimKind.PlantedStructure,
            "good but for ED",
            Spellers.SineR2(spellers),
            "F2",
            least: 0.8
        ) with
        {
            Note = "The planted bursts are raised cosines on a flat level, and no sines.",
        };
        yield return Claim.NotTestable(
            "The sequence comes from a pattern generator in the cortex",
            "suggested",
            "The source has no nervous system."
        );
    }

    public static IEnumerable<Claim> Practice(PracticeEffects practice)
    {
        yield return Planted(
            "A transition's length in block 1",
            "about 850 ms",
            practice.FirstBlockMs,
            " ms",
            least: 800,
            most: 900
        );
        yield return Planted(
            "And in blocks 4 to 7",
            "about 650 ms",
            practice.PractisedMs,
            " ms",
            least: 600,
            most: 700
        );
        yield return Significant("Block 1 is slower than each of those: the largest p", practice.LargestSlownessP);
        yield return Planted(
            "PC1's share rises from block 1 to block 6",
            "7 points",
            practice.RisePoints,
            " points",
            least: 3,
            most: 11
        );
        yield return Significant("That rise is significant: p", practice.RiseP);
        yield return Claim.NotTestable(
            "Peak EMG does not grow with speed",
            "no change",
            "With no hand to move, nothing ties the EMG's size to the speed."
        );
    }

    private static IEnumerable<Claim> Temporal(Speller[] spellers)
    {
        yield return Claim.Judged(
            "Temporal PCA finds the order of the bursts",
            ClaimKind.Method,
            "assumed",
            Spread.Of(spellers, speller => speller.Temporal.BurstOrder),
            "F2",
            least: 0.9
        );
        yield return Claim.Judged(
            "It finds their times: mean error, as a share of the transition",
            ClaimKind.OurCheck,
            "",
            Spread.Of(spellers, speller => speller.Temporal.BurstTimeErrorPercent),
            "F1",
            "%",
            most: 3
        );

        Spread temporalDeg = Spread.Of(spellers, speller => speller.Temporal.PatternAngleDeg);
        Spread synchronousDeg = Spread.Of(spellers, speller => speller.Synchronous.PatternAngleDeg);
        yield return Claim.Judged(
            "It finds the two synergies' subspace: largest principal angle",
            ClaimKind.OurCheck,
            "",
            temporalDeg,
            "F1",
            "°",
            most: 25
        ) with
        {
            Note = $"Synchronous PCA, given the best time courses: {synchronousDeg.Text("F1", "°")}.",
        };
    }

    private static IEnumerable<Claim> Synchronous(Speller[] spellers)
    {
        yield return Claim.Judged(
            "No synchronous component shows the order",
            ClaimKind.Method,
            "fails to",
            Spread.Of(spellers, speller => speller.Synchronous.BurstOrder),
            "F2",
            most: 0.5
        ) with
        {
            Note = "Zero by construction.",
        };
        yield return Claim.Judged(
            "Nor do the first three, summed and averaged over transitions",
            ClaimKind.OurCheck,
            "",
            Spread.Of(spellers, speller => speller.SummedOrder),
            "F2",
            most: 0.5
        ) with
        {
            Note =
                "A high score means that the order survives in the components together, "
                + "though no one of them shows it.",
        };
        yield return Claim.Judged(
            "The first synchronous component has no fixed waveform: its mean r between transitions",
            ClaimKind.PlantedStructure,
            "varies",
            Spread.Of(spellers, speller => speller.Result.Likeness(0)),
            "F2",
            most: 0.5
        );
        yield return Claim.Judged(
            "Three synchronous components hold most of the variance",
            ClaimKind.PlantedStructure,
            "over 80%",
            Spread.Of(spellers, speller => 100 * speller.Result.SynchronousR2),
            "F0",
            "%",
            least: 80
        );
    }

    /// <summary>The steps by which the paper cleans its data.</summary>
    private static IEnumerable<Claim> Preparation(Speller[] spellers)
    {
        yield return Claim.Judged(
            "Static trials measure a sudden change of gain: error in its factor",
            ClaimKind.Method,
            "assumed",
            Spread.Of(spellers, speller => speller.GainErrorPercent),
            "F1",
            "%",
            most: 10
        );
        yield return Claim.Judged(
            "Keeping the best 5 of 7 trials removes errors: fumbled trials kept",
            ClaimKind.Method,
            "assumed",
            Spread.Of(spellers, speller => speller.FumblesKeptPercent),
            "F0",
            "%",
            most: 5
        ) with
        {
            Note = "Our fumbles all change the joint speed. A wrong letter at the usual speed would pass.",
        };
    }

    private static Claim Planted(
        string text,
        string published,
        Spread values,
        string unit,
        double least,
        double most
    ) => Claim.Judged(text, ClaimKind.PlantedStructure, published, values, "F0", unit, least, most);

    private static Claim Significant(string text, double p) =>
        Claim.Judged(text, ClaimKind.PlantedStructure, "below 0.05", new([p]), "F3", most: TestResult.Level);
}
