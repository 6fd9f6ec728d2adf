using LimbSim.Cli;
using LimbSim.Tests;
using MathNet.Numerics.Statistics;

namespace LimbSim.Benchmarks;

/// <summary>Treats simulated recordings as real, and holds the twin's predicted error against the actual one.</summary>
internal static class TwinCalibration
{
    private const int Replicates = 8,
        FirstSeed = 201;

    public static void Run()
    {
        PulsedEnvelopes usual = new() { DurationS = 30 };
        Scenario arm = new() { DurationS = 30 },
            gait = Scenario.BuiltIn("gait");
        (string Name, Func<int, (Recording, SynergySet)> Draw)[] sources =
        [
            ("The arm", Simulated(arm)),
            ("The arm for 10 s", Simulated(arm with { DurationS = 10 })),
            ("The arm at 10 dB", Simulated(arm with { Noise = new() { RecordingSnrDb = 10 } })),
            ("The arm at 0 dB", Simulated(arm with { Noise = new() { RecordingSnrDb = 0 } })),
            ("The arm with 50% motor noise", Simulated(arm with { Noise = new() { SignalDependent = 0.5 } })),
            (
                "Broad synergies",
                Simulated(
                    arm with
                    {
                        Synergies = new() { Overlap = 0.4, DistinctnessDeg = 15 },
                    }
                )
            ),
            ("Smooth gates", Simulated(arm with { Pulses = new() { Shape = PulseShape.SmoothNoise } })),
            ("Cross-talk of 10%", Simulated(arm with { Recording = new() { Crosstalk = 0.1 } })),
            ("Gait", Simulated(gait with { Gait = gait.Gait with { SpeedsKmh = [3], SupportsPercent = [] } })),
            ("Envelopes, 10% noise", (usual with { Noise = 0.1 }).Draw),
            ("Envelopes, 60% noise", (usual with { Noise = 0.6 }).Draw),
            ("Envelopes, coupled drives", (usual with { Coupling = 0.8 }).Draw),
            ("Envelopes, high baseline", (usual with { Baseline = 0.3 }).Draw),
            ("Envelopes, slow drives", (usual with { IsSmooth = true }).Draw),
        ];
        string[] methods = ["nmf", "infomax", "pulse"];
        Console.WriteLine(
            $"| Predicted / actual, degrees | {string.Join(" | ", methods)} |\n| --- |{string.Concat(methods.Select(_ => " --- |"))}"
        );
        (double Predicted, double Actual)[] cases =
        [
            .. sources.SelectMany(
                (source, row) =>
                {
                    (double Predicted, double Actual)[] cells =
                    [
                        .. methods.Select(
                            (method, column) => Case(source.Draw(FirstSeed + (row * methods.Length) + column), method)
                        ),
                    ];
                    Console.WriteLine(
                        $"| {source.Name} | {string.Join(" | ", cells.Select(cell => Invariant($"{cell.Predicted:F1} / {cell.Actual:F1}")))} |"
                    );
                    return cells;
                }
            ),
        ];
        int close = cases.Count(each => each.Predicted / each.Actual is > 0.5 and < 2);
        Console.WriteLine(
            Invariant(
                $"\nWithin a factor of 2 in {close} of {cases.Length} cases; Spearman's correlation {Correlation.Spearman(cases.Select(each => each.Predicted), cases.Select(each => each.Actual)):F2}."
            )
        );
    }

    private static Func<int, (Recording, SynergySet)> Simulated(Scenario scenario) =>
        seed =>
            Simulator.Run(scenario with { Seed = seed }) is var dataset
                ? (dataset.Emg.WithTrials([]), dataset.Truth)
                : default;

    private static (double Predicted, double Actual) Case((Recording Data, SynergySet Truth) drawn, string method)
    {
        using var scratch = new ScratchFolder();
        (string file, string output) = (scratch.At("emg.csv"), scratch.At("result"));
        RecordingFile.Write(file, drawn.Data);
        App.Run(
            [
                "analyze",
                file,
                "--method",
                method,
                "--rank",
                Invariant($"{drawn.Truth.Rank}"),
                "--no-report",
                "--quiet",
                "--out",
                output,
            ],
            new(TextWriter.Null, TextWriter.Null),
            default
        );
        StoredResult result = StoredResult.Read(output);
        return (
            new TwinTrials(
                result,
                TwinBuilder.Of(result, 1, Job.Unwatched),
                Replicates,
                Job.Unwatched
            ).ExpectedAngleDeg,
            Score.Of(result.Synergies, drawn.Truth).WeightAngleDeg.Value
        );
    }
}
