namespace LimbSim.Papers;

/// <summary>
/// The paper's claims for its cosine packets, and checks of the fit and the verdict that LimbSim uses instead.
/// </summary>
internal static class WidthClaims
{
    private const int LeastRightPercent = 95;

    public static IEnumerable<Claim> Of(WidthStudy study)
    {
        yield return new HartRow("Pulses of 275 ms give a dominant duration of 275 ms", "275 ms", "F0", " ms")
        {
            Least = 250,
            Most = 300,
        }.Under([.. Readings(study), .. ByPursuit(study)], read => read.Results.DominantMs(read.Choice));

        yield return new HartRow("A change of duration would show: reading at 400 ms over that at 200", "assumed", "F2")
        {
            Least = 1.5,
            Note = "The paper's finding of one duration in both kinds of frog rests on this.",
        }.Under(Readings(study), read => read.Results.DominantRatio(400, 200, read.Choice));

        yield return new HartRow(
            "A packet's width is the burst's: worst error from 100 to 500 ms",
            "assumed",
            "F0",
            "%"
        )
        {
            Most = 15,
            Note = "The range is ours. The paper needs this only near 275 ms.",
        }.Under(Readings(study), read => read.Results.WorstErrorPercent(read.Choice));

        yield return new HartRow(
            "One dominant duration points to pulses: its share, over that without",
            "assumed",
            "F2"
        )
        {
            Least = 1.5,
            Note = "The fullest bin's share with 275 ms pulses, over that with noise smoothed over 275 ms.",
        }.Under(Readings(study), read => read.Results.PeakShareRatio(read.Choice));

        static Spread ContinuousError(WidthResults results) => results.WorstErrorPercent(run => run.ContinuousMs);

        yield return new HartRow("The continuous fit's worst error from 100 to 500 ms", "", "F1", "%")
        {
            Kind = ClaimKind.OurCheck,
            Most = 5,
        }.Under(HartChoices.Bodies(study.Tidy, study.Lifelike), ContinuousError);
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

    /// <summary>First by count, as in the paper's figures; then by variance, on each grid and body.</summary>
    private static IEnumerable<HartReading<Read>> Readings(WidthStudy study)
    {
        yield return Reading("", study.Tidy, new(PacketChoice.UsualBlockMs, PacketWeight.Count));
        foreach (double blockMs in PacketChoice.BlocksMs)
        {
            string choice = blockMs == PacketChoice.UsualBlockMs ? HartChoices.Weight : HartChoices.Grid;
            yield return Reading(choice, study.Tidy, new(blockMs, PacketWeight.Variance));
        }

        HartReading<Read> Lifelike(string choice, double blockMs)
        {
            HartReading<Read> reading = Reading(choice, study.Lifelike, new(blockMs, PacketWeight.Variance));
            return reading with { Name = $"{HartChoices.Lifelike}, {reading.Name}" };
        }

        yield return Lifelike(HartChoices.Body, PacketChoice.UsualBlockMs);
        yield return Lifelike(HartChoices.Grid, PacketChoice.LongBlockMs);
    }

    private static IEnumerable<HartReading<Read>> ByPursuit(WidthStudy study)
    {
        PacketChoice usual = new(PacketChoice.UsualBlockMs, PacketWeight.Variance, PacketSearch.MatchingPursuit);
        yield return Reading("the search for packets", study.Tidy, usual);
        yield return Reading(HartChoices.Grid, study.Tidy, usual with { BlockMs = PacketChoice.LongBlockMs });
    }

    private static HartReading<Read> Reading(string choice, WidthResults results, PacketChoice packets) =>
        new(choice, packets.Name, new(results, packets));

    private static string Tally(BurstVerdict[] verdicts)
    {
        IEnumerable<KeyValuePair<BurstVerdict, int>> counts = verdicts
            .CountBy(verdict => verdict)
            .OrderBy(count => count.Key);
        return Wording.List(counts.Select(count => Invariant($"{count.Value} {SettingKeys.NameOf(count.Key)}")));
    }

    private sealed record Read(WidthResults Results, PacketChoice Choice);
}
