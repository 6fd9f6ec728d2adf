using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim sweep.</summary>
internal sealed class SweepCommand : LimbSimCommand
{
    private readonly Argument<string> studyName = new("study") { Description = "A built-in name or a TOML file" };
    private readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Does only part I of N, with I from 0; give every part the same --out",
    };
    private readonly Option<bool> merge = new("--merge")
    {
        Description = "Runs nothing, and writes the results of the shards in --out",
    };
    private readonly Option<bool> allowExternal = new("--allow-external")
    {
        Description = "Lets the study run the programs that it names",
    };
    private readonly SlurmOptions slurm;
    private readonly SettingOptions settings;

    public SweepCommand()
        : base("sweep", "Runs a grid or hypercube of scenarios, and says where each method breaks")
    {
        Add(studyName);
        Add(shard);
        Add(merge);
        Add(allowExternal);
        slurm = new(this);
        settings = new(this, forAnalysis: false);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        ParseResult parsed = call.Parsed;
        Shard? part = ReadShard(parsed.GetValue(shard));
        bool merges = parsed.GetValue(merge);
        StudyDesign design = StudyReader.Find(
            parsed.GetRequiredValue(studyName),
            settings.Read(parsed),
            call.Job.Cancellation
        );
        SlurmRequest? request = slurm.Read(parsed, design.RunCount, ChosenThreads(call));
        bool[] steps = [part is not null, merges, request is not null];
        if (steps.Count(isChosen => isChosen) > 1)
        {
            throw InputException.At(Name, $"--shard, --merge and --slurm are separate steps. Give one of them.");
        }

        design.CheckMayRun(merges || parsed.GetValue(allowExternal));
        SweepFolder folder = ClaimFolder(call, design, merges);
        if (request is not null)
        {
            return Submit(call, folder, request);
        }

        if (part is not null)
        {
            return RunShard(call, folder, part.Value);
        }

        var watch = Stopwatch.StartNew();
        int runsDoneNow = merges ? 0 : folder.Run(Shard.Whole, call.Job);
        return Finish(call, folder, runsDoneNow, watch.Elapsed.TotalSeconds);
    }

    private static Shard? ReadShard(string? text)
    {
        if (text is null)
        {
            return null;
        }

        return Shard.Parse(text)
            ?? throw InputException.At(
                $"--shard {text}",
                $"this is not I/N with I from 0 to N − 1 and N at most {Shard.MostCount}. Write it as in 0/4."
            );
    }

    private static Outcome RunShard(Invocation call, SweepFolder folder, Shard part)
    {
        int runsDoneNow = folder.Run(part, call.Job);
        string[] row = [part.ToString(), Table.Cell(runsDoneNow, "F0")];
        var table = new Table(["Shard", "Runs done now"], [row]);
        return new(Counts(folder, runsDoneNow), [table], [], folder.Location);
    }

    private static JsonObject Counts(SweepFolder folder, int runsDoneNow) =>
        new() { ["runs"] = folder.Design.RunCount, ["runs_done_now"] = runsDoneNow };

    private static JsonObject JsonOf(MethodStanding standing) =>
        new()
        {
            ["method"] = standing.Method,
            ["mean"] = Json.Number(standing.Mean),
            ["from_best"] = Json.Number(standing.FromBest.Mean),
            ["share_at_bar"] = standing.ShareAtBar,
            ["worst"] = Json.Number(standing.Worst),
            ["scenario"] = standing.Scenario,
            ["metric"] = standing.Metric,
        };

    /// <summary>How to start this same LimbSim, whether it is an installed tool or a library run by dotnet.</summary>
    private static string[] OwnProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "limbsim"
            ? [Environment.ProcessPath!]
            : [Environment.ProcessPath ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "limbsim.dll")];

    /// <summary>A merge only reads the runs, so it never discards any.</summary>
    private SweepFolder ClaimFolder(Invocation call, StudyDesign design, bool merges)
    {
        (string? chosen, bool mayReplace) = Destination(call);
        string location = chosen ?? SweepFolder.DefaultFor(design);
        if (merges && !SweepFolder.IsAt(location))
        {
            throw InputException.At(location, $"no shard has run here. Give --merge the same --out as the shards.");
        }

        return new(location, design, mayReplace && !merges);
    }

    private Outcome Submit(Invocation call, SweepFolder folder, SlurmRequest wanted)
    {
        int mostShards = ArrayLimit.OfCluster(call.Job.Cancellation);
        if (mostShards == 0)
        {
            throw new RunFailedException(
                "this cluster takes no job arrays. Submit each --shard I/N as a job of its own, and then --merge."
            );
        }

        SlurmRequest request = wanted with { Shards = Math.Min(wanted.Shards, mostShards) };
        string fewerShards = Invariant(
            $"This cluster takes at most {mostShards} tasks in an array, so the runs were dealt out to that many "
                + $"shards, and not {wanted.Shards}. Each takes longer, so check that --time allows for it."
        );
        var cluster = new Slurm(folder, CommandForCluster(call, folder), request);
        (string arrayJob, string mergeJob) = cluster.Submit(call.Job.Cancellation);
        JsonObject json = new()
        {
            ["runs"] = folder.Design.RunCount,
            ["shards"] = request.Shards,
            ["array_job"] = arrayJob,
            ["merge_job"] = mergeJob,
        };
        string[][] rows =
        [
            [Wording.Count(request.Shards, "shard"), arrayJob],
            ["The merge, after them", mergeJob],
        ];
        string[] warnings = request == wanted ? [] : [fewerShards];
        return new(json, [new(["Submitted to Slurm", "Job"], rows)], warnings, folder.Location);
    }

    private string[] CommandForCluster(Invocation call, SweepFolder folder)
    {
        List<string> command = [.. OwnProgram(), Name, call.Parsed.GetRequiredValue(studyName)];
        command.AddRange(["--out", Path.GetFullPath(folder.Location), .. settings.AsArguments(call.Parsed)]);
        if (call.Parsed.GetValue(allowExternal))
        {
            command.Add(allowExternal.Name);
        }

        if (!WantsReport(call))
        {
            command.Add("--no-report");
        }

        return [.. command];
    }

    private Outcome Finish(Invocation call, SweepFolder folder, int runsDoneNow, double runS)
    {
        StudyDesign design = folder.Design;
        var sweep = new Sweep(folder, runsDoneNow, measuresSensitivity: WantsReport(call), call.Job);
        sweep.Save(AddReportAndManifest);

        JsonObject json = Counts(folder, runsDoneNow);
        json["failed_rows"] = sweep.FailureCount;
        json["metric"] = sweep.Metric;
        json["ranking"] = Json.Array(sweep.Ranking.Select(JsonOf));
        json["standings"] = Json.Array(sweep.Standings.Select(JsonOf));
        return new(json, [.. sweep.Contests.Select(StudyTableText.Ranking)], sweep.Warnings, folder.Location);

        void AddReportAndManifest(string staging)
        {
            if (WantsReport(call))
            {
                Report.Of(sweep).Save(staging);
            }

            JsonNode used = SweepSettings.AsJson(design);
            Manifest.Write(staging, call.Manifest(used, design.FirstSeed, design.Inputs, ("run", runS)));
        }
    }
}
