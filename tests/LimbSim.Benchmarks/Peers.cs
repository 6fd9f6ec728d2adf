using System.Diagnostics;
using System.Text.Json.Nodes;

namespace LimbSim.Benchmarks;

/// <summary>LimbSim and its peers in turn, on the same numbers and cores. Ours is a cold process, timed by its manifest; a peer's time is that of its fit alone.</summary>
internal static class Peers
{
    public const int PaperSamples = 262_144;

    private const double RateHz = 250;

    public static void Run()
    {
        Console.WriteLine(
            "| Work | LimbSim, s | Peer | Peer, s | Ratio | Our fit | Its fit |\n| --- | --- | --- | --- | --- | --- | --- |"
        );
        using var scratch = new ScratchFolder();
        (string Path, SynergySet Truth) six = Data(scratch, 10, 6, PaperSamples),
            ten = Data(scratch, 10, 10, PaperSamples);
        Row("NMF, rank 6", scratch, six, 6, ["--method", "nmf"], Peer("nmf", scratch, six.Path, 6));
        foreach (
            (string sources, (string Path, SynergySet Truth) data) in new[] { ("10 sources", ten), ("6 sources", six) }
        )
        {
            (JsonNode, SynergySet) mne = Peer("infomax", scratch, data.Path, 10);
            Row($"Infomax, 10 components of {sources}", scratch, data, 10, ["--method", "infomax"], mne);
            Row(
                "The same, with MNE's logistic density",
                scratch,
                data,
                10,
                ["--method", "infomax", "--density", "logistic"],
                mne
            );
            Row(
                $"FastICA, 10 components of {sources}",
                scratch,
                data,
                10,
                ["--method", "fastica"],
                Peer("fastica", scratch, data.Path, 10)
            );
        }
    }

    public static void Scaling()
    {
        Console.WriteLine(
            "| Channels × samples | NMF, rank 6 | Infomax, rank 6 | FastICA, rank 6 |\n| --- | --- | --- | --- |"
        );
        foreach (
            (int channels, int samples) in new[] { (10, PaperSamples), (10, 10 * PaperSamples), (64, PaperSamples) }
        )
        {
            using var scratch = new ScratchFolder();
            string path = Data(scratch, channels, 6, samples).Path;
            IEnumerable<string> cells = new[] { "nmf", "infomax", "fastica" }.Select(method =>
                Ours(scratch, path, 6, ["--method", method], repeats: 1) is var (seconds, bytes)
                    ? Invariant($"{seconds:F2} s, {bytes / 1e6:F0} MB")
                    : ""
            );
            Console.WriteLine(Invariant($"| {channels} × {samples:N0} | {string.Join(" | ", cells)} |"));
        }
    }

    /// <summary>Hart and Giszter's envelopes of simulated EMG, in pieces of the paper's length so that the raw signals fit in memory.</summary>
    private static (string Path, SynergySet Truth) Data(ScratchFolder scratch, int channels, int sources, int samples)
    {
        Scenario scenario = new()
        {
            Mode = SimulationMode.OpenLoop,
            DurationS = PaperSamples / RateHz,
            Muscles = new() { Count = channels },
            Synergies = new()
            {
                Count = sources,
                Seed = 1,
                DistinctnessDeg = 15,
            },
        };
        Recipe recipe = Recipe.HartGiszter with { RemoveInactivity = false, Normalize = Normalization.None };
        (Recording Data, SynergyWeights Weights)[] pieces =
        [
            .. Enumerable
                .Range(1, samples / PaperSamples)
                .Select(seed =>
                    Simulator.Run(
                        scenario with
                        {
                            Seed = seed,
                            Recording = new() { GainSpread = 0 },
                        }
                    )
                        is var dataset
                        ? (recipe.Apply(dataset.Emg).Data, dataset.Truth.Weights)
                        : default
                ),
        ];
        string path = scratch.At(Invariant($"{sources}.npz"));
        RecordingFile.Write(
            path,
            new(
                pieces[0].Data.Channels,
                [
                    .. Enumerable
                        .Range(0, channels)
                        .Select(channel => pieces.SelectMany(piece => piece.Data.Rows[channel]).ToArray()),
                ],
                Clock.Even(samples, RateHz)
            )
        );
        return (path, new(pieces[0].Weights));
    }

    private static (double Seconds, long Bytes) Ours(
        ScratchFolder scratch,
        string path,
        int rank,
        string[] options,
        int repeats
    )
    {
        (double Seconds, long Bytes)[] runs =
        [
            .. Enumerable
                .Range(0, repeats)
                .Select(_ =>
                {
                    long bytes = Measure
                        .Once([
                            "analyze",
                            path,
                            "--recipe",
                            "none",
                            "--rank",
                            Invariant($"{rank}"),
                            "--restarts",
                            "1",
                            "--no-report",
                            "--force",
                            "--out",
                            scratch.At("ours"),
                            .. options,
                        ])
                        .Bytes;
                    return ((double)Json.Read(scratch.At("ours/manifest.json"))["seconds"]["extract"], bytes);
                }),
        ];
        return (Stats.Median([.. runs.Select(run => run.Seconds)]), runs.Max(run => run.Bytes));
    }

    private static (JsonNode Report, SynergySet Found) Peer(string name, ScratchFolder scratch, string path, int rank)
    {
        string python = Environment.GetEnvironmentVariable("LIMBSIM_PYTHON") ?? "/usr/bin/python3",
            weights = scratch.At("peer.csv");
        using var process = Process.Start(
            new ProcessStartInfo(
                python,
                [Path.Combine(AppContext.BaseDirectory, "peers.py"), name, path, Invariant($"{rank}"), weights]
            )
            {
                RedirectStandardOutput = true,
            }
        );
        JsonNode report = JsonNode.Parse(process.StandardOutput.ReadToEnd());
        report["name"] = $"{(name == "infomax" ? "MNE" : "scikit-learn")} {report["version"]}, {report["blas"]}";
        return (report, SynergyFolder.Read(weights));
    }

    private static void Row(
        string work,
        ScratchFolder scratch,
        (string Path, SynergySet Truth) data,
        int rank,
        string[] options,
        (JsonNode Report, SynergySet Found) peer
    )
    {
        double seconds = Ours(scratch, data.Path, rank, options, repeats: 5).Seconds,
            peerSeconds = (double)peer.Report["seconds"];
        double power = RecordingFile.Read(data.Path).Rows.Sum(row => Vectors.Dot(row, row)),
            residual = power * (1 - (double)Json.Read(scratch.At("ours/summary.json"))["vaf"]);
        SynergySet found = SynergyFolder.Read(scratch.At("ours/weights.csv"));
        string Angle(SynergySet estimate) => Invariant($"{Score.Of(estimate, data.Truth).WeightAngleDeg:F2}°");
        (string ours, string theirs) = (double?)peer.Report["residual"] is { } peerResidual
            ? (
                Invariant($"residual {residual:F3}, {Angle(found)}"),
                Invariant($"{peerResidual:F3}, {Angle(peer.Found)}")
            )
            : (Angle(found), Angle(peer.Found));
        Console.WriteLine(
            Invariant(
                $"| {work} | {seconds:F3} | {peer.Report["name"]} | {peerSeconds:F2} | {peerSeconds / seconds:F1} | {ours} | {theirs} |"
            )
        );
    }
}
