namespace LimbSim.Papers;

/// <summary>Recovered against true burst width, for both packet searches and the continuous fit, with burst-free drives as a control.</summary>
internal static class WidthCalibration
{
    private const int Seeds = 3,
        VerdictSeeds = 20;
    private const double DurationS = 60,
        VerdictDurationS = 30;

    private static readonly double[] WidthsMs = [100, 150, 200, 240, 275, 320, 400, 500];

    public static PaperSection Test(long seed, Job job)
    {
        PulseSettings[] conditions =
        [
            .. new[] { PulseShape.RaisedCosine, PulseShape.SmoothNoise }.SelectMany(shape =>
                WidthsMs.Select(fwhmMs => new PulseSettings { Shape = shape, FwhmMs = fwhmMs })
            ),
        ];
        Reading[][] readings = job.OverSeeds("Calibrating burst width", conditions, seed, Seeds, (pulses, each) =>
            Read(pulses, each, job)
        );
        Reading[][] pulsed = readings[..WidthsMs.Length],
            smooth = readings[WidthsMs.Length..];
        Spread WorstError(Func<Reading, double> measure) =>
            new(
                Enumerable
                    .Range(0, Seeds)
                    .Select(i =>
                        WidthsMs.Select((fwhmMs, w) => 100 * Math.Abs((measure(pulsed[w][i]) / fwhmMs) - 1)).Max()
                    )
            );
        string Readings(Reading[][] all, Func<Reading, double> measure) =>
            Wording.List(all.Select(cell => Invariant($"{Stats.Median([.. cell.Select(measure)]):F0}")));
        int at275 = Array.IndexOf(WidthsMs, 275);
        return new(
            "What the packets can and cannot resolve",
            [
                Invariant(
                    $"Open-loop EMG with pulses of one known width was conditioned by the paper's recipe, and its drives found by ICA in the principal subspace ({DurationS} s, {Seeds} seeds). A packet method's reading is the middle of its fullest bin. The paper does not give its grid; ours has blocks of {PacketSet.DefaultBlockMs} ms and five doublings of that, and was not tuned."
                ),
                $"Packets can tell a short burst from a long one, roughly. They cannot measure a width: only a few durations exist in the dictionary, and neighbouring widths fall on the same one. True widths of {Wording.List(WidthsMs.Select(fwhmMs => Invariant($"{fwhmMs}")))} ms read as {Readings(pulsed, reading => reading.BestBasisMs)} ms by best basis, and as {Readings(pulsed, reading => reading.PursuitMs)} ms by matching pursuit.",
                "Nor can they show that there are bursts at all. Smooth noise has a dominant time scale too, by any of the three methods. LimbSim therefore takes its width from the continuous fit, and its verdict from surrogate data.",
            ],
            [
                Claim.Judged(
                    "Best basis finds 275 ms pulses at 275 ms: its dominant duration",
                    ClaimKind.Method,
                    "275 ms",
                    Spread.Of(pulsed[at275], reading => reading.BestBasisMs),
                    "F0",
                    " ms",
                    least: 250,
                    most: 300
                ),
                Claim.Judged(
                    "Matching pursuit does too",
                    ClaimKind.Method,
                    "275 ms",
                    Spread.Of(pulsed[at275], reading => reading.PursuitMs),
                    "F0",
                    " ms",
                    least: 250,
                    most: 300
                ),
                Claim.Judged(
                    "Packets measure burst duration: best basis's worst error from 100 to 500 ms",
                    ClaimKind.Method,
                    "bins of 24 ms",
                    WorstError(reading => reading.BestBasisMs),
                    "F0",
                    "%",
                    most: 15
                ),
                Claim.Judged(
                    "A dominant time scale shows bursts: its bin's share with pulses, over that with smooth noise",
                    ClaimKind.Method,
                    "assumed",
                    new(pulsed[at275].Zip(smooth[at275], (a, b) => a.PeakShare / b.PeakShare)),
                    "F2",
                    least: 1.5
                ),
                Claim.Judged(
                    "The continuous fit's worst error from 100 to 500 ms",
                    ClaimKind.OurCheck,
                    "",
                    WorstError(reading => reading.ContinuousMs),
                    "F1",
                    "%",
                    most: 5
                ),
                .. VerdictChecks(seed, job),
            ],
            [
                new(
                    "calibration",
                    "Recovered against true width: mean and range over seeds. The control has no bursts, only noise smoothed over that width.",
                    Plot("Pulses", "True width (ms)", pulsed),
                    Plot("Control: no bursts", "Smoothing width (ms)", smooth)
                )
                {
                    PanelHeight = 360,
                },
            ]
        );
    }

    private static Reading Read(PulseSettings pulses, long seed, Job job)
    {
        SimulationSettings settings = new()
        {
            Mode = SimulationMode.OpenLoop,
            Seed = seed,
            DurationS = DurationS,
            Pulses = pulses,
        };
        Envelopes envelopes = Recipe.HartGiszter.Apply(Simulator.Run(settings, job.Silent()).Emg);
        Recording drives = HartGiszter2004
            .Ica(IcaSpace.Principal, seed)
            .Extract(envelopes, settings.DriveCount, job.Cancellation)
            .Synergies.Drives!;
        Packet[][] packets =
        [
            .. Enum.GetValues<PacketSearch>()
                .Select(search => new PacketSet(drives, search, PacketSet.DefaultBlockMs, job.Cancellation).Packets),
        ];
        return new(
            PacketSet.DominantMs(packets[0]),
            PacketSet.DominantMs(packets[1]),
            BurstTiming.Of(drives, seed, job.Cancellation).FwhmMs ?? double.NaN,
            PacketSet.Histogram(packets[0]).Max()
        );
    }

    private static IEnumerable<Claim> VerdictChecks(long seed, Job job)
    {
        (string Text, PulseSettings Pulses, bool IsFixed)[] cases =
        [
            ("Smooth random drives are not called fixed", new() { Shape = PulseShape.SmoothNoise }, false),
            ("Pulses spread over 100–600 ms are not called fixed", new() { FwhmMs = 350, FwhmJitterMs = 250 }, false),
            ("The default pulses are called fixed", new(), true),
        ];
        BurstVerdict[][] verdicts = job.OverSeeds(
            "Checking the burst verdict",
            cases,
            seed,
            VerdictSeeds,
            (each, ownSeed) =>
                Experiment
                    .ForScores(
                        new Scenario
                        {
                            Seed = ownSeed,
                            DurationS = VerdictDurationS,
                            Pulses = each.Pulses,
                            Analysis = new() { Methods = ["nmf"], Rank = Scenario.TrueRank },
                        },
                        job
                    )
                    .Estimates[0]
                    .Analysis.Bursts.Verdict
        );
        return cases.Zip(verdicts, (each, given) =>
            Claim.Judged(
                Invariant($"{each.Text}: right in {VerdictSeeds} seeds"),
                ClaimKind.OurCheck,
                "",
                new([given.Count(verdict => verdict == BurstVerdict.Fixed == each.IsFixed)]),
                "F0",
                least: VerdictSeeds - 1
            ) with
            {
                Note = Invariant(
                    $"six-drives for {VerdictDurationS} s, by NMF: {Wording.List(given.CountBy(verdict => verdict).OrderBy(count => count.Key).Select(count => Invariant($"{count.Value} {SettingKeys.NameOf(count.Key)}")))}."
                ),
            }
        );
    }

    private static Panel Plot(string title, string xTitle, Reading[][] readings)
    {
        return new(
            title,
            xTitle,
            "Recovered width (ms)",
            Curve.Guide("Exact", 50, 50, 550, 550),
            Of("Best basis", reading => reading.BestBasisMs),
            Of("Matching pursuit", reading => reading.PursuitMs) with
            {
                Index = 1,
            },
            Of("Continuous fit", reading => reading.ContinuousMs) with
            {
                Role = CurveRole.Estimate,
                Index = 2,
            }
        )
        {
            XRange = (50, 550),
            YRange = (0, 750),
        };

        Curve Of(string name, Func<Reading, double?> measure) =>
            Curve.Of(name, WidthsMs, [.. readings.Select(cell => Spread.Of(cell, measure))]);
    }

    private sealed record Reading(double BestBasisMs, double PursuitMs, double ContinuousMs, double PeakShare);
}
