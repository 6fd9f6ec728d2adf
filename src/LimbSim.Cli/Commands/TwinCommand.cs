using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim twin.</summary>
internal sealed class TwinCommand : LimbSimCommand
{
    private const int UsualReplicates = 40,
        UsualResamples = 200,
        MostRuns = 10_000;

    private readonly Argument<string> result = new("result") { Description = "A folder that analyze wrote" };
    private readonly Option<string> replicates = new("--replicates")
    {
        HelpName = "N",
        Description = Invariant($"The simulated recordings to analyse; {UsualReplicates} by default"),
    };
    private readonly Option<string> resamples = new("--resamples")
    {
        HelpName = "N",
        Description = Invariant($"The bootstrap's draws from the real envelopes; {UsualResamples} by default"),
    };
    private readonly Option<string> seed = new("--seed") { HelpName = "N", Description = "Fixes every random stream" };

    public TwinCommand()
        : base("twin", "Says how far a result on real data can be trusted")
    {
        Add(result);
        Array.ForEach([replicates, resamples, seed], Add);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string folder = call.Parsed.GetRequiredValue(result);
        int replicateCount = StrictNumber.Whole(call.Parsed, replicates, 2, MostRuns) ?? UsualReplicates,
            resampleCount = StrictNumber.Whole(call.Parsed, resamples, 2, MostRuns) ?? UsualResamples;
        int chosenSeed = StrictNumber.Whole(call.Parsed, seed, 0, int.MaxValue) ?? 1;
        StoredResult stored = StoredResult.Read(folder);
        OutputFolder output = Output(call, StoredResult.FilesBehind(folder));
        var watch = Stopwatch.StartNew();
        var twin = new Twin(stored, replicateCount, resampleCount, chosenSeed, call.Job);
        string written = output.Fill(staging =>
        {
            TwinFolder.Write(staging, twin);
            if (WantsReport(call))
            {
                TwinReport
                    .Of(Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))), twin)
                    .Save(staging);
            }

            JsonObject settings = new() { ["replicates"] = replicateCount, ["resamples"] = resampleCount };
            Manifest.Write(
                staging,
                call.Manifest(
                    settings,
                    chosenSeed,
                    StoredResult.FilesBehind(folder),
                    ("twin", watch.Elapsed.TotalSeconds)
                )
            );
        });
        return new(TwinFolder.Summary(twin), [TwinReport.Summary(twin)], twin.Warnings(), written);
    }
}
