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

    protected override Outcome Run(Invocation call)
    {
        Setting[] given = [.. settings.Read(call.Parsed).Select(UnderScenarioKey)];
        AnalysisDepth depth = WantsReport(call) ? AnalysisDepth.Report : AnalysisDepth.Files;
        AnalysisPlan plan = Setting.Placing(given, () => PlanFrom(given)) with { Depth = depth };
        Source[] sources = SourcesOf(call);
        ReadOptions options = reading.Read(call.Parsed) with
        {
            Channels = plan.Settings.Channels,
            AlsoKept = plan.Settings.Signed ?? [],
        };
        var provenance = new Provenance(call.Args, FilesBehind(sources));
        OutputFolder output = Output(call, provenance.Inputs);
        WarmUp.Start(plan);

        var watch = Stopwatch.StartNew();
        Recording[] recordings = call.Job.Map("Reading", sources.Length, i => sources[i].Read(options));
        double readS = watch.Elapsed.TotalSeconds;
        AnalysisResult result = Setting.Placing(given, () => Analyzer.Run(recordings, plan, call.Job))[0];

        string name = Wording.List(sources.Select(source => source.Name));
        Action<string>? addReport = WantsReport(call) ? AddReport : null;
        string written = output.Fill(folder =>
            EstimateFolder.Write(folder, result, provenance, readS, call.Job, addReport)
        );
        return new(SummaryJson.Of(result), [ResultTables.Analysis(result)], result.AllWarnings, written);

        void AddReport(string folder) => Report.OfFinished(name, result, call.Job).Save(folder);
    }

    /// <summary>With no simulation to set, a key such as rank needs no "analysis." before it.</summary>
    private static Setting UnderScenarioKey(Setting setting)
    {
        bool isWhole = setting.Key == "seed" || setting.Key.Contains('.');
        return isWhole ? setting : setting with { Key = "analysis." + setting.Key };
    }

    private static AnalysisPlan PlanFrom(Setting[] given)
    {
        AnalysisRequest request = SettingsBinder.Apply(new AnalysisRequest(), given);
        SettingKeys.CheckRanges(request);
        AnalysisPlan plan = AnalysisPlan.From(request.Analysis, request.Seed);
        if (plan.Methods.Count > 1)
        {
            throw InputException.ForKey(
                "analysis.methods",
                $"names several methods, and a result folder holds one. Run analyze once for each."
            );
        }

        return plan;
    }

    private static string[] FilesBehind(Source[] sources)
    {
        IEnumerable<string> ofRecordings = sources.SelectMany(source =>
            RecordingFile.FilesBehind(source.RecordingPath)
        );
        IEnumerable<string> ofEvents = sources.Select(source => source.EventsPath).OfType<string>().Except([NoEvents]);
        IEnumerable<string> ofKinematics = sources.Select(source => source.KinematicsPath).OfType<string>();
        return [.. ofRecordings, .. ofEvents, .. ofKinematics];
    }

    /// <summary>The option's value for each recording; all null if it was not given.</summary>
    private static string?[] OneForEach(Invocation call, Option<string[]> option, int recordings)
    {
        string[] given = call.Parsed.GetValue(option) ?? [];
        if (given is [] or [NoEvents])
        {
            return [.. Enumerable.Repeat(given.FirstOrDefault(), recordings)];
        }

        if (given.Length != recordings)
        {
            throw InputException.At(
                option.Name,
                $"it is given {Wording.Count(given.Length, "time")} for {Wording.Count(recordings, "recording")}. "
                    + $"Give it once for each, in the same order."
            );
        }

        return given;
    }

    private Source[] SourcesOf(Invocation call)
    {
        string[] paths = call.Parsed.GetRequiredValue(files);
        string?[] eventsPaths = OneForEach(call, events, paths.Length);
        string?[] kinematicsPaths = OneForEach(call, kinematics, paths.Length);
        return [.. paths.Select((path, i) => new Source(path, eventsPaths[i], kinematicsPaths[i]))];
    }

    /// <summary>A recording's file, and any files that were named to go with it.</summary>
    private sealed record Source(string RecordingPath, string? EventsPath, string? KinematicsPath)
    {
        public string Name => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(RecordingPath)));

        public Recording Read(ReadOptions options)
        {
            Recording recording = RecordingFile.Read(RecordingPath, options);
            if (KinematicsPath is not null)
            {
                recording = recording.WithKinematics(() => RecordingFile.ReadSeries(KinematicsPath));
            }

            return EventsPath switch
            {
                null => recording,
                NoEvents => recording.WithEvents([]).WithTrials([]),
                _ => EventsFile.AddTo(recording, EventsPath, options),
            };
        }
    }

    /// <summary>The scenario keys that apply when there is no simulation.</summary>
    private sealed record AnalysisRequest : ISettings
    {
        [Within(0, long.MaxValue)]
        public long Seed { get; init; } = 1;

        public AnalysisSettings Analysis { get; init; } = new();
    }
}
