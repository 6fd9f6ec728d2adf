namespace LimbSim.Papers;

/// <summary>The recipe on eight people's mean cycles, which are public but not part of LimbSim.</summary>
internal static class RealWalkers
{
    private const int Walkers = 8;
    private const string Heading = "Real walkers",
        CountClaim = "Real walkers have five factors: eigenvalues above 0.5",
        VarianceClaim = "Five factors keep 58 to 86% of a real walker's variance";
    private const string Credit =
        "The mean cycles of eight people on a treadmill, 13 leg muscles each, were recorded by Alessandro Santuz and colleagues and come with the R package musclesyneRgies (MIT licence).";

    public static PaperSection Test(string dataFolder)
    {
        string[] paths =
        [
            .. Enumerable
                .Range(1, Walkers)
                .Select(walker =>
                    Path.Combine(dataFolder, "walking", "walkers", Invariant($"{walker:00}_envelopes.csv"))
                ),
        ];
        if (!paths.All(File.Exists))
        {
            const string why =
                "The recordings were not found. Set LIMBSIM_TEST_DATA to the folder that holds walking/walkers/01_envelopes.csv to 08_envelopes.csv.";
            return new(
                Heading,
                [Credit],
                [
                    .. new[]
                    {
                        Claim.NotTestable(CountClaim, "5", why),
                        Claim.NotTestable(VarianceClaim, "58 to 86%", why),
                    }.Select(claim => claim with { Kind = ClaimKind.RealData }),
                ],
                []
            );
        }

        MeanCycle[] cycles = MeanCycle.In(Recipe.Ivanenko.Apply([.. paths.Select(path => RecordingFile.Read(path))]));
        CycleFactors pooled = Ivanenko2004.FiveOf(cycles);
        CycleFactors[] walkers = [.. cycles.Select(cycle => Ivanenko2004.FiveOf(cycle).MatchedTo(pooled))];
        string Counts(double least) => Wording.List(walkers.Select(walker => Invariant($"{walker.CountAbove(least)}")));
        return new(
            Heading,
            [
                Credit + " Ranges are over walkers.",
                "They differ from the paper's data in three ways: each has one speed where the paper pools four, none has trunk muscles, and stance and swing each fill half the points. The first two should make five factors keep more of the variance.",
                Invariant(
                    $"With the walkers pooled, {pooled.CountAbove(IvanenkoRecipe.LeastEigenvalue)} eigenvalues are above 0.5 and {pooled.CountAbove(1)} above 1. The five largest factors after rotation keep {100 * pooled.Shares.Sum():F0}% of the variance."
                ),
            ],
            [
                Claim.Judged(
                    CountClaim,
                    ClaimKind.RealData,
                    "5",
                    Spread.Of(walkers, walker => walker.CountAbove(IvanenkoRecipe.LeastEigenvalue)),
                    "F1",
                    least: 4.5,
                    most: 5.5
                ) with
                {
                    Note = $"By walker: {Counts(IvanenkoRecipe.LeastEigenvalue)}. Above 1: {Counts(1)}.",
                },
                Claim.Judged(
                    VarianceClaim,
                    ClaimKind.RealData,
                    "58 to 86%",
                    Spread.Of(walkers, walker => 100 * walker.Shares.Sum()),
                    "F0",
                    "%",
                    least: 58,
                    most: 86
                ) with
                {
                    Note = "One speed here, and four pooled in the paper.",
                },
                Claim.Judged(
                    "Walkers share their factors: r with the pooled ones",
                    ClaimKind.RealData,
                    "0.83, against Winter's data",
                    Spread.Of(walkers, walker =>
                        PhaseShift.MeanCorrelation(
                            walker.Scores.Zip(pooled.Scores, (own, shared) => Stats.Correlation(own, shared))
                        )
                    ),
                    "F2",
                    least: 0.7
                ) with
                {
                    Note = "Each walker is an eighth of the pool, which favours the claim.",
                },
                Claim.Judged(
                    "Real mean cycles suit factor analysis: KMO",
                    ClaimKind.RealData,
                    "0.64",
                    Spread.Of(walkers, walker => walker.Adequacy.Kmo),
                    "F2",
                    least: 0.5
                ),
            ],
            [
                GaitExhibits.Waveforms(
                    "walkers",
                    "Five factors of each real walker, a line each, after the paper's Fig. 4A and D. Lift-off is at 50%.",
                    [.. walkers.Select(walker => ((string?)null, walker))],
                    GaitExhibits.Variance(walkers)
                ),
            ]
        );
    }
}
