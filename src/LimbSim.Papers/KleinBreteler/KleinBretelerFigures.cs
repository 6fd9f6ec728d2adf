namespace LimbSim.Papers;

/// <summary>
/// The figures for Klein Breteler et al. (2007), which are the recipe's own, drawn for all the subjects.
/// </summary>
internal static class KleinBretelerFigures
{
    public static Exhibit[] Recovery(Speller[] spellers) =>
        [SpellingExhibits.Main(Spellers.ResultsOf(spellers)), SpellingExhibits.Synchronous(spellers[0].Result)];

    public static Exhibit[] Components(Speller[] spellers)
    {
        SpellingResult[] results = Spellers.ResultsOf(spellers);
        return [SpellingExhibits.Coefficients(results), SpellingExhibits.SineCorrelations(results)];
    }

    public static Exhibit Practice(Speller[] spellers) => SpellingExhibits.Practice(Spellers.ResultsOf(spellers));
}
