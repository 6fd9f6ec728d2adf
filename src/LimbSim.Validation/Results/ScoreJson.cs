using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>A score under the names that files use.</summary>
internal static class ScoreJson
{
    /// <summary>The score's single numbers, in the order in which they are written.</summary>
    public static IReadOnlyList<(string Key, Func<Score, double?> Of)> Numbers { get; } =
    [
        ("weight_cosine", score => score.WeightCosine),
        ("weight_angle_deg", score => score.WeightAngleDeg),
        ("weight_cosine_min", score => score.WeightCosineMin),
        ("chance_cosine", score => score.ChanceCosine),
        ("drive_r2", score => score.DriveR2),
        ("gate_r2", score => score.GateR2),
        ("drive_ceiling_r2", score => score.DriveCeilingR2),
        ("gate_ceiling_r2", score => score.GateCeilingR2),
        ("rank_true", score => score.RankTrue),
        ("rank_found", score => score.RankFound),
        ("fwhm_error_ms", score => score.FwhmErrorMs),
        ("burst_precision", score => score.BurstPrecision),
        ("burst_recall", score => score.BurstRecall),
        ("rank_error", score => score.RankFound - score.RankTrue),
        ("fwhm_true_ms", score => score.FwhmTrueMs),
        ("fwhm_found_ms", score => score.FwhmFoundMs),
        ("time_coverage", score => score.TimeCoverage),
        ("pattern_cosine", score => score.PatternCosine),
        ("pattern_angle_deg", score => score.PatternAngleDeg),
        ("burst_order", score => score.BurstOrder),
        ("burst_time_error_percent", score => score.BurstTimeErrorPercent),
        ("recovery", score => score.Recovery),
        ("pattern_chance_cosine", score => score.PatternChanceCosine),
        ("temporal_cosine", score => score.TemporalCosine),
        ("temporal_chance_cosine", score => score.TemporalChanceCosine),
        ("temporal_rank_error", score => score.TemporalRankFound - score.TemporalRankTrue),
        ("torque_angle_deg", score => score.TorqueAngleDeg),
        ("held_out_r2", score => score.HeldOutR2),
        ("held_out_lead", score => score.HeldOutLead),
    ];

    /// <summary>Where a key is among the <see cref="Numbers"/>.</summary>
    public static int IndexOf(string key) => Numbers.Index().First(number => number.Item.Key == key).Index;

    public static JsonObject Of(Score score)
    {
        JsonObject json = Json.Object(Numbers.Select(number => (number.Key, Json.Number(number.Of(score)))));
        json["principal_angles_deg"] = score.PrincipalAnglesDeg is { } anglesDeg ? Json.Array(anglesDeg) : null;
        json["missed"] = Json.Array(score.Missed);
        json["spurious"] = Json.Array(score.Spurious);
        json["pairs"] = Json.Array(score.Pairs.Select(Of));
        json["warnings"] = Json.Array(score.Warnings);
        return json;
    }

    public static JsonObject Of(Experiment experiment)
    {
        var methods = new JsonObject();
        foreach (ScoredEstimate estimate in experiment.Estimates)
        {
            methods.Add(estimate.Analysis.Method.Name, Of(estimate.Score));
        }

        return new()
        {
            ["true_rank_was_given"] = experiment.Scenario.IsGivenTrueRank,
            ["methods"] = methods,
            ["warnings"] = Json.Array(experiment.Warnings),
        };
    }

    private static JsonObject Of(SynergyPair pair) =>
        new()
        {
            ["truth"] = pair.TrueName,
            ["estimate"] = pair.FoundName,
            ["weight_cosine"] = Json.Number(pair.WeightCosine),
            ["weight_angle_deg"] = Json.Number(pair.WeightAngleDeg),
            ["drive_r2"] = Json.Number(pair.DriveR2),
            ["gate_r2"] = Json.Number(pair.GateR2),
            ["drive_ceiling_r2"] = Json.Number(pair.DriveCeilingR2),
            ["gate_ceiling_r2"] = Json.Number(pair.GateCeilingR2),
            ["pattern_cosine"] = Json.Number(pair.PatternCosine),
            ["torque_angle_deg"] = Json.Number(pair.TorqueAngleDeg),
        };
}
