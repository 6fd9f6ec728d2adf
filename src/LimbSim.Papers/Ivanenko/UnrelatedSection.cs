namespace LimbSim.Papers;

/// <summary>The section on what the paper's analysis makes of waveforms that share nothing.</summary>
internal static class UnrelatedSection
{
    public static PaperSection Test(SeedRange draws, Job job)
    {
        ReadingOf<CycleFactors[]>[] sets = job.OverReadings("Drawing noise", UnrelatedCycles.All, draws, (set, seed) =>
            set.Draw(seed)
        );
        CycleFactors[] likeWinters = job.OverSeeds("Drawing smooth noise", draws, UnrelatedCycles.LikeWinters.Draw);
        Spread ownPercent = Spread.Of(sets[0].Value, factors => FiveFactors.UnrotatedPercent(factors));
        Spread wintersPercent = Spread.Of(likeWinters, factors => FiveFactors.UnrotatedPercent(factors));
        return new(IvanenkoText.Unrelated(draws), Claims(sets))
        {
            KeyPoints = [IvanenkoKeyPoints.Unrelated(ownPercent, wintersPercent)],
        };
    }

    private static IEnumerable<Claim> Claims(ReadingOf<CycleFactors[]>[] sets)
    {
        ReadingOf<Spread>[] PercentThat(Func<CycleFactors, bool> passes) =>
            [.. sets.Select(set => set.With(new Spread([100.0 * set.Value.Count(passes) / set.Value.Length])))];

        const string text = "Bartlett's test and KMO together show shared patterns: unrelated sets that pass both";
        var both = new OpenClaim(text, ClaimKind.Method, "assumed", "F0", "%")
        {
            Most = 5,
            Note = "The paper uses them as a first check. Its five patterns rest on their likeness across data sets.",
        };
        yield return both.Under(PercentThat(UnrelatedCycles.PassesBothTests));

        var alone = new OpenClaim(
            "Bartlett's test alone would do: those that pass it",
            ClaimKind.OurCheck,
            "",
            "F0",
            "%"
        )
        {
            Most = 5,
            Note = "It takes the 200 points to be independent, which filtered points are not.",
        };
        yield return alone.Under(PercentThat(UnrelatedCycles.PassesBartlett));
    }
}
