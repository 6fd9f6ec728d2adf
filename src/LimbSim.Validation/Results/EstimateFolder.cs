using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes what an analysis found.</summary>
internal static class EstimateFolder
{
    public const string EnvelopesName = "envelopes.csv",
        SummaryName = "summary.json",
        EpisodesName = "episodes.csv",
        NormalizedName = "weights_normalized.csv";

    public static void Write(
        string folder,
        AnalysisResult result,
        RecipeFiles? finding,
        CancellationToken cancellationToken
    )
    {
        SynergyFolder.Write(folder, result.Synergies.WithBursts(result.Bursts.Bursts), cancellationToken);
        WeightsFile.Write(
            Path.Combine(folder, NormalizedName),
            result.Extraction.NormalizedWeights,
            result.Synergies.Names
        );
        RecordingFile.WriteSeries(Path.Combine(folder, EnvelopesName), result.Envelopes.Data, cancellationToken);
        if (result.Packets is { } packets)
        {
            PacketFiles.Write(folder, packets, result.Envelopes.Data, cancellationToken);
        }

        if (result.Envelopes.Episodes.Count > 0)
        {
            EpisodesFile.Write(Path.Combine(folder, EpisodesName), result.Envelopes.Episodes);
        }

        finding?.WriteFiles?.Invoke(folder);
        Json.Write(Path.Combine(folder, SummaryName), Json.Document(Summary(result, finding)));
    }

    public static JsonObject Summary(AnalysisResult result, RecipeFiles? finding)
    {
        (Extraction extraction, Envelopes envelopes) = (result.Extraction, result.Envelopes);
        return new()
        {
            ["method"] = result.Method.Name,
            ["rank"] = result.RankChoice.Rank,
            ["rank_rule"] = result.RankChoice.Rule?.Name,
            ["converged"] = extraction.Converged,
            ["iterations"] = extraction.Iterations,
            ["r2"] = Json.Number(extraction.Fit.R2),
            ["r2_grand_mean"] = Json.Number(extraction.Fit.R2GrandMean),
            ["vaf"] = Json.Number(extraction.Fit.Vaf),
            ["warnings"] = Json.Array([.. result.Warnings, .. finding?.Warnings ?? []]),
            ["bursts"] = Bursts(result.Bursts),
            ["recipe"] = result.Plan.Recipe.Name,
            ["recipe_took_data_for"] = envelopes.Choice,
            ["ica_space"] = SettingsJson.Of((result.Method as Infomax)?.Space ?? (result.Method as FastIca)?.Space),
            ["components"] = result.Packets is { } packets ? PacketFiles.Summary(packets) : null,
            ["recipe_analysis"] = finding?.Summary.DeepClone(),
            ["conditioning"] = Json.Array(envelopes.Steps),
            ["time_is_in_seconds"] = envelopes.Data.Clock.IsInSeconds,
            ["points_per_cycle"] = envelopes.PointsPerCycle,
            ["recording"] = new JsonObject
            {
                ["rate_hz"] = envelopes.FirstRecording?.Clock.RateHz,
                ["is_raw_emg"] = envelopes.AreAmplitudesOfRawEmg,
                ["cycle_events"] = Json.Array(
                    envelopes.FirstRecording?.Events.Select(mark => mark.Label).Distinct() ?? []
                ),
            },
            ["muscles"] = Json.Array(
                envelopes.Data.Channels.Select(
                    (name, i) =>
                        new JsonObject
                        {
                            ["name"] = name,
                            ["scale"] = envelopes.Scales[i],
                            ["offset"] = extraction.Offsets[i],
                            ["vaf"] = Json.Number(extraction.Fit.MuscleVaf[i]),
                        }
                )
            ),
            ["fit_by_rank"] = Json.Array(
                result.RankChoice.Fits.Select(fit => new JsonObject
                {
                    ["rank"] = fit.Rank,
                    ["r2"] = Json.Number(fit.R2),
                    ["r2_grand_mean"] = Json.Number(fit.R2GrandMean),
                    ["vaf"] = Json.Number(fit.Vaf),
                })
            ),
        };
    }

    private static JsonObject Bursts(BurstTiming bursts) =>
        new()
        {
            ["fwhm_ms"] = bursts.FwhmMs,
            ["interval_ms"] = bursts.IntervalMs is var (low, high) ? Json.Array([low, high]) : null,
            ["verdict"] = SettingKeys.NameOf(bursts.Verdict),
            ["count"] = bursts.Bursts.Count,
            ["spread"] = bursts.Spread,
            ["unexplained"] = Shares(bursts.Evidence?.Drives),
            ["unexplained_in_best_surrogate"] = Shares(bursts.Evidence?.BestSurrogate),
        };

    private static JsonObject? Shares(Unexplained? unexplained) =>
        unexplained is var (free, one)
            ? new() { ["free_widths"] = Json.Number(free), ["one_width"] = Json.Number(one) }
            : null;
}
