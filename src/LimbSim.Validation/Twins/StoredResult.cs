using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>
/// What a twin needs of a result, all of which <c>analyze</c> stores. The recording need no longer exist.
/// </summary>
/// <param name="Envelopes">As factorised.</param>
/// <param name="Synergies">With weights in the recording's own scale.</param>
/// <param name="Plan">The analysis, whose first method made this result unless there is an own one.</param>
/// <param name="RawRateHz">The rate of the raw EMG behind the envelopes; null if the recording was not raw.</param>
/// <param name="CycleEvents">The labels of a cycle's events; none if the record was not cut at events.</param>
internal sealed record StoredResult(
    Envelopes Envelopes,
    SynergySet Synergies,
    AnalysisPlan Plan,
    double? RawRateHz,
    string[] CycleEvents
)
{
    private const string WeightsName = "weights.csv";
    private const string Remedy = "Name a folder that limbsim analyze wrote, or one under a run's estimates.";

    /// <summary>What a report calls it.</summary>
    public string Name { get; private init; } = "this result";

    /// <summary>What a message calls it.</summary>
    public string Place { get; private init; } = "the result";

    /// <summary>The method, if it is a library user's own, which no settings can make again.</summary>
    public IExtractionMethod? OwnMethod { get; private init; }

    public IExtractionMethod Method => OwnMethod ?? Plan.Methods[0];

    public static StoredResult Of(AnalysisResult result)
    {
        IExtractionMethod method = result.Method;
        string[]? names = ExtractionMethods.Catalogue.Has(method.Name) ? [method.Name] : null;
        AnalysisPlan plan = PlanOf(result.Plan.Settings, names, result.Plan.Seed);
        Recording? recording = result.Envelopes.FirstRecording;
        double? rawRateHz = result.Envelopes.AreAmplitudesOfRawEmg ? recording?.Clock.RateHz : null;
        string[] events = [.. recording?.Events.Select(mark => mark.Label).Distinct() ?? []];
        return new(result.Envelopes, result.Synergies, plan, rawRateHz, events)
        {
            OwnMethod = method.Equals(plan.Methods[0]) ? null : method,
        };
    }

    public static string[] FilesBehind(string folder)
    {
        string[] names = [EstimateFolder.SummaryName, Manifest.FileName, EstimateFolder.EnvelopesName, WeightsName];
        return [.. names.Select(name => Path.Combine(folder, name))];
    }

    public static StoredResult Read(string folder)
    {
        if (FilesBehind(folder).FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw InputException.At(folder, $"there is no {Path.GetFileName(missing)} here. {Remedy}");
        }

        try
        {
            return ReadFiles(folder);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException(
                $"{folder}: its summary.json or manifest.json is not as LimbSim writes it "
                    + $"({failure.Message.TrimEnd('.')}). {Remedy}",
                failure
            );
        }
    }

    /// <summary>The same result, under the name of its recording in place of its folder's.</summary>
    public StoredResult Called(string name) => this with { Name = name, Place = name };

    /// <summary>Weights in the recording's own scale, put in that of the envelopes. One array a synergy.</summary>
    public double[][] AsFactorised(SynergyWeights weights)
    {
        double[] reciprocals = [.. Envelopes.Scales.Select(scale => 1 / scale)];
        return [.. weights.Columns.Select(column => Vectors.Product(column, reciprocals))];
    }

    /// <summary>
    /// The twin has only the channels and cycles that were chosen, so it must not choose among them again.
    /// </summary>
    private static AnalysisPlan PlanOf(AnalysisSettings settings, string[]? methods, long seed)
    {
        AnalysisSettings forTwin = settings with { Methods = methods, Channels = null, Cycles = null };
        return AnalysisPlan.From(forTwin, seed) with { IsForScoresOnly = true };
    }

    private static StoredResult ReadFiles(string folder)
    {
        string manifestPath = Path.Combine(folder, Manifest.FileName);
        JsonObject summary = Json.Read(Path.Combine(folder, EstimateFolder.SummaryName));
        JsonObject manifest = Json.Read(manifestPath);
        JsonNode recording = Json.Member(summary, "recording");
        IEnumerable<Setting> stored = SettingsJson.Read(Json.Member(manifest, "settings").AsObject(), manifestPath);
        AnalysisSettings settings = SettingsBinder.Apply(new AnalysisSettings(), stored);

        bool isRaw = (bool)Json.Member(recording, "is_raw_emg");
        Envelopes envelopes = ReadEnvelopes(folder, summary, isRaw);
        SynergySet synergies = SynergyFolder.Read(Path.Combine(folder, WeightsName));
        synergies = synergies.WithMuscles(envelopes.Data.Channels);

        string method = (string)Json.Member(summary, "method")!;
        AnalysisPlan plan = PlanOf(settings, [method], (long)Json.Member(manifest, "seed"));
        double? rawRateHz = isRaw ? (double?)recording["rate_hz"] : null;
        string[] events =
        [
            .. Json.Member(recording, "cycle_events").AsArray().Select(label => label?.ToString() ?? ""),
        ];
        return new(envelopes, synergies, plan, rawRateHz, events)
        {
            Name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))),
            Place = Path.GetDirectoryName(envelopes.Data.Source) ?? folder,
        };
    }

    private static Envelopes ReadEnvelopes(string folder, JsonNode summary, bool areOfRawEmg)
    {
        Recording data = RecordingFile.ReadSeries(Path.Combine(folder, EstimateFolder.EnvelopesName));
        bool isTimed = (bool)Json.Member(summary, "time_is_in_seconds") && data.Clock.IsInSeconds;
        if (!isTimed)
        {
            data = data.With(data.Rows, Clock.Counted(data.Clock.Count));
        }

        JsonArray muscles = Json.Member(summary, "muscles").AsArray();
        double[] scales = [.. muscles.Select(muscle => (double?)muscle?["scale"] ?? 0)];
        Episode[] episodes = EpisodesFile.Read(Path.Combine(folder, EstimateFolder.EpisodesName), data.Clock.Count);
        if (scales.Length != data.Channels.Count || !scales.All(scale => scale > 0))
        {
            throw new JsonException("its muscles are not those of envelopes.csv");
        }

        return new(data, scales, new() { PointsPerCycle = (int?)summary["points_per_cycle"] })
        {
            Episodes = episodes,
            AreAmplitudesOfRawEmg = areOfRawEmg,
        };
    }
}
