using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>What a twin needs of a folder that <c>analyze</c> wrote. The recording itself need no longer exist.</summary>
/// <param name="Envelopes">As factorised.</param>
/// <param name="Synergies">With weights in the recording's own scale.</param>
/// <param name="Plan">The analysis, with the one method that made this result.</param>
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
    private const string Remedy = "Name a folder that limbsim analyze wrote, or one under a run's estimates.";

    public IExtractionMethod Method => Plan.Methods[0];

    public static string[] FilesBehind(string folder) =>
        [
            .. new[]
            {
                EstimateFolder.SummaryName,
                Manifest.FileName,
                EstimateFolder.EnvelopesName,
                "weights.csv",
            }.Select(name => Path.Combine(folder, name)),
        ];

    public static StoredResult Read(string folder)
    {
        if (FilesBehind(folder).FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw InputException.At(folder, $"there is no {Path.GetFileName(missing)} here. {Remedy}");
        }

        try
        {
            JsonNode summary = Json.Read(Path.Combine(folder, EstimateFolder.SummaryName)),
                manifest = Json.Read(Path.Combine(folder, Manifest.FileName)),
                recording = Json.Member(summary, "recording");
            AnalysisSettings settings = SettingsBinder.Apply(
                new AnalysisSettings(),
                SettingsJson.Read(Json.Member(manifest, "settings").AsObject(), Path.Combine(folder, Manifest.FileName))
            );
            Envelopes envelopes = ReadEnvelopes(folder, summary, (bool)Json.Member(recording, "is_raw_emg"));
            SynergySet synergies = SynergyFolder.Read(Path.Combine(folder, "weights.csv"));
            return new(
                envelopes,
                synergies.WithMuscles(envelopes.Data.Channels),
                AnalysisPlan.From(
                    settings with
                    {
                        Methods = [(string)Json.Member(summary, "method")!],
                        Channels = null,
                        Cycles = null,
                    },
                    (long)Json.Member(manifest, "seed")
                ) with
                {
                    IsForScoresOnly = true,
                },
                envelopes.AreAmplitudesOfRawEmg ? (double?)recording["rate_hz"] : null,
                [.. Json.Member(recording, "cycle_events").AsArray().Select(label => label?.ToString() ?? "")]
            );
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException(
                $"{folder}: its summary.json or manifest.json is not as LimbSim writes it ({failure.Message.TrimEnd('.')}). {Remedy}",
                failure
            );
        }
    }

    private static Envelopes ReadEnvelopes(string folder, JsonNode summary, bool areOfRawEmg)
    {
        Recording data = RecordingFile.ReadSeries(Path.Combine(folder, EstimateFolder.EnvelopesName));
        data =
            (bool)Json.Member(summary, "time_is_in_seconds") && data.Clock.IsInSeconds
                ? data
                : data.With(data.Rows, Clock.Counted(data.Clock.Count));
        double[] scales =
        [
            .. Json.Member(summary, "muscles").AsArray().Select(muscle => (double?)muscle?["scale"] ?? 0),
        ];
        Episode[] episodes = EpisodesFile.Read(Path.Combine(folder, EstimateFolder.EpisodesName), data.Clock.Count);
        return scales.Length == data.Channels.Count && scales.All(scale => scale > 0)
            ? new(data, scales, new() { PointsPerCycle = (int?)summary["points_per_cycle"] })
            {
                Episodes = episodes,
                AreAmplitudesOfRawEmg = areOfRawEmg,
            }
            : throw new JsonException("its muscles are not those of envelopes.csv");
    }
}
