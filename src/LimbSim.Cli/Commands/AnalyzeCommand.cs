using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>limbsim analyze.</summary>
internal sealed class AnalyzeCommand : LimbSimCommand
{
    // Past this, few of the files' reports would be opened, and each takes time and over a third of the space.
    private const int MostReportsUnasked = 20;

    private readonly Argument<string[]> files = new("file")
    {
        Description = "Recordings or dataset folders; several are joined, unless --each is given",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<bool> each = new("--each")
    {
        Description =
            "Analyses each file apart, or each recording in a folder, and writes results.csv and a page for them all. "
            + "NAME.events.csv beside a file gives its events",
    };
    private readonly Option<bool> reports = new("--reports")
    {
        Description = Invariant($"With --each, gives every file a report even if there are over {MostReportsUnasked}"),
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
        Add(each);
        Add(reports);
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
        AnalysisPlan plan = AnalysisRequest.PlanOf(given) with { Depth = depth };
        CheckReportsCanBeMade(call);
        RecordingSource[] sources = SourcesOf(call);
        ReadOptions options = reading.Read(call.Parsed) with
        {
            Channels = plan.Settings.Channels,
            AlsoKept = plan.Settings.Signed ?? [],
        };
        var analysis = new FileAnalysis(plan, given, options, call.Args);
        return call.Parsed.GetValue(each) ? RunEach(call, sources, analysis) : RunJoined(call, sources, analysis);
    }

    /// <summary>With no simulation to set, a key such as rank needs no "analysis." before it.</summary>
    private static Setting UnderScenarioKey(Setting setting)
    {
        bool isWhole = setting.Key == "seed" || setting.Key.Contains('.');
        return isWhole ? setting : setting with { Key = "analysis." + setting.Key };
    }

    /// <summary>The option's value for each recording; all null if it was not given.</summary>
    private static string?[] OneForEach(Invocation call, Option<string[]> option, int recordings)
    {
        string[] given = call.Parsed.GetValue(option) ?? [];
        if (given is [] or [RecordingSource.NoEvents])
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

    /// <summary>One file of events would otherwise cut every recording in a folder at the same times.</summary>
    private static void CheckPairsWithFiles(string[] paths, Option<string[]> option, string[] given)
    {
        if (given is [] or [RecordingSource.NoEvents])
        {
            return;
        }

        if (given.Length != paths.Length || paths.Any(RecordingSearch.IsFolderOfRecordings))
        {
            throw InputException.At(
                option.Name,
                $"with --each, name the recordings one by one, and give it once for each, in the same order. "
                    + $"Or leave it out, and put NAME.{option.Name.TrimStart('-')}.csv beside each recording."
            );
        }
    }

    private void CheckReportsCanBeMade(Invocation call)
    {
        if (call.Parsed.GetValue(reports) && !(call.Parsed.GetValue(each) && WantsReport(call)))
        {
            throw InputException.At(reports.Name, $"it goes with --each, and not with --no-report. Leave it out.");
        }
    }

    private Outcome RunJoined(Invocation call, RecordingSource[] sources, FileAnalysis analysis)
    {
        OutputFolder output = Output(call, RecordingSource.FilesBehind(sources));
        WarmUp.Start(analysis.Plan);
        FileAnalysis.Finished finished = analysis.Run(sources, call.Job);
        string written = output.Fill(folder => analysis.Write(folder, finished, call.Job));
        AnalysisResult result = finished.Result;
        return new(SummaryJson.Of(result), [ResultTables.Analysis(result)], result.AllWarnings, written);
    }

    private Outcome RunEach(Invocation call, RecordingSource[] named, FileAnalysis analysis)
    {
        var search = new RecordingSearch(named);
        BatchRunner.CheckHasRecordings(search, Wording.List(named.Select(source => source.RecordingPath)));
        OutputFolder output = Output(call, RecordingSource.FilesBehind(search.Recordings));
        if (search.Recordings.Length > MostReportsUnasked && !call.Parsed.GetValue(reports))
        {
            analysis = analysis with { Plan = analysis.Plan with { Depth = AnalysisDepth.Files } };
        }

        (Batch batch, string written) = output.FillAndKeep(folder =>
            analysis.EachInto(folder, search, WantsReport(call), call.Job)
        );
        return new(BatchFiles.Summary(batch), [BatchTables.OfFiles(batch)], BatchText.Warnings(batch), written);
    }

    private RecordingSource[] SourcesOf(Invocation call)
    {
        string[] paths = call.Parsed.GetRequiredValue(files);
        if (call.Parsed.GetValue(each))
        {
            CheckPairsWithFiles(paths, events, call.Parsed.GetValue(events) ?? []);
            CheckPairsWithFiles(paths, kinematics, call.Parsed.GetValue(kinematics) ?? []);
        }

        string?[] eventsPaths = OneForEach(call, events, paths.Length);
        string?[] kinematicsPaths = OneForEach(call, kinematics, paths.Length);
        return [.. paths.Select((path, i) => new RecordingSource(path, eventsPaths[i], kinematicsPaths[i]))];
    }
}
