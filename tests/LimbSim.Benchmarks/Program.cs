using LimbSim.Benchmarks;

// Each benchmark prints its own lines. With no argument, all of them run.
(string Name, Action Run)[] benchmarks =
[
    ("run", () => Measure.Command("limbsim run", repeats: 5, "run")),
    ("run-lifelike", () => Measure.Command("limbsim run lifelike", repeats: 5, "run", "lifelike")),
    ("long-run", () => Measure.Command("limbsim run for 1,048 s", repeats: 1, "run", "--set", "duration_s=1048")),
    ("help", () => Measure.Command("limbsim --help", repeats: 9, "--help")),
    ("teach", () =>
        Lesson
            .Catalogue.Names.ToList()
            .ForEach(lesson =>
                Measure.Command(
                    $"limbsim teach {lesson} for 30 students",
                    repeats: 1,
                    "teach",
                    lesson,
                    "--students",
                    "30",
                    "--level",
                    "hard"
                )
            )
    ),
    ("peers", Peers.Run),
    ("scaling", Peers.Scaling),
    ("limits", MachineLimits.Run),
    ("simulate", Kernels.Simulate),
    ("lifelike", Bodies.Lifelike),
    ("ranks", Ranks.Contest),
    ("real-ranks", Ranks.OnRealRecords),
    ("rank-weights", Ranks.FitWeights),
    ("stability", Trusting.ErrorByVerdict),
    ("analyze", Trusting.Time),
    ("models", Models.Recovery),
    ("model-ranks", Models.Ranks),
    ("model-times", Models.Time),
    ("each", ManyFiles.Time),
    ("motor-units", Bodies.MotorUnits),
    ("fingerprints", Bodies.WriteLandmarks),
    ("bursts", BurstTrials.Run),
    ("packets", Kernels.Packets),
    ("csv", () => Array.ForEach([50, 500], Reading.Csv)),
    ("methods", MethodContest.Run),
    ("untidy-methods", UntidyContest.Run),
    ("halves", MethodContest.Halves),
    ("pulse", MethodContest.PulseTime),
    ("twin", TwinCalibration.Run),
    ("twin-pulse", TwinCalibration.RunPulse),
    ("sweep", () => Measure.Command("1,000 runs of 30 s, with NMF and Infomax", repeats: 1, Sweep(1000))),
    ("long-sweep", () => Measure.Command("10,000 such runs", repeats: 1, Sweep(10_000))),
    ("benchmark", () => Array.ForEach(["nmf", "pulse"], TimeBenchmark)),
    ("reproduce", () =>
        Measure.Command("limbsim reproduce hart-giszter-2004", repeats: 1, "reproduce", "hart-giszter-2004")
    ),
];

if (args.Except(benchmarks.Select(benchmark => benchmark.Name)).Any())
{
    Console.Error.WriteLine($"Name any of: {string.Join(", ", benchmarks.Select(benchmark => benchmark.Name))}.");
    return 2;
}

Console.WriteLine(
    Invariant(
        $"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier}, .NET {Environment.Version}"
    )
);
foreach ((string _, Action run) in benchmarks.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    run();
}

return 0;

static void TimeBenchmark(string method)
{
    Measure.Command($"limbsim benchmark of {method}", repeats: 1, "benchmark", "--method", method);
    Measure.Command("The same with --quick", repeats: 1, "benchmark", "--method", method, "--quick");
}

static string[] Sweep(int runs) =>
    [
        "sweep",
        "noise",
        "--set",
        "methods=nmf,infomax",
        "--set",
        "scenario=six-drives",
        "--set",
        "vary.noise.recording_snr_db=[30]",
        "--set",
        Invariant($"replicates={runs / 5}"),
    ];
