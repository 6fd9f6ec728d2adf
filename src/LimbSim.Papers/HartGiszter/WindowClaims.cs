namespace LimbSim.Papers;

/// <summary>The paper's claims about its RMS window, which it gives in points at 2 kHz.</summary>
internal static class WindowClaims
{
    private const double MsPerPoint = 0.5;
    private const double PaperWindowMs = 40 * MsPerPoint;

    public static IEnumerable<Claim> Of(WindowResults results) =>
        [.. TooLittle(results), .. AsInPaper(results), .. TooMuch(results)];

    private static IEnumerable<Claim> TooLittle(WindowResults results)
    {
        Spread rawLikeness = results.At(WindowConditions.RawMs, fit => fit.ChannelLikeness);
        yield return Claim.Judged(
            "ICA of raw EMG gives back the channels: likeness to them",
            ClaimKind.Method,
            "the identity matrix",
            rawLikeness,
            "F3",
            least: 0.95
        );

        Spread likenessGained = results.Difference(5 * MsPerPoint, PaperWindowMs, fit => fit.ChannelLikeness);
        yield return Claim.Judged(
            "Below 30 points it begins to: likeness at 5 points, less that at 40",
            ClaimKind.Method,
            "begins below 30 points",
            likenessGained,
            "F2",
            least: 0.02
        );
    }

    private static IEnumerable<Claim> AsInPaper(WindowResults results)
    {
        Spread fullCosine = results.At(PaperWindowMs, fit => fit.FullCosine);
        Spread principalCosine = results.At(PaperWindowMs, fit => fit.PrincipalCosine);
        yield return Claim.Judged(
            "At 40 points, full ICA finds the drives' weights: cosine with the truth",
            ClaimKind.Method,
            "assumed",
            fullCosine,
            "F2",
            least: 0.95
        ) with
        {
            Note = $"In the principal subspace: {principalCosine.Text("F3")}.",
        };
        yield return Claim.Judged(
            "Results are stable from 30 to 50 points: cosine between the two",
            ClaimKind.Method,
            "stable",
            results.Agreement(30 * MsPerPoint, 50 * MsPerPoint),
            "F3",
            least: 0.95
        );
    }

    private static IEnumerable<Claim> TooMuch(WindowResults results)
    {
        const double wideMs = 100 * MsPerPoint;
        const double widestMs = 2000 * MsPerPoint;

        Spread CosineLost(double windowMs) => results.Difference(PaperWindowMs, windowMs, fit => fit.FullCosine);

        string asInPaper = SignsOfMerging(results, PaperWindowMs).ToLowerInvariant();
        yield return Claim.Judged(
            "Above 50 points the drives merge: cosine lost at 100 points",
            ClaimKind.Method,
            "collapse above 50 points",
            CosineLost(wideMs),
            "F2",
            least: 0.05
        ) with
        {
            Note = $"{SignsOfMerging(results, wideMs)}. At 40 points: {asInPaper}.",
        };

        string principalCosine = results.At(widestMs, fit => fit.PrincipalCosine).Text("F2");
        yield return Claim.Judged(
            "Far more smoothing merges them: cosine lost at 2,000 points",
            ClaimKind.Method,
            "over-smoothing prevents separation",
            CosineLost(widestMs),
            "F2",
            least: 0.05
        ) with
        {
            Note = $"{SignsOfMerging(results, widestMs)}. In the principal subspace the cosine is {principalCosine}.",
        };
    }

    private static string SignsOfMerging(WindowResults results, double windowMs)
    {
        Spread large = results.At(windowMs, fit => fit.LargeComponents);
        Spread negative = results.At(windowMs, fit => fit.NegativeShare);
        return $"Components above 10%: {large.Text("F1")}; negative share of the weights: {negative.Text("F2")}";
    }
}
