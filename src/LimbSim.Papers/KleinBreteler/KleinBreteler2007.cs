namespace LimbSim.Papers;

/// <summary>Klein Breteler et al. (2007), against known truth.</summary>
internal static class KleinBreteler2007
{
    /// <summary>As in the paper's Fig. 10c.</summary>
    private const int SubjectsDrawn = 4;

    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        Scenario full = Scenario.BuiltIn("fingerspelling");
        Scenario quick = full with { Fingerspelling = full.Fingerspelling! with { Repeats = 2, HoldS = 0.5 } };
        Scenario tidy = effort.Size(full, quick);
        SeedRange subjects = effort.Seeds(full: 9, quick: 2);
        ReadingOf<Speller[]>[] hands = Spellers.Measure(SpellingHands.Like(tidy), subjects, job);
        SpellingResult[] inStep = Spellers.MeasureControl(SpellingHands.InStep(tidy), subjects, job);
        return
        [
            Temporal(subjects, hands, inStep),
            Components(hands),
            Synchronous(hands, inStep),
            Practice(hands),
            new(KleinBretelerText.Preparation, KleinBretelerClaims.Preparation(hands)),
        ];
    }

    private static PaperSection Temporal(SeedRange subjects, ReadingOf<Speller[]>[] hands, SpellingResult[] inStep)
    {
        SpellingResult[] tidy = Spellers.ResultsOf(hands[0].Value);
        Exhibit main = SpellingExhibits.Main(Spellers.MeanMain(tidy));
        return new(KleinBretelerText.Temporal(subjects), KleinBretelerClaims.Temporal(hands, inStep), main)
        {
            KeyPoints = [KleinBretelerKeyPoints.Order(hands), KleinBretelerKeyPoints.Control(tidy, inStep)],
        };
    }

    private static PaperSection Components(ReadingOf<Speller[]>[] hands)
    {
        ReadingOf<SpellingResult[]>[] results = ResultsOf(hands);
        SpellingResult[] tidy = results[0].Value;
        Exhibit[] exhibits = [SpellingExhibits.Coefficients(tidy), SpellingExhibits.SineCorrelations(tidy)];
        return new(KleinBretelerText.Components, KleinBretelerClaims.Components(hands), exhibits)
        {
            KeyPoints = [KleinBretelerKeyPoints.Shares(tidy, varied: results[^1].Value)],
            Tables = [KleinBretelerTables.Components(results)],
        };
    }

    private static PaperSection Synchronous(ReadingOf<Speller[]>[] hands, SpellingResult[] inStep)
    {
        ReadingOf<SpellingResult[]>[] results = [.. ResultsOf(hands), new("", "the control", inStep)];
        SpellingResult[] tidy = results[0].Value;
        Exhibit courses = SpellingExhibits.Synchronous(tidy[0]);
        Exhibit weights = SpellingExhibits.SynchronousWeights([.. tidy.Take(SubjectsDrawn)]);
        return new(KleinBretelerText.Synchronous, KleinBretelerClaims.Synchronous(hands), courses, weights)
        {
            KeyPoints = [KleinBretelerKeyPoints.Courses(tidy, inStep), KleinBretelerKeyPoints.Sum(hands[0].Value)],
            Tables = [KleinBretelerTables.Synchronous(results)],
        };
    }

    private static PaperSection Practice(ReadingOf<Speller[]>[] hands)
    {
        ReadingOf<PracticeEffects>[] effects = [.. hands.Select(hand => hand.With(PracticeEffects.Of(hand.Value)))];
        Exhibit blocks = SpellingExhibits.Practice(Spellers.ResultsOf(hands[0].Value));
        return new(KleinBretelerText.Practice, KleinBretelerClaims.Practice(effects), blocks)
        {
            Tables = [KleinBretelerTables.Practice(effects)],
        };
    }

    private static ReadingOf<SpellingResult[]>[] ResultsOf(ReadingOf<Speller[]>[] hands) =>
        [.. hands.Select(hand => hand.With(Spellers.ResultsOf(hand.Value)))];
}
