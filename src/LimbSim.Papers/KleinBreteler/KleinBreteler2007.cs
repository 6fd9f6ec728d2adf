namespace LimbSim.Papers;

/// <summary>Klein Breteler et al. (2007), against known truth.</summary>
internal static class KleinBreteler2007
{
    public static PaperSection[] Reproduce(Effort effort, Job job)
    {
        var conditions = new SpellerConditions(Scenario.BuiltIn("fingerspelling"), effort.Seeds(full: 9, quick: 3));
        Speller[] spellers = Spellers.Measure(conditions, job);

        PaperSection recovery = new(
            KleinBretelerText.Recovery(conditions),
            KleinBretelerClaims.Recovery(spellers),
            KleinBretelerFigures.Recovery(spellers)
        );
        PaperSection components = new(
            KleinBretelerText.Components,
            KleinBretelerClaims.Components(spellers),
            KleinBretelerFigures.Components(spellers)
        );
        PaperSection practice = new(
            KleinBretelerText.Practice,
            KleinBretelerClaims.Practice(PracticeEffects.Of(spellers)),
            KleinBretelerFigures.Practice(spellers)
        );
        return [recovery, components, practice];
    }
}
