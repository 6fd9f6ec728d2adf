namespace LimbSim.Papers;

/// <summary>What a reader of Klein Breteler et al. (2007) should know, worded to be true of any result.</summary>
internal static class KleinBretelerKeyPoints
{
    public static string Order(ReadingOf<Speller[]>[] hands)
    {
        IEnumerable<Speller> all = hands.SelectMany(hand => hand.Value);
        double order = Spread.Of(all, speller => speller.Temporal.BurstOrder).Mean;
        double errorPercent = Spread.Of(all, speller => speller.Temporal.BurstTimeErrorPercent).Mean;
        return Invariant(
            $"The paper's temporal PCA scores {order:F2} out of 1 for the order of bursts that we plant, "
                + $"and places them within {errorPercent:F1}% of a transition on average, in tidy and lifelike hands."
        );
    }

    public static string Control(SpellingResult[] inSequence, SpellingResult[] inStep) =>
        Invariant(
            $"The bursts of its main synergy span {inSequence.Average(Spellers.BurstSpanPercent):F0}% of a transition "
                + $"where we plant a sequence, and {inStep.Average(Spellers.BurstSpanPercent):F0}% "
                + $"in a control whose muscles burst together."
        );

    public static string Shares(SpellingResult[] tidy, SpellingResult[] varied)
    {
        static double FirstPercent(SpellingResult[] subjects) => 100 * subjects.Average(each => each.Axes.Shares[0]);

        return Invariant(
            $"The paper's shares of variance and sine fits describe real hands, of which we have no record, so "
                + $"we do not judge them. Our PC1 has {FirstPercent(tidy):F0}% or {FirstPercent(varied):F0}% of the "
                + $"variance, by our choice of one setting; the paper's has 37%."
        );
    }

    public static string Courses(SpellingResult[] inSequence, SpellingResult[] inStep)
    {
        static double Likeness(SpellingResult[] subjects) => subjects.Average(each => each.Likeness(0));

        return Invariant(
            $"The paper also takes the varying time courses of synchronous components as a sign that synergies are "
                + $"asynchronous. Our first one correlates between transitions at {Likeness(inSequence):F2} "
                + $"with a sequence planted, and at {Likeness(inStep):F2} in the control."
        );
    }

    public static string Sum(Speller[] spellers) =>
        Invariant(
            $"No one synchronous component can show an order of bursts. The sum of the first three, "
                + $"which the paper did not examine, scores {Spread.Of(spellers, each => each.SummedOrder).Mean:F2} "
                + $"out of 1 for it."
        );
}
