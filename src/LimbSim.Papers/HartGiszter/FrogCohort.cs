namespace LimbSim.Papers;

/// <summary>The paper's findings in frogs, planted in cohorts on our arm, to see whether its analysis gets them back.</summary>
internal static class FrogCohort
{
    private const int Cohorts = 3,
        Spinal = 0,
        Brainstem = 1;

    public static PaperSection[] Test(long seed, Job job)
    {
        var runs = new (CohortRun Full, CohortRun Principal)[Cohorts];
        for (int i = 0; i < Cohorts; i++)
        {
            job.Report("Analysing cohorts", (double)i / Cohorts);
            runs[i] = CohortRun.Of(seed + i, job.Silent());
        }

        job.Report("Analysing cohorts", 1);
        return [Synergies(runs), Bursts(runs)];
    }

    /// <summary>The verdict is on the paper's own procedure; the note gives the same measure with ICA in the principal subspace.</summary>
    private static Claim Planted(
        (CohortRun Full, CohortRun Principal)[] runs,
        string text,
        string published,
        Func<CohortRun, double?> measure,
        string format,
        string unit = "",
        double least = double.NegativeInfinity,
        double most = double.PositiveInfinity
    )
    {
        Claim Judge(IEnumerable<CohortRun> cohorts) =>
            Claim.Judged(
                text,
                ClaimKind.PlantedStructure,
                published,
                Spread.Of(cohorts, measure),
                format,
                unit,
                least,
                most
            );
        Claim principal = Judge(runs.Select(run => run.Principal));
        return Judge(runs.Select(run => run.Full)) with
        {
            Note = $"In the principal subspace: {principal.Measured}, which {SettingKeys.NameOf(principal.Verdict)}.",
        };
    }

    private static PaperSection Synergies((CohortRun Full, CohortRun Principal)[] runs)
    {
        (CohortRun full, CohortRun principal) = runs[0];
        return new(
            "Spinal and brainstem cohorts: synergies",
            [
                Invariant(
                    $"A simulation cannot test what frogs do. It can plant what the paper found, and see whether the paper's analysis recovers it. Each of {Cohorts} cohorts has {CohortRun.GroupSize} subjects of the scenario spinal and {CohortRun.GroupSize} of brainstem, for {CohortRun.DurationS} s each, where the paper had 1,048 s. They share six synergies, with differences between subjects and electrodes. Ranges are over cohorts; figures show the first."
                ),
                "Verdicts are for the paper's full ICA. A verdict of holds says that the analysis gives the paper's number, not that it found the truth: compare the first row with the others.",
            ],
            [
                Planted(
                    runs,
                    "The six leading components are the drives: cosine with the true weights",
                    "assumed",
                    run => run.Subjects.Average(each => each.TrueCosine),
                    "F2",
                    least: 0.95
                ),
                Planted(
                    runs,
                    "Six components rebuild most of the variance",
                    "80% (SD 7)",
                    run => 100 * run.Subjects.Average(each => each.Components.CumulativeR2[CohortRun.Drives - 1]),
                    "F0",
                    "%",
                    least: 73
                ),
                Planted(
                    runs,
                    "Six components each hold over 10% of it: their count",
                    "usually 6",
                    run => run.Subjects.Average(each => each.Components.Shares.Count(share => share > 0.1)),
                    "F1",
                    least: 5.5,
                    most: 6.5
                ),
                Planted(
                    runs,
                    "Their weights are positive: the negative share of their size",
                    "all positive",
                    run => 100 * run.Subjects.Average(each => NegativeShare(each.Subject.Columns)),
                    "F1",
                    "%",
                    most: 2
                ),
                Planted(
                    runs,
                    "They match the template across subjects: inner product",
                    "above 0.9",
                    run => run.Cohort.MeanCorrelationWithTemplate(AlignmentRule.Greedy),
                    "F2",
                    least: 0.9
                ),
                Planted(
                    runs,
                    "The two groups' mean synergies match: inner product",
                    "0.95",
                    run => run.Comparison.Pair.Matches.Average(match => match.Cosine),
                    "F2",
                    least: 0.9
                ),
                Planted(
                    runs,
                    "Components of joined records rebuild each group's EMG",
                    "about 80%",
                    run => 100 * run.Comparison.Joint!.Pairs.Average(pair => (pair.FirstR2 + pair.SecondR2) / 2),
                    "F0",
                    "%",
                    least: 73
                ),
                Planted(
                    runs,
                    "Own and joint weights lie along the unity line: angle to it",
                    "3°",
                    run => run.Comparison.Joint!.AngleToUnityDeg,
                    "F1",
                    "°",
                    most: 6
                ),
                Planted(
                    runs,
                    "Spinal synergies are broader: further significant muscles in each",
                    "a superset of the brainstem's",
                    run => Breadth(run, Spinal) - Breadth(run, Brainstem),
                    "F1",
                    least: 0.5
                ),
                Claim.NotTestable(
                    "The brainstem focuses spinal synergies by descending control",
                    "proposed",
                    "A mechanism in the animal; the simulation has no such circuit."
                ),
            ],
            [
                PacketExhibits.Variance("variance", full.Subjects[0].Components) with
                {
                    Caption =
                        "Fig. 3A redrawn for one spinal subject: the variance of each component of full ICA, and of the leading ones together.",
                },
                new(
                    "template",
                    "Fig. 4A redrawn: mean and range of the inner products with the template.",
                    ComparisonExhibits.Correlations("Full ICA", full.Cohort),
                    ComparisonExhibits.Correlations("In the principal subspace", principal.Cohort)
                ),
                ComparisonExhibits.UnityLine("unity-line", full.Cohort, full.Comparison.Joint!).Redrawing("Fig. 4B"),
                ComparisonExhibits.SignificantMuscles("significant-muscles", full.Cohort).Redrawing("Fig. 5"),
            ]
        );
    }

    private static PaperSection Bursts((CohortRun Full, CohortRun Principal)[] runs)
    {
        CohortRun full = runs[0].Full;
        int[] rough =
        [
            .. Enumerable
                .Range(0, PacketSpectra.FrequenciesHz.Length)
                .Where(i => PacketSpectra.FrequenciesHz[i] is >= 8 and <= 14),
        ];
        double Rougher(TestResult[] tests) => rough.Count(i => tests[i] is { IsSignificant: true, Statistic: > 1 });
        static IEnumerable<PacketSet> Sets(CohortRun run) => run.Packets.Groups.SelectMany(group => group.Sets);
        static double Near550(IEnumerable<PacketSet> sets) =>
            sets.SelectMany(set => set.Packets).Average(packet => new DurationBand(500, 600).Holds(packet) ? 100.0 : 0);
        Exhibit[] contrast = ComparisonExhibits.OfPackets("", full.Cohort, full.Packets);
        return new(
            "Spinal and brainstem cohorts: bursts",
            [
                "In the same cohorts every gate is 275 ms wide. Spinal pulses are planted fewer, larger and rougher. Scaling to unit variance removes the difference in size, so only their rarity can make them look larger. The tests pool packets over subjects as the paper's do, which overstates their certainty.",
                "The paper's band of 250–300 ms holds few of the durations that our grid has, so rows that use it depend on the grid as much as on the data. Full ICA also leaves so much noise in the drives that the shortest packets are the commonest.",
            ],
            [
                Planted(
                    runs,
                    "Drives have one dominant time scale",
                    "275 ms",
                    run => PacketSet.DominantMs([.. Sets(run).SelectMany(set => set.Packets)]),
                    "F0",
                    " ms",
                    least: 250,
                    most: 300
                ),
                Planted(
                    runs,
                    "Best basis and pursuit agree: overlap of their histograms for the largest drive",
                    "almost identical",
                    run =>
                        100
                        * PacketSet
                            .Histogram([
                                .. Sets(run).SelectMany(set => set.Packets).Where(packet => packet.Series == 0),
                            ])
                            .Zip(
                                PacketSet.Histogram([.. run.Subjects.SelectMany(each => each.Pursuit.Packets)]),
                                Math.Min
                            )
                            .Sum(),
                    "F0",
                    "%",
                    least: 70
                ),
                Planted(
                    runs,
                    "Packets of 250–300 ms rebuild most of the drives",
                    "about 60%",
                    run => 100 * Sets(run).Average(set => set.VarianceIn(CohortRun.Band)),
                    "F0",
                    "%",
                    least: 45
                ),
                Planted(
                    runs,
                    "The same, for the three bins about our own grid's commonest duration above 100 ms",
                    "about 60%",
                    run =>
                        100
                        * Sets(run)
                            .Average(set =>
                                set.VarianceIn(
                                    PacketSet.DominantBand([.. set.Packets.Where(packet => packet.FwhmMs >= 100)])
                                )
                            ),
                    "F0",
                    "%",
                    least: 45
                ) with
                {
                    Kind = ClaimKind.OurCheck,
                },
                Planted(
                    runs,
                    "Single muscles have a second peak at 550 ms: their share at 500–600 ms, less the drives'",
                    "a strong peak",
                    run => Near550(run.SpinalMuscles) - Near550(run.Packets.Groups[Spinal].Sets),
                    "F1",
                    " points",
                    least: 3
                ),
                Planted(
                    runs,
                    "Spinal packets are larger: ratio of mean amplitudes at 250–300 ms",
                    "1.5 to 2",
                    run =>
                        Stats.Mean(run.Packets.Groups[Spinal].AmplitudesInBand)
                        / Stats.Mean(run.Packets.Groups[Brainstem].AmplitudesInBand),
                    "F2",
                    least: 1.2
                ),
                Planted(
                    runs,
                    "Their amplitudes differ: Kolmogorov-Smirnov p",
                    "below 0.04",
                    run => run.Packets.Amplitudes.P,
                    "G2",
                    most: 0.05
                ),
                Planted(
                    runs,
                    "Spinal packets have more power at 8–14 Hz: frequencies of 7 that the F test marks",
                    "8 to 14 Hz",
                    run => Rougher(run.Packets.AtomSpectra),
                    "F1",
                    least: 5
                ),
                Planted(
                    runs,
                    "The same, from the spectrum of the drive about each packet",
                    "",
                    run => Rougher(run.Packets.DriveSpectra),
                    "F1",
                    least: 5
                ) with
                {
                    Kind = ClaimKind.OurCheck,
                },
            ],
            [
                PacketExhibits
                    .Durations(
                        "durations",
                        ("Spinal muscles", [full.SpinalMuscles]),
                        ("Spinal drives, full ICA", [full.Packets.Groups[Spinal].Sets]),
                        ("In the principal subspace", [runs[0].Principal.Packets.Groups[Spinal].Sets])
                    )
                    .Redrawing("Fig. 7A"),
                contrast[0].Redrawing("Fig. 7B"),
                PacketExhibits.Band("band", full.Packets.Groups[Spinal].Sets[0], CohortRun.Band).Redrawing("Fig. 8B"),
                contrast[1].Redrawing("Fig. 9"),
            ]
        );
    }

    private static double Breadth(CohortRun run, int group) =>
        Enumerable
            .Range(0, run.Cohort.Rank)
            .Average(synergy => run.Cohort.Groups[group].SignificantMuscles(synergy).Count());

    private static double NegativeShare(double[][] columns) =>
        columns.Take(CohortRun.Drives).Sum(weights => weights.Sum(weight => Math.Max(0, -weight)))
        / columns.Take(CohortRun.Drives).Sum(weights => weights.Sum(Math.Abs));
}
