using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim twin.</summary>
internal sealed class TwinCommand : LimbSimCommand
{
    private readonly Argument<string> result = new("result") { Description = "A folder that analyze wrote" };
    private readonly Option<string> replicates = new("--replicates")
    {
        HelpName = "N",
        Description = Invariant($"The simulated recordings to analyse; {Twin.UsualReplicates} by default"),
    };
    private readonly Option<string> resamples = new("--resamples")
    {
        HelpName = "N",
        Description = Invariant($"The bootstrap's draws from the real envelopes; {Twin.UsualResamples} by default"),
    };
    private readonly Option<string> seed = new("--seed") { HelpName = "N", Description = "Fixes every random stream" };

    public TwinCommand()
        : base("twin", "Says how far a result on real data can be trusted")
    {
        Add(result);
        Add(replicates);
        Add(resamples);
        Add(seed);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string folder = call.Parsed.GetRequiredValue(result);
        int replicateCount = ReadRunCount(call, replicates) ?? Twin.UsualReplicates;
        int resampleCount = ReadRunCount(call, resamples) ?? Twin.UsualResamples;
        int chosenSeed = StrictNumber.Whole(call.Parsed, seed, 0, int.MaxValue) ?? 1;
        StoredResult stored = StoredResult.Read(folder);
        string[] inputs = StoredResult.FilesBehind(folder);
        OutputFolder output = Output(call, inputs);
        var watch = Stopwatch.StartNew();
        var twin = new Twin(stored, replicateCount, resampleCount, chosenSeed, call.Job);
        string written = output.Fill(Write);
        return new(TwinFolder.Summary(twin), [TwinReport.Summary(twin)], twin.Warnings, written);

        void Write(string staging)
        {
            twin.Save(staging);
            if (WantsReport(call))
            {
                Report.Of(twin).Save(staging);
            }

            JsonObject settings = new() { ["replicates"] = replicateCount, ["resamples"] = resampleCount };
            Manifest.Write(staging, call.Manifest(settings, chosenSeed, inputs, ("twin", watch.Elapsed.TotalSeconds)));
        }
    }

    private static int? ReadRunCount(Invocation call, Option<string> option) =>
        StrictNumber.Whole(call.Parsed, option, Twin.LeastRuns, Twin.MostRuns);
}
