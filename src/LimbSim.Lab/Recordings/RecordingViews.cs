using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>The steps of looking at an uploaded recording, each by the calls that the command makes.</summary>
internal sealed class RecordingViews(Uploads uploads)
{
    private const int MostEventsListed = 12;
    private const double LeastShownS = 0.05;
    private const double MostShownS = 60;

    // Two tabs may each be looking at a file.
    private readonly Recent<Recording> recordings = new(most: 2);
    private readonly Recent<Envelopes> envelopes = new(most: 2);

    /// <summary>What <c>limbsim inspect</c> shows.</summary>
    public JsonObject Contents(RecordingRequest request, Job job)
    {
        Inspection found = job.Stage("Reading", () =>
            Inspection.Of(uploads.Find(request.Upload).Path, request.Reading)
        );
        return new()
        {
            ["format"] = found.Format,
            ["sheets"] = Json.Array(found.Sheet is null ? [] : found.OtherSheets.Prepend(found.Sheet)),
            ["channels"] = Json.Array(found.Channels.Select(ChannelOf)),
            ["faults"] = Json.Array(found.Warnings.Select(uploads.WithoutFolders)),
        };
    }

    /// <summary>A stretch of the raw signal under its envelope, and the events that cut it.</summary>
    public JsonObject Signal(RecordingRequest request, Job job)
    {
        AnalysisPlan plan = AnalysisRequest.PlanOf(request.Settings) with { Depth = AnalysisDepth.Scores };
        Recording recording = Read(request, plan);

        // The whole record is shown, though the analysis may take only its cycles.
        Recording whole = recording.WithEvents([]).WithTrials([]);
        Recording[] shown = [plan.Recipe.OwnShaping is null && plan.Recipe.Cycles is null ? whole : recording];
        string key = request.Upload + request.Events + CommandLine.Of(request.Arguments(uploads));
        Envelopes Condition() => Analyzer.Condition(shown, plan, job);
        Envelopes filtered = envelopes.Get(key, () => Setting.Placing(request.Settings, Condition));

        Clock clock = filtered.Data.Clock;
        double spanS = clock.EndS - clock.StartS;
        double lengthS = Math.Min(spanS, Math.Clamp(request.LengthS, LeastShownS, MostShownS));
        double fromS = clock.StartS + Math.Clamp(request.FromS, 0, spanS - lengthS);
        return new()
        {
            ["figure"] = Html.Of(SignalsFigure.Draw(filtered, clock.IsInSeconds ? (fromS, fromS + lengthS) : null)),
            ["steps"] =
                filtered.Steps.Count > 0
                    ? $"The signals were {string.Join("; ", filtered.Steps)}."
                    : "The signals were used as they are.",
            ["spanS"] = clock.IsInSeconds ? spanS : null,
            ["events"] = EventsText(recording),
        };
    }

    public JsonObject Synergies(RecordingRequest request, Job job)
    {
        AnalysisResult result = Analyze(request, AnalysisDepth.Report, job);
        Recording drives = result.Synergies.Drives!;
        Figure ofDrives = result.Envelopes.PointsPerCycle is { } points
            ? DrivesFigure.DrawCycles("cycles", drives, points)
            : DrivesFigure.Draw(
                "drives",
                drives,
                null,
                SynergyColumn.Of(result.Synergies, null, null),
                "How active each synergy is, at the start of the record."
            );
        (Figure curve, double[] rankXs) = RankFigure.DrawWithPlaces(
            [("", result.Extras.FitsByRank, result.RankChoice.Rank)],
            trueRank: null
        );
        return new()
        {
            ["finding"] = Findings.Of(result),
            ["warnings"] = Json.Array(result.AllWarnings),
            ["rank"] = result.RankChoice.Rank,
            ["curve"] = Html.Of(curve),
            ["rankXs"] = Json.Array(rankXs),
            ["rules"] = result.Extras.Ranks is { } survey ? RankText.OfSurvey(result, survey) : "",
            ["synergies"] = Html.Of([.. ResultFigures.Synergies(result), ofDrives]),
            ["stability"] = Html.Of(StabilityText.TableOf(result.Extras.Stability)),
            ["stabilityText"] = StabilityText.Explanation,
            ["command"] = CommandLine.Of([.. request.Arguments(uploads), "--out", "result"]),
            ["summary"] = SummaryJson.Of(result),
        };
    }

    public void WriteReport(RecordingRequest request, string folder, Job job)
    {
        AnalysisResult result = Analyze(request, AnalysisDepth.Report, job);
        EstimateFolder.Write(folder, result, ProvenanceOf(request), Provenance.Untimed, job, AddReport);

        void AddReport(string into) => Report.OfFinished(uploads.Find(request.Upload).Name, result, job).Save(into);
    }

    /// <summary>The command reads a result from its folder, so this does too, and gets the same digits.</summary>
    public void WriteTwin(RecordingRequest request, string folder, Job job)
    {
        string resultFolder = Directory.CreateDirectory(Path.Combine(folder, "result")).FullName;
        EstimateFolder.Write(
            resultFolder,
            Analyze(request, AnalysisDepth.Files, job),
            ProvenanceOf(request),
            Provenance.Untimed,
            job
        );
        StoredResult stored = StoredResult.Read(resultFolder).Called(uploads.Find(request.Upload).Name);
        var twin = new Twin(stored, Twin.UsualReplicates, Twin.UsualResamples, seed: 1, job);
        twin.Save(folder);
        Report.Of(twin).Save(folder);
    }

    private static JsonObject ChannelOf(ChannelSummary channel) =>
        new()
        {
            ["name"] = channel.Name,
            ["unit"] = channel.Unit,
            ["rate"] = Table.Cell(channel.RateHz, "G7"),
            ["length"] = Table.Cell(channel.SampleCount / channel.RateHz, "G4"),
            ["rms"] = Table.Cell(channel.Rms, "G3"),
            ["isEmg"] = channel.IsTakenForEmg,
        };

    private static string EventsText(Recording recording)
    {
        IReadOnlyList<RecordingEvent> events = recording.Events;
        if (events.Count > 0)
        {
            IEnumerable<string> first = events
                .Take(MostEventsListed)
                .Select(mark => Invariant($"{mark.Label} at {mark.TimeS:G5} s"));
            string more = events.Count > MostEventsListed ? ", and so on" : "";
            return $"The record is cut into cycles at {Wording.Count(events.Count, "event")}: {string.Join(", ", first)}{more}.";
        }

        return recording.Trials.Count > 0
            ? $"The record is cut to {Wording.Count(recording.Trials.Count, "trial")}."
            : recording.EventsNote ?? "There are no events, so the record is analysed whole.";
    }

    private Provenance ProvenanceOf(RecordingRequest request) =>
        new(request.Arguments(uploads), RecordingSource.FilesBehind([request.Source(uploads)]));

    private AnalysisResult Analyze(RecordingRequest request, AnalysisDepth depth, Job job)
    {
        AnalysisPlan plan = AnalysisRequest.PlanOf(request.Settings) with { Depth = depth };
        Recording recording = job.Stage("Reading", () => Read(request, plan));
        return Setting.Placing(request.Settings, () => Analyzer.Run([recording], plan, job))[0];
    }

    private Recording Read(RecordingRequest request, AnalysisPlan plan)
    {
        RecordingSource source = request.Source(uploads);
        ReadOptions options = request.Reading with
        {
            Channels = plan.Settings.Channels,
            AlsoKept = plan.Settings.Signed ?? [],
        };
        string key = Invariant(
            $"{source} {request.Reading} {TomlValue.Write(options.Channels)} {TomlValue.Write(options.AlsoKept)}"
        );
        return recordings.Get(key, () => source.Read(options).Reworded(uploads.WithoutFolders));
    }
}
