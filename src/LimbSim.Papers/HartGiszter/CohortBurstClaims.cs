using PacketReading = LimbSim.Papers.HartReading<LimbSim.Papers.CohortPackets[]>;

namespace LimbSim.Papers;

/// <summary>The paper's claims about its frogs' bursts, as they are planted in our cohorts.</summary>
internal sealed class CohortBurstClaims(FrogCohort[] cohorts)
{
    private const string BandChoice = "the band of durations";
    private const string CleanerDrives = $"{HartChoices.Tidy}, cleaner drives";

    private PacketReading Tidy => From("", HartChoices.Tidy, cohort => cohort.Tidy.Usual);

    private PacketReading Lifelike => From(HartChoices.Body, HartChoices.Lifelike, cohort => cohort.Lifelike.Usual);

    private PacketReading Cleaner => From("the noise in the drives", CleanerDrives, cohort => cohort.Principal);

    private PacketReading[] Sources =>
        [
            Tidy,
            OnLongGrid(HartChoices.Tidy, cohort => cohort.Tidy.LongBlocks),
            Cleaner,
            OnLongGrid(CleanerDrives, cohort => cohort.PrincipalLongBlocks),
            Lifelike,
            OnLongGrid(HartChoices.Lifelike, cohort => cohort.Lifelike.LongBlocks),
        ];

    public IEnumerable<Claim> All() => [.. TimeScale(), SecondPeak(), .. BetweenGroups()];

    private static HartRow Planted(string text, string published, string format, string unit = "") =>
        new(text, published, format, unit) { Kind = ClaimKind.PlantedStructure };

    private static Claim Judged(HartRow row, IEnumerable<HartReading<Spread>> readings) =>
        row.Under(readings, values => values);

    private static IEnumerable<HartReading<Spread>> Each(
        IEnumerable<PacketReading> sources,
        string how,
        Func<CohortPackets, double> measure
    ) =>
        sources.Select(source => new HartReading<Spread>(
            source.Choice,
            source.Name + how,
            new(source.Value.Select(measure))
        ));

    /// <summary>Every source in one way, and then in another, in which <paramref name="choice"/> is changed.</summary>
    private static IEnumerable<HartReading<Spread>> BothWays(
        PacketReading[] sources,
        string choice,
        (string How, Func<CohortPackets, double> Measure) first,
        (string How, Func<CohortPackets, double> Measure) second
    )
    {
        PacketReading[] changed = [sources[0] with { Choice = choice }, .. sources[1..]];
        return Each(sources, first.How, first.Measure).Concat(Each(changed, second.How, second.Measure));
    }

    private static IEnumerable<HartReading<Spread>> ByWeight(
        PacketReading[] sources,
        Func<CohortPackets, PacketWeight, double> measure
    ) =>
        BothWays(
            sources,
            HartChoices.Weight,
            (", by count", packets => measure(packets, PacketWeight.Count)),
            (", by variance", packets => measure(packets, PacketWeight.Variance))
        );

    private IEnumerable<Claim> TimeScale()
    {
        HartRow dominant = Planted("Drives have one dominant time scale", "275 ms", "F0", " ms");
        yield return Judged(dominant with { Least = 250, Most = 300 }, ByWeight(Sources, CohortBursts.DominantMs));

        HartRow agree = new("Best basis and pursuit agree: overlap of their histograms", "almost identical", "F0", "%")
        {
            Least = 70,
            Note = "For each subject's largest drive.",
        };
        yield return Judged(agree, ByWeight([Tidy, Lifelike], CohortBursts.SearchOverlapPercent));

        HartRow alone = Planted("The fullest bin alone rebuilds much of the drives", "27 to 30%", "F0", "%");
        yield return Judged(
            alone with
            {
                Least = 20,
            },
            Each(Sources, "", packets => CohortBursts.RebuiltPercent(packets, CohortBursts.OwnBin(packets)))
        );

        HartRow near = Planted("Packets near 275 ms rebuild most of them", "about 60%", "F1", "%") with
        {
            Least = 45,
            Note = "The paper's text names 250–300 ms, and also five bins, which in its Fig. 8A span 213–338 ms.",
        };
        var bands = BothWays(
            Sources,
            BandChoice,
            (", 250–300 ms", packets => CohortBursts.RebuiltPercent(packets, CohortBursts.PaperBand)),
            (", five bins", packets => CohortBursts.RebuiltPercent(packets, CohortBursts.FiveBins))
        );
        yield return Judged(near, bands);
    }

    private Claim SecondPeak()
    {
        Spread muscles = Spread.Of(cohorts, cohort => CohortBursts.SecondPeakPercent(cohort.SpinalMuscles));
        Spread drives = Spread.Of(cohorts, cohort => CohortBursts.SecondPeakPercent(cohort.Tidy.Usual.Spinal));
        return Claim.NotTestable(
            "Single muscles have a second peak at 550 ms",
            "often strong",
            "The paper puts it down to bursts of several drives in one muscle. We plant no sequences of bursts: "
                + $"our drives fire independently. Of the packets, {muscles.Text("F1", "%")} last 500–600 ms "
                + $"in tidy spinal muscles, and {drives.Text("F1", "%")} in their drives."
        );
    }

    private IEnumerable<Claim> BetweenGroups()
    {
        HartRow more = Planted("Brainstem drives have more such packets: ratio of shares", "1.15 to 1.4", "F2");
        yield return InEachBand(more with { Least = 1.1 }, CohortBursts.ShareRatio);

        HartRow larger = Planted("Spinal packets are larger: ratio of mean amplitudes", "1.5 to 2", "F2");
        yield return InEachBand(larger with { Least = 1.2 }, CohortBursts.AmplitudeRatio);

        HartRow differ = Planted("Their amplitudes differ: Kolmogorov-Smirnov p", "below 0.04", "G2");
        yield return InEachBand(differ with { Most = 0.05 }, CohortBursts.AmplitudeP);

        const string rougherText = "Spinal packets have more power at 8–14 Hz: frequencies of 7 that the F test marks";
        HartRow rougher = Planted(rougherText, "8 to 14 Hz", "F1") with
        {
            Least = 5,
            Note = "The dictionary fixes a packet's shape, so roughness can show only in which packets are chosen.",
        };
        yield return InEachBand(rougher, CohortBursts.RougherAtomFrequencies);

        HartRow about = new("The same, from the spectrum of the drive about each packet of the fullest bin", "", "F1")
        {
            Kind = ClaimKind.OurCheck,
            Least = 5,
        };
        yield return Judged(
            about,
            Each(Sources, "", packets => CohortBursts.RougherDriveFrequencies(packets, CohortBursts.OwnBin(packets)))
        );
    }

    /// <summary>The paper compares the packets of its fullest bin, so ours comes first.</summary>
    private Claim InEachBand(HartRow row, Func<CohortPackets, DurationBand, double> measure)
    {
        var inOwnBin = Each(Sources, ", the fullest bin", packets => measure(packets, CohortBursts.OwnBin(packets)));
        PacketReading[] bodies = [Tidy with { Choice = BandChoice }, Lifelike with { Choice = BandChoice }];
        var inPaperBand = Each(bodies, ", 250–300 ms", packets => measure(packets, CohortBursts.PaperBand));
        return Judged(row, inOwnBin.Concat(inPaperBand));
    }

    private PacketReading OnLongGrid(string name, Func<FrogCohort, CohortPackets> packetsOf) =>
        From(HartChoices.Grid, $"{name}, {PacketChoice.NameOfGrid(PacketChoice.LongBlockMs)}", packetsOf);

    private PacketReading From(string choice, string name, Func<FrogCohort, CohortPackets> packetsOf) =>
        new(choice, name, [.. cohorts.Select(packetsOf)]);
}
