namespace LimbSim.Papers;

/// <summary>The claims of Klein Breteler et al. (2007), and our checks beside them.</summary>
internal static class KleinBretelerClaims
{
    private const ClaimKind Planted = ClaimKind.PlantedStructure;

    public static IEnumerable<Claim> Temporal(ReadingOf<Speller[]>[] hands, SpellingResult[] inStep)
    {
        var order = new OpenClaim("Temporal PCA finds the order of the bursts", ClaimKind.Method, "assumed", "F2")
        {
            Least = 0.9,
        };
        yield return order.Under(hands.Measuring(speller => speller.Temporal.BurstOrder));

        OpenClaim times = Check("It finds their times: mean error, as a share of the transition", "%", most: 3);
        yield return times.Under(hands.Measuring(speller => speller.Temporal.BurstTimeErrorPercent));

        const string text = "It invents no sequence in the control: from PCa's first burst to its last";
        Spread spans = Spread.Of(inStep, subject => Spellers.BurstSpanPercent(subject));
        yield return Claim.Judged(text, ClaimKind.OurCheck, "", spans, "F1", "%", most: 10);

        Spread synchronousDeg = Spread.Of(hands[0].Value, speller => speller.Synchronous.PatternAngleDeg);
        OpenClaim subspace = Check("It finds the two synergies' subspace: largest principal angle", "°", most: 25) with
        {
            Note = $"Synchronous PCA of the tidy hand, given the best time courses: {synchronousDeg.Text("F1", "°")}.",
        };
        yield return subspace.Under(hands.Measuring(speller => speller.Temporal.PatternAngleDeg));
    }

    public static IEnumerable<Claim> Components(ReadingOf<Speller[]>[] hands)
    {
        ReadingOf<Spread>[] Positive(int regrouped) =>
            hands.Measuring(speller => speller.Result.Axes.PositiveCount(speller.Result.Regrouped[regrouped]));

        const string text = "Nearly every transition uses PCa with one sign: positive coefficients of 27";
        yield return new OpenClaim(text, Planted, "23 to 27", "F0") { Least = 23, Most = 27 }.Under(Positive(0));

        var either = new OpenClaim("PCb is used with either sign", Planted, "6 to 18", "F0") { Least = 6, Most = 18 };
        yield return either.Under(Positive(1));
        yield return Claim.NotTestable(
            "The sequence may come from a pattern generator in the cortex",
            "suggested",
            "The source has no nervous system."
        );
    }

    public static IEnumerable<Claim> Synchronous(ReadingOf<Speller[]>[] hands)
    {
        var single = new OpenClaim("No synchronous component shows the order", ClaimKind.Method, "fails to", "F2")
        {
            Most = 0.5,
            Note = "Zero by construction, since a component's muscles share one time course.",
        };
        yield return single.Under(hands[0].Measuring(speller => speller.Synchronous.BurstOrder));

        const string sum = "Nor do the first three, summed and averaged over transitions";
        var summed = new OpenClaim(sum, ClaimKind.OurCheck, "", "F2")
        {
            Most = 0.5,
            Note = "A high score means that the order survives in the components together.",
        };
        yield return summed.Under(hands.Measuring(speller => speller.SummedOrder));

        const string text = "One of those three sets the thumb against the index finger: share of subjects";
        var reciprocal = new OpenClaim(text, Planted, "common", "F0", "%") { Least = 50 };
        yield return reciprocal.Under([.. hands.Select(hand => hand.With(new Spread([PercentOpposing(hand.Value)])))]);
    }

    public static IEnumerable<Claim> Practice(ReadingOf<PracticeEffects>[] hands)
    {
        ReadingOf<Spread>[] Each(Func<PracticeEffects, Spread> measure) =>
            [.. hands.Select(hand => hand.With(measure(hand.Value)))];

        const string slower = "Block 1 is slower than each of blocks 4 to 7: the largest p";
        yield return Significant(slower).Under(Each(practice => new([practice.LargestSlownessP]))[0]);

        const string rises = "PC1's share of the variance rises from block 1 to block 6: p";
        yield return Significant(rises).Under(Each(practice => new([practice.RiseP])));
        yield return Claim.NotTestable(
            "Peak EMG does not grow with speed",
            "no change",
            "With no hand to move, nothing ties the EMG's size to the speed."
        );
    }

    /// <summary>The steps by which the paper cleans its data.</summary>
    public static IEnumerable<Claim> Preparation(ReadingOf<Speller[]>[] hands)
    {
        const string gainText = "Static trials measure a sudden change of gain: error in its factor";
        var gain = new OpenClaim(gainText, ClaimKind.Method, "assumed", "F1", "%") { Most = 10 };
        yield return gain.Under(hands.Measuring(speller => speller.GainErrorPercent));

        const string fumbleText = "Keeping the best 5 of 7 trials removes occasional errors: fumbled trials kept";
        var fumbles = new OpenClaim(fumbleText, ClaimKind.Method, "assumed", "F0", "%")
        {
            Most = 5,
            Note = "Our fumbles all change the joint speed. The paper also checked the hand's shapes, and we cannot.",
        };
        yield return fumbles.Under(hands[0].Measuring(speller => speller.FumblesKeptPercent));
    }

    private static double PercentOpposing(Speller[] spellers) =>
        100.0 * Spellers.ResultsOf(spellers).Count(Spellers.OpposesThumbAndIndex) / spellers.Length;

    private static OpenClaim Check(string text, string unit, double most) =>
        new(text, ClaimKind.OurCheck, "", "F1", unit) { Most = most };

    private static OpenClaim Significant(string text) =>
        new(text, Planted, "below 0.05", "F3") { Most = TestResult.Level };
}
