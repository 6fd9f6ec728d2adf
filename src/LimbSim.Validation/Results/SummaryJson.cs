using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>A result under the names that summary.json uses.</summary>
internal static class SummaryJson
{
    public static JsonObject Of(AnalysisResult result)
    {
        Extraction extraction = result.Extraction;
        Envelopes envelopes = result.Envelopes;
        var summary = new JsonObject();
        summary["method"] = result.Method.Name;
        summary["rank"] = result.RankChoice.Rank;
        summary["rank_rule"] = result.RankChoice.Rule?.Name;
        summary["rank_range"] = RankRange(result.Extras.Ranks?.Auto);
        summary["rank_by_rule"] = Json.Object(RanksByRule(result));
        summary["converged"] = extraction.Converged;
        summary["iterations"] = extraction.Iterations;
        AddFit(summary, extraction.Fit);
        summary["held_out_r2"] = Json.Number(result.HeldOutR2);
        summary["vaf_about_mean_trial"] = Json.Number(extraction.VafAboutMeanTrial);
        summary["temporal_rank"] = extraction.Synergies.Modules?.Count;
        summary["warnings"] = Json.Array(result.AllWarnings);
        summary["bursts"] = Bursts(result.Bursts);
        summary["stability"] = Json.Array(result.Extras.Stability.Select(Of));
        summary["fingerprint"] = Of(result.Fingerprint);

        summary["recipe"] = result.Plan.Recipe.Name;
        summary["recipe_took_data_for"] = envelopes.Choice;
        summary["ica_space"] = SettingsJson.Of(result.IcaSpace);
        summary["components"] = result.Packets is { } packets ? PacketFiles.Summary(packets) : null;
        summary["recipe_analysis"] = RecipeOutput.Of(result)?.Summary();

        summary["conditioning"] = Json.Array(envelopes.Steps);
        summary["time_is_in_seconds"] = envelopes.Data.Clock.IsInSeconds;
        summary["points_per_cycle"] = envelopes.PointsPerCycle;
        summary["recording"] = RecordingBehind(envelopes);
        summary["muscles"] = Json.Array(envelopes.Data.Channels.Select((_, muscle) => Muscle(result, muscle)));
        summary["fit_by_rank"] = Json.Array(result.RankChoice.Fits.Select(FitAtRank));
        return summary;
    }

    /// <summary>
    /// It always has its three keys, so that a script can read them; one that was not measured is null.
    /// </summary>
    public static JsonObject Of(Fingerprint? fingerprint) =>
        new()
        {
            ["unshared_variance"] = Json.Number(fingerprint?.UnsharedVariance),
            ["memory"] = Json.Number(fingerprint?.Memory),
            ["floor"] = Json.Number(fingerprint?.Floor),
        };

    private static JsonArray? RankRange(RankChoice? auto) => auto?.Range is var (least, most) ? [least, most] : null;

    private static IEnumerable<(string Rule, JsonNode? Rank)> RanksByRule(AnalysisResult result) =>
        result.RanksByRule.Select(answer => (answer.Rule, (JsonNode?)answer.Rank));

    private static JsonObject Of(SynergyStability stability) =>
        new()
        {
            ["synergy"] = stability.Name,
            ["halves_angle_deg"] = Json.Number(stability.HalvesAngleDeg),
            ["held_out_r2"] = Json.Number(stability.HeldOutR2),
            ["verdict"] = SettingKeys.NameOf(stability.Trust),
            ["lone_muscle"] = stability.LoneMuscle,
        };

    private static void AddFit(JsonObject json, FitQuality fit)
    {
        json["r2"] = Json.Number(fit.R2);
        json["r2_grand_mean"] = Json.Number(fit.R2GrandMean);
        json["vaf"] = Json.Number(fit.Vaf);
    }

    private static JsonObject FitAtRank(FitQuality fit)
    {
        var json = new JsonObject { ["rank"] = fit.Rank };
        AddFit(json, fit);
        return json;
    }

    private static JsonObject RecordingBehind(Envelopes envelopes)
    {
        Recording? first = envelopes.FirstRecording;
        IEnumerable<string> labels = first?.Events.Select(mark => mark.Label).Distinct() ?? [];
        return new()
        {
            ["rate_hz"] = first?.Clock.RateHz,
            ["is_raw_emg"] = envelopes.AreAmplitudesOfRawEmg,
            ["cycle_events"] = Json.Array(labels),
        };
    }

    private static JsonObject Muscle(AnalysisResult result, int muscle) =>
        new()
        {
            ["name"] = result.Envelopes.Data.Channels[muscle],
            ["scale"] = result.Envelopes.Scales[muscle],
            ["offset"] = result.Extraction.Offsets[muscle],
            ["vaf"] = Json.Number(result.Extraction.Fit.MuscleVaf[muscle]),
            ["own_variance_share"] = Json.Number(result.Extraction.OwnVarianceShares?[muscle]),
        };

    private static JsonObject Bursts(BurstTiming bursts)
    {
        JsonArray? intervalMs = bursts.IntervalMs is var (low, high) ? Json.Array([low, high]) : null;
        return new()
        {
            ["fwhm_ms"] = bursts.FwhmMs,
            ["interval_ms"] = intervalMs,
            ["verdict"] = SettingKeys.NameOf(bursts.Verdict),
            ["reason"] = SettingKeys.NameOf(bursts.Reason),
            ["could_show_bursts"] = bursts.CouldShowBursts,
            ["irregularity"] = Json.Number(bursts.Irregularity),
            ["periodicity"] = Json.Number(bursts.Periodicity),
            ["relative_scatter"] = Json.Number(bursts.Evidence?.RelativeScatter),
            ["count"] = bursts.Bursts.Count,
            ["spread"] = bursts.Spread,
            ["unexplained"] = Shares(bursts.Evidence?.Drives),
            ["unexplained_in_best_surrogate"] = Shares(bursts.Evidence?.BestSurrogate),
        };
    }

    private static JsonObject? Shares(Unexplained? unexplained) =>
        unexplained is var (free, one)
            ? new() { ["free_widths"] = Json.Number(free), ["one_width"] = Json.Number(one) }
            : null;
}
