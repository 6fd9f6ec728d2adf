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
        Array.ForEach<Option>([shard, merge, allowExternal], Add);
        slurm = new(this);
        settings = new(this, forAnalysis: false);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        ParseResult parsed = call.Parsed;
        Shard? part = parsed.GetValue(shard) is not { } text
            ? null
            : Shard.Parse(text)
                ?? throw InputException.At(
                    $"--shard {text}",
                    $"this is not I/N with I from 0 to N − 1 and N at most {Shard.MostCount}. Write it as in 0/4."
                );
        bool merges = parsed.GetValue(merge);
        Study study = StudyReader.Find(parsed.GetRequiredValue(studyName), settings.Read(parsed));
        SlurmRequest? request = slurm.Read(parsed, study.RunCount, ChosenThreads(call));
        if (new[] { part is not null, merges, request is not null }.Count(chosen => chosen) > 1)
        {
            throw InputException.At(Name, $"--shard, --merge and --slurm are separate steps. Give one of them.");
        }

        study.CheckMayRun(merges || parsed.GetValue(allowExternal));
        (string? chosen, bool mayReplace) = Destination(call);
        string path = chosen ?? SweepFolder.DefaultFor(study);
        if (merges && !SweepFolder.IsAt(path))
        {
            throw InputException.At(path, $"no shard has run here. Give --merge the same --out as the shards.");
        }

        var sweep = new SweepFolder(path, study, mayReplace && !merges);
        if (request is not null)
        {
            return Submit(call, study, sweep, request);
        }

        var watch = Stopwatch.StartNew();
        int done = merges ? 0 : sweep.Run(part ?? Shard.Whole, call.Job);
        JsonObject counts = new() { ["runs"] = study.RunCount, ["runs_done_now"] = done };
        return part is null
            ? Finish(call, study, sweep, counts, watch.Elapsed.TotalSeconds)
            : new(
                counts,
                [
                    new(
                        ["Shard", "Runs done now"],
                        [
                            [part.Value.ToString(), Table.Cell(done, "F0")],
                        ]
                    ),
                ],
                [],
                path
            );
    }

    private Outcome Submit(Invocation call, Study study, SweepFolder sweep, SlurmRequest request)
    {
        string[] program =
            Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "limbsim"
                ? [Environment.ProcessPath!]
                : [Environment.ProcessPath ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "limbsim.dll")];
        string[] command =
        [
            .. program,
            Name,
            call.Parsed.GetRequiredValue(studyName),
            "--out",
            Path.GetFullPath(sweep.Path),
            .. settings.AsArguments(call.Parsed),
            .. call.Parsed.GetValue(allowExternal) ? [allowExternal.Name] : Array.Empty<string>(),
            .. WantsReport(call) ? Array.Empty<string>() : ["--no-report"],
        ];
        (string array, string mergeJob) = Slurm.Submit(sweep, study.Name, command, request, call.Job.Cancellation);
        return new(
            new()
            {
                ["runs"] = study.RunCount,
                ["shards"] = request.Shards,
                ["array_job"] = array,
                ["merge_job"] = mergeJob,
            },
            [
                new(
                    ["Submitted to Slurm", "Job"],
                    [
                        [Wording.Count(request.Shards, "shard"), array],
                        ["The merge, after them", mergeJob],
                    ]
                ),
            ],
            [],
            sweep.Path
        );
    }

    private Outcome Finish(Invocation call, Study study, SweepFolder sweep, JsonObject counts, double runS)
    {
        sweep.CheckComplete();
        StudyOutcome? outcome = null;
        new OutputFolder(sweep.Path, Name, mayReplace: true, []).Fill(folder =>
        {
            outcome = SweepFiles.Write(folder, study, sweep);
            if (WantsReport(call))
            {
                StudyReport.Save(folder, outcome, StudyExhibits.Importances(outcome, call.Job));
            }

            Manifest.Write(
                folder,
                call.Manifest(
                    SettingsJson.Of(study.Settings),
                    study.FirstSeed,
                    new[] { study.Path, study.Base.Path }.OfType<string>(),
                    ("run", runS)
                )
            );
        });
        (counts["failed_rows"], counts["metric"]) = (outcome!.FailureCount, outcome.Metric.Key);
        counts["ranking"] = Json.Array(
            outcome
                .Ranking()
                .Select(standing => new JsonObject
                {
                    ["method"] = standing.Method,
                    ["mean"] = Json.Number(standing.Mean.Mean),
                    ["from_best"] = Json.Number(standing.FromBest.Mean),
                    ["share_at_bar"] = standing.ShareAtBar,
                })
        );
        return new(
            counts,
            [StudyReport.Ranking(outcome)],
            [
                .. outcome
                    .Reasons.Take(5)
                    .Select(reason =>
                        $"{Wording.Count(reason.Value.Count, "row")} of {reason.Key.Method} {reason.Value.Example}"
                    ),
            ],
            sweep.Path
        );
    }
}
