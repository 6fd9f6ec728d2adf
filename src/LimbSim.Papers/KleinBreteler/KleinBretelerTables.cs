namespace LimbSim.Papers;

/// <summary>Sizes that follow from our settings, set beside the paper's and not judged.</summary>
internal static class KleinBretelerTables
{
    public static Table Components(ReadingOf<SpellingResult[]>[] hands)
    {
        static double PercentInFour(SpellingResult subject) => 100 * subject.Axes.Shares.Take(4).Sum();
        static Spread SineR2(SpellingResult[] subjects) => Spread.Of(Spellers.MeanMain(subjects), each => each.Sine.R2);

        string[] sines = [.. hands.Select(hand => SineR2(hand.Value).Text("F2"))];
        ReadingOf<Spread>[] PercentIn(int component) => hands.Measuring(each => 100 * each.Axes.Shares[component]);

        string[] first = Row("PC1's share of the variance (%)", "37 ± 8", PercentIn(0));
        string[] second = Row("PC2's share (%)", "21 ± 7", PercentIn(1));
        string[] four = Row("The first four's share (%)", "77 ± 2", hands.Measuring(each => PercentInFour(each)));
        return TableOf(hands, first, second, four, ["R² of a sine in the mean PCa, by muscle", "not given", .. sines]);
    }

    public static Table Synchronous(ReadingOf<SpellingResult[]>[] hands)
    {
        string[] LikenessRow(string name, int component) =>
            Row(name, "not given", hands.Measuring(each => each.Likeness(component)), "F2");

        ReadingOf<Spread>[] percent = hands.Measuring(each => 100 * each.SynchronousR2);
        string[] variance = Row("Variance in three components (%)", "over 80", percent);
        return TableOf(hands, variance, LikenessRow("PC1's mean r between transitions", 0), LikenessRow("PC2's", 1));
    }

    public static Table Practice(ReadingOf<PracticeEffects>[] hands)
    {
        IEnumerable<ReadingOf<Spread>> Each(Func<PracticeEffects, Spread> measure) =>
            hands.Select(hand => hand.With(measure(hand.Value)));

        return TableOf(
            hands,
            Row("A transition in block 1 (ms)", "about 850", Each(practice => practice.FirstBlockMs)),
            Row("In blocks 4 to 7 (ms)", "about 650", Each(practice => practice.PractisedMs)),
            Row("Rise in PC1's share to block 6 (points)", "7", Each(practice => practice.RisePoints))
        );
    }

    private static Table TableOf<T>(ReadingOf<T>[] hands, params string[][] rows) =>
        new(["Not judged", "Published", .. hands.Select(hand => hand.Name)], rows) { IsProse = true };

    private static string[] Row(
        string name,
        string published,
        IEnumerable<ReadingOf<Spread>> hands,
        string format = "F0"
    ) => [name, published, .. hands.Select(hand => hand.Value.Text(format))];
}
