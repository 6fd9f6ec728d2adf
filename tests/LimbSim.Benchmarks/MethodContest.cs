using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>Each method's mean angle to the true weights, as a Markdown table. NMF and Infomax get the smoothing and scaling that suit them best in each row.</summary>
internal static class MethodContest
{
    private const int Rank = 6,
        Seeds = 3,
        FirstSeed = CaseFamily.FirstTestSeed + 10;

    private static readonly Recipe[] Variants =
    [
        .. from scaling in new[] { Normalization.UnitVariance, Normalization.None }
        from hz in new double?[] { null, 10, 5, 3, 2 }
        select Recipe.Auto with
        {
            LowPassHz = hz,
            Normalize = scaling,
        },
    ];

    public static void Run()
    {
        PulsedEnvelopes usual = new();
        Console.WriteLine(
            "| Condition | Plain NMF | Best NMF | Best Infomax | `nmf-gamma` | `pulse` | Given the drives | Fell back |\n| --- | --- | --- | --- | --- | --- | --- | --- |"
        );
        double[] gains =
        [
            Row("30% noise", usual.Draw),
            Row("60% noise", (usual with { Noise = 0.6 }).Draw),
            Row("Drives share 60% of their pulses", (usual with { Coupling = 0.6 }).Draw),
            Row("Baseline of 0.3", (usual with { Baseline = 0.3 }).Draw),
            Row("Gaussian pulses", (usual with { IsGaussian = true }).Draw),
            Row(
                "From raw EMG at 2 kHz",
                Simulated(
                    new()
                    {
                        Mode = SimulationMode.OpenLoop,
                        Muscles = new() { Tonic = 0.002 },
                    }
                )
            ),
            Row("Mean pause of 0.15 s", (usual with { PauseS = 0.15 }).Draw),
        ];
        Row("The closed-loop arm", Simulated(new()));
        Row("Slow smooth drives", (usual with { IsSmooth = true }).Draw);
        Row("Smooth gates on the arm", Simulated(new() { Pulses = new() { Shape = PulseShape.SmoothNoise } }));
        Row("Widths from 125 to 425 ms", (usual with { WidthJitterS = 0.15 }).Draw);
        Row(
            "Cross-talk of 20%",
            Simulated(
                new()
                {
                    Mode = SimulationMode.OpenLoop,
                    Recording = new() { Crosstalk = 0.2 },
                }
            )
        );
        Row("Additive noise", (usual with { Noise = 0, AddedNoise = 0.15, Baseline = 0.5 }).Draw);
        Row("The arm, recorded at 10 dB", Simulated(new() { Noise = new() { RecordingSnrDb = 10 } }));
        Console.WriteLine(
            Invariant(
                $"\nOver the first {gains.Length} rows, the better of NMF and Infomax errs {Math.Exp(gains.Average(Math.Log)):F1} times as much as pulse (geometric mean)."
            )
        );
    }

    /// <summary>Every way to part the real walking record's five cycles into two and three.</summary>
    public static void Halves()
    {
        const int cycles = 5,
            rank = 4;
        string folder = Path.Combine(
            Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data",
            "walking"
        );
        Recording walk = Formats.EventsFile.AddTo(
            Formats.RecordingFile.Read(Path.Combine(folder, "raw_emg.csv")),
            Path.Combine(folder, "cycles.csv")
        );
        int[] all = [.. Enumerable.Range(1, cycles)];
        int[][] pairs = [.. from first in all from second in all where first < second select new[] { first, second }];
        foreach (IExtractionMethod method in new IExtractionMethod[] { new Nmf(), new NmfGamma(), new PulseFit() })
        {
            Extraction Of(IEnumerable<int> part) =>
                method.Extract((Recipe.Santuz with { Cycles = string.Join(',', part) }).Apply(walk), rank);
            (Extraction First, Extraction Second)[] halves =
            [
                .. pairs.Select(pair => (Of(pair), Of(all.Except(pair)))),
            ];
            Spread angles = Spread.Of(halves, half =>
                Score.Of(new(half.First.NormalizedWeights), new(half.Second.NormalizedWeights)).WeightAngleDeg
            );
            Console.WriteLine(
                Invariant(
                    $"{method.Name}: {angles.Text("F1", "°")} between halves; pulses fitted in {halves.Sum(half => new[] { half.First, half.Second }.Count(each => each.OwnBursts is not null))} of {2 * halves.Length}"
                )
            );
        }
    }

    public static void PulseTime()
    {
        foreach (double durationS in new[] { 120.0, 1200 })
        {
            Envelopes envelopes = Recipe.Auto.Apply(Simulator.Run(new Scenario { DurationS = durationS }).Emg);
            Console.WriteLine(
                Invariant(
                    $"pulse on {durationS} s of 10 muscles: {Measure.Seconds(() => new PulseFit().Extract(envelopes, Rank), repeats: 3):F2} s"
                )
            );
        }
    }

    private static Func<int, (Recording, SynergySet)> Simulated(Scenario scenario) =>
        seed =>
            Simulator.Run(scenario with { Seed = seed, DurationS = 60 }) is var dataset
                ? (dataset.Emg, dataset.Truth)
                : default;

    private static double Row(string name, Func<int, (Recording Data, SynergySet Truth)> draw)
    {
        (double[] Nmf, double[] Infomax, double[] Ours, bool FellBack)[] runs = Workers.Map(Seeds, index =>
        {
            (Recording data, SynergySet truth) = draw(FirstSeed + index);
            double Angle(Extraction found) => Score.Of(found.Synergies, truth).WeightAngleDeg.Value;
            Envelopes plain = Recipe.Auto.Apply(data);
            Envelopes[] smoothed = [.. Variants.Select(recipe => recipe.Apply(data))];
            Extraction pulse = new PulseFit().Extract(plain, Rank);
            return (
                Array.ConvertAll(smoothed, each => Angle(new Nmf().Extract(each, Rank))),
                Array.ConvertAll(smoothed, each => Angle(new Infomax().Extract(each, Rank))),
                new[] { Angle(new NmfGamma().Extract(plain, Rank)), Angle(pulse), Angle(GivenDrives(plain, truth)) },
                pulse.OwnBursts is null
            );
        });
        double[] nmf = Means(runs.Select(run => run.Nmf)),
            infomax = Means(runs.Select(run => run.Infomax)),
            ours = Means(runs.Select(run => run.Ours));
        Console.WriteLine(
            Invariant(
                $"| {name} | {nmf[0]:F1} | {nmf.Min():F1} | {infomax.Min():F1} | {ours[0]:F2} | {ours[1]:F2} | {ours[2]:F2} | {runs.Count(run => run.FellBack)} of {Seeds} |"
            )
        );
        return Math.Min(nmf.Min(), infomax.Min()) / ours[1];
    }

    private static double[] Means(IEnumerable<double[]> runs) =>
        [.. Vectors.Transpose([.. runs]).Select(values => values.Average())];

    /// <summary>The limit: the same likelihood, fitted to the true drives.</summary>
    private static Extraction GivenDrives(Envelopes envelopes, SynergySet truth)
    {
        Recording known = envelopes.AreAmplitudesOfRawEmg
            ? new Recipe { LowPassHz = 10, ExpectsAmplitudes = true }
                .Apply(truth.Drives)
                .Data
            : truth.Drives;
        double[][] drives = Interpolation.OnClock(known, envelopes.Data.Clock).Rows;
        double[] level = Vectors.Shifted(new double[envelopes.MuscleCount], 0.1);
        var model = new GammaModel(
            BinnedEnvelopes.Of(envelopes.Data, 1).Unbinned(envelopes.Data),
            [.. drives.Select(_ => level)],
            drives,
            level,
            new double[level.Length],
            leavesOnlyNoise: true
        );
        for (int iteration = 0; iteration < 20; iteration++)
        {
            model.FitMuscles(envelopes.AreAmplitudesOfRawEmg);
        }

        return new(envelopes, model.ToComponents(envelopes.Data, drives));
    }
}
