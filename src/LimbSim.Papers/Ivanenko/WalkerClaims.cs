namespace LimbSim.Papers;

/// <summary>The claims of Ivanenko et al. (2004) that public recordings can test.</summary>
internal static class WalkerClaims
{
    private const string CountClaim = "Real walkers have five factors: eigenvalues above 0.5";
    private const string VarianceClaim = "Five factors keep 58 to 86% of a real walker's variance";

    public static IEnumerable<Claim> Of(WalkerFactors factors)
    {
        Spread ByWalker(Func<CycleFactors, double> measure) => new(factors.Walkers.Select(measure));
        string Counts(double least) =>
            Wording.List(factors.Walkers.Select(walker => Invariant($"{walker.CountAbove(least)}")));

        string countsNote =
            $"By walker: {Counts(FiveFactors.LeastEigenvalue)}. Above 1: {Counts(FiveFactors.KaiserEigenvalue)}.";
        yield return IvanenkoClaims.CountsFive(CountClaim, ClaimKind.RealData, "5", ByWalker(FiveFactors.Counted)) with
        {
            Note = countsNote,
        };
        yield return Claim.Judged(
            VarianceClaim,
            ClaimKind.RealData,
            "58 to 86%",
            ByWalker(FiveFactors.VariancePercent),
            "F0",
            "%",
            least: 58,
            most: 86
        ) with
        {
            Note = "One speed here, and four pooled in the paper.",
        };
        yield return Claim.Judged(
            "Walkers share their factors: r with the pooled ones",
            ClaimKind.RealData,
            "0.83, against Winter's data",
            ByWalker(factors.CorrelationWithPooled),
            "F2",
            least: 0.7
        ) with
        {
            Note = "Each walker is an eighth of the pool, which favours the claim.",
        };
        yield return Claim.Judged(
            "Real mean cycles suit factor analysis: KMO",
            ClaimKind.RealData,
            "0.64",
            ByWalker(walker => walker.Adequacy.Kmo),
            "F2",
            least: 0.5
        );
    }

    public static IEnumerable<Claim> WithoutRecordings()
    {
        const string why =
            "The recordings were not found. Set LIMBSIM_TEST_DATA to the folder "
            + "that holds walking/walkers/01_envelopes.csv to 08_envelopes.csv.";
        yield return Claim.NotTestable(CountClaim, "5", why) with
        {
            Kind = ClaimKind.RealData,
        };
        yield return Claim.NotTestable(VarianceClaim, "58 to 86%", why) with
        {
            Kind = ClaimKind.RealData,
        };
    }
}
