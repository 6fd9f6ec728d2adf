namespace LimbSim.Papers;

/// <summary>
/// The paper's claims for its cosine packets, and checks of the fit and the verdict that LimbSim uses instead.
/// </summary>
internal static class WidthClaims
{
    private const double PublishedMs = 275;
    private const int LeastRightPercent = 95;

    public static IEnumerable<Claim> Of(WidthResults results)
    {
        WidthReading[] readings = results.PulsedAt(PublishedMs);
        yield return ReadsPublishedWidth(
            "Best basis finds 275 ms pulses at 275 ms: its dominant duration",
            Spread.Of(readings, reading => reading.BestBasisMs)
        );
        yield return ReadsPublishedWidth(
            "Matching pursuit does too",
            Spread.Of(readings, reading => reading.PursuitMs)
        );
        yield return Claim.Judged(
            "Packets measure burst duration: best basis's worst error from 100 to 500 ms",
            ClaimKind.Method,
            "bins of 24 ms",
            results.WorstErrorPercent(reading => reading.BestBasisMs),
            "F0",
            "%",
            most: 15
        );
        yield return Claim.Judged(
            "A dominant time scale shows bursts: its bin's share with pulses, over that with smooth noise",
            ClaimKind.Method,
            "assumed",
            results.PeakShareRatio(PublishedMs),
            "F2",
            least: 1.5
        );
        yield return Claim.Judged(
            "The continuous fit's worst error from 100 to 500 ms",
            ClaimKind.OurCheck,
            "",
            results.WorstErrorPercent(reading => reading.ContinuousMs),
            "F1",
            "%",
            most: 5
        );
    }

    public static IEnumerable<Claim> Of(VerdictConditions conditions, VerdictResults results)
    {
        Claim Check(string text, BurstVerdict[] verdicts, bool isFixed)
        {
            string counted = Invariant($"{text}: right in {verdicts.Length} seeds");
            IEnumerable<bool> areRight = verdicts.Select(verdict => (verdict == BurstVerdict.Fixed) == isFixed);
            string note = Invariant($"six-drives for {conditions.DurationS} s, by NMF: {Tally(verdicts)}.");
            return Claim.UsuallyRight(counted, ClaimKind.OurCheck, areRight, LeastRightPercent) with { Note = note };
        }

        yield return Check("Smooth random drives are not called fixed", results.SmoothNoise, isFixed: false);
        yield return Check("Pulses spread over 100–600 ms are not called fixed", results.SpreadWidths, isFixed: false);
        yield return Check("The default pulses are called fixed", results.FixedWidth, isFixed: true);
    }

    private static Claim ReadsPublishedWidth(string text, Spread widthsMs) =>
        Claim.Judged(text, ClaimKind.Method, "275 ms", widthsMs, "F0", " ms", least: 250, most: 300);

    private static string Tally(BurstVerdict[] verdicts)
    {
        IEnumerable<KeyValuePair<BurstVerdict, int>> counts = verdicts
            .CountBy(verdict => verdict)
            .OrderBy(count => count.Key);
        return Wording.List(counts.Select(count => Invariant($"{count.Value} {SettingKeys.NameOf(count.Key)}")));
    }
}
