namespace LimbSim.Papers;

/// <summary>The claims of Ivanenko et al. (2004) that public recordings can test.</summary>
internal static class WalkerClaims
{
    private const ClaimKind Real = ClaimKind.RealData;

    private static readonly (OpenClaim Claim, Func<WalkerFactors, ReadingOf<Spread>[]> Measure)[] Rows =
    [
        (FiveFactors.AreCounted("A person has five factors", Real), WalkerReadings.Counts),
        (
            new("Five factors keep most of the variance in normal walking", Real, "about 90%", "F0", "%")
            {
                Least = 85,
            },
            WalkerReadings.VarianceAtOneSpeed
        ),
        (
            new("They keep less when a person's speeds are pooled", Real, "58 to 86%", "F0", "%")
            {
                Least = 58,
                Most = 86,
                Note =
                    "No record here spans the paper's 1 to 5 km/h. "
                    + "A share above its range is no evidence against five patterns.",
            },
            WalkerReadings.VarianceOverSpeeds
        ),
        (
            new("Further factors are small: the variance of each", Real, "usually under 3 to 4%", "F1", "%")
            {
                Most = FiveFactors.MinorPercent,
            },
            WalkerReadings.FurtherFactors
        ),
        (
            new("People share their factors: r", Real, "0.83, against Winter's data", "F2") { Least = 0.7 },
            WalkerReadings.Likeness
        ),
        (
            new("A weighted sum of five factors rebuilds a muscle: mean r", Real, "0.79 to 0.96", "F2")
            {
                Least = 0.79,
            },
            WalkerReadings.Rebuilding
        ),
        (FiveFactors.FifthIsMissed("A threshold of 1 misses the fifth factor", Real), factors =>
            WalkerReadings.CountsAbove(factors, FiveFactors.KaiserEigenvalue)
        ),
        (
            FiveFactors.FifthIsKept("A threshold of 0.5 keeps it", Real) with
            {
                Note = "Eigenvalues grow with the number of muscles, of which Winter had 25 and these walkers have 13.",
            },
            factors => WalkerReadings.CountsAbove(factors, FiveFactors.LeastEigenvalue)
        ),
        (new("Mean cycles suit factor analysis: KMO", Real, "0.64", "F2") { Least = 0.5 }, WalkerReadings.Kmo),
    ];

    public static IEnumerable<Claim> Of(WalkerFactors factors) =>
        Rows.Select(row => row.Claim.Under(row.Measure(factors)));

    public static IEnumerable<Claim> WithoutRecordings()
    {
        const string why =
            "The recordings were not found. "
            + "Set LIMBSIM_TEST_DATA to the folder that holds walking/walkers and real/treadmill.";
        return Rows.Select(row => row.Claim.Untested(why));
    }
}
