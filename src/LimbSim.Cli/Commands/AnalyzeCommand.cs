using System.CommandLine;
using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>limbsim analyze.</summary>
internal sealed class AnalyzeCommand : LimbSimCommand
{
    private const string NoEvents = "none";

    private readonly Argument<string[]> files = new("file")
    {
        Description = "Recordings or dataset folders; several are joined",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string[]> events = new("--events")
    {
        HelpName = "FILE|none",
        Description = "Cycles or trials to cut, in place of a file's own; give it once for each recording",
    };
    private readonly Option<string[]> kinematics = new("--kinematics")
    {
        HelpName = "FILE",
        Description = "Movement on the same clock, for a recipe that needs it; likewise",
    };
    private readonly SettingOptions settings;
    private readonly ReadingOptions reading;

    public AnalyzeCommand()
        : base("analyze", "Finds the synergies and bursts in recordings")
    {
        Add(files);
        Add(events);
        Add(kinematics);
        settings = new(this, forAnalysis: true);
        reading = new(this, forRecordings: true);
        AddSharedOptions();
    }

    /// <summary>With a <paramref name="reportName"/>, the folder gets a report of its own.</summary>
    public static void Write(
        string folder,
        AnalysisResult result,
        RecipeFinding? finding,
        string? reportName,
        IEnumerable<string> inputs,
        double readS,
        Invocation call
    )
    {
        var watch = Stopwatch.StartNew();
        EstimateFolder.Write(folder, result, finding, call.Job.Cancellation);
        if (reportName is not null)
        {
            FitQuality[] fitsByRank = result.FitsByRank();
            call.Job.Stage("Drawing the report", () => AnalysisReport.Of(reportName, result, finding, fitsByRank))
                .Save(folder);
        }

        (double conditionS, double extractS, double burstsS) = result.Seconds;
        Manifest.Write(
            folder,
            call.Manifest(
                SettingsJson.Of(result.Plan.Settings),
                result.Plan.Seed,
                inputs,
                ("read", readS),
                ("condition", conditionS),
                ("extract", extractS),
                ("bursts", burstsS),
                ("write", watch.Elapsed.TotalSeconds)
            )
        );
    }

    protected override Outcome Run(Invocation call)
    {
        Setting[] given =
        [
            .. settings
                .Read(call.Parsed)
                .Select(setting =>
                    setting.Key == "seed" || setting.Key.Contains('.')
                        ? setting
                        : setting with
                        {
                            Key = "analysis." + setting.Key,
                        }
                ),
        ];
        AnalysisPlan plan = Setting.Placing(given, () => PlanFrom(given));
        string[] paths = call.Parsed.GetRequiredValue(files),
            eventPaths = OneForEach(call, events, paths.Length),
            kinematicsPaths = OneForEach(call, kinematics, paths.Length);
        ReadOptions options = reading.Read(call.Parsed) with { Channels = plan.Settings.Channels };
        string[] inputs =
        [
            .. paths.SelectMany(RecordingFile.FilesBehind),
            .. eventPaths.Except([NoEvents]),
            .. kinematicsPaths,
        ];
        OutputFolder output = Output(call, inputs);
        WarmUp.Start(plan);
        var watch = Stopwatch.StartNew();
        Recording[] recordings = call.Job.Map("Reading", paths.Length, i =>
        {
            Recording recording = RecordingFile.Read(paths[i], options);
            recording =
                kinematicsPaths.Length > 0
                    ? recording.WithKinematics(() => RecordingFile.ReadSeries(kinematicsPaths[i]))
                    : recording;
            return eventPaths.Length == 0 ? recording
                : eventPaths[i] == NoEvents ? recording.WithEvents([]).WithTrials([])
                : EventsFile.AddTo(recording, eventPaths[i], options);
        });
        double readS = watch.Elapsed.TotalSeconds;
        AnalysisResult result = Setting.Placing(given, () => Analyzer.Run(recordings, plan, call.Job))[0];
        RecipeFinding? finding = Setting.Placing(given, () => RecipeFinding.Of(result, call.Job));
        string name = Wording.List(
            paths.Select(path => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))))
        );
        string written = output.Fill(folder =>
            Write(folder, result, finding, WantsReport(call) ? name : null, inputs, readS, call)
        );
        return new(
            EstimateFolder.Summary(result, finding),
            [ResultTables.Analysis(result)],
            [.. result.Warnings, .. finding?.Warnings ?? []],
            written
        );
    }

    private static string[] OneForEach(Invocation call, Option<string[]> option, int recordings) =>
        call.Parsed.GetValue(option) switch
        {
            null or [] => [],
            [NoEvents] => [.. Enumerable.Repeat(NoEvents, recordings)],
            var given when given.Length == recordings => given,
            var given => throw InputException.At(
                option.Name,
                $"it is given {Wording.Count(given.Length, "time")} for {Wording.Count(recordings, "recording")}. Give it once for each, in the same order."
            ),
        };

    private static AnalysisPlan PlanFrom(Setting[] given)
    {
        AnalysisRequest request = SettingsBinder.Apply(new AnalysisRequest(), given);
        SettingKeys.CheckRanges(request);
        return AnalysisPlan.From(request.Analysis, request.Seed) is { Methods.Count: 1 } plan
            ? plan
            : throw InputException.ForKey(
                "analysis.methods",
                $"names several methods, and a result folder holds one. Run analyze once for each."
            );
    }

    /// <summary>The scenario keys that apply when there is no simulation.</summary>
    private sealed record AnalysisRequest : ISettings
    {
        [Within(0, long.MaxValue)]
        public long Seed { get; init; } = 1;

        public AnalysisSettings Analysis { get; init; } = new();
    }
}
