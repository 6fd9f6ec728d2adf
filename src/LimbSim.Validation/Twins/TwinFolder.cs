using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes what a twin showed.</summary>
internal static class TwinFolder
{
    public static void Write(string folder, Twin twin)
    {
        Json.Write(Path.Combine(folder, "twin.json"), Json.Document(Summary(twin)));
        WholeFile.WriteText(
            Path.Combine(folder, "scenario.toml"),
            ScenarioWriter.Write(twin.Scenario, "The twin of a result. Replicate n, from 0, has this seed plus n.")
        );
        CsvWriter.WriteTable(
            Path.Combine(folder, "weight_intervals.csv"),
            ["synergy", "muscle", "weight", "low", "high", "normalized_weight", "normalized_low", "normalized_high"],
            twin.Synergies.SelectMany(
                (synergy, k) =>
                    twin.Muscles.Select(
                        (muscle, m) =>
                            (
                                twin.Bootstrap.Interval(k, m, asFactorised: false),
                                twin.Bootstrap.Interval(k, m, asFactorised: true)
                            )
                                is var (own, scaled)
                                ? new object?[]
                                {
                                    synergy.Name,
                                    muscle.Name,
                                    own.Weight,
                                    own.Low,
                                    own.High,
                                    scaled.Weight,
                                    scaled.Low,
                                    scaled.High,
                                }
                                : []
                    )
            )
        );
    }

    public static JsonObject Summary(Twin twin) =>
        new()
        {
            ["method"] = twin.Result.Method.Name,
            ["rank"] = twin.Synergies.Length,
            ["replicates"] = twin.Trials.Ranks.Length,
            ["expected_angle_deg"] = twin.Trials.ExpectedAngleDeg,
            ["interval_deg"] = Json.Array([twin.IntervalDeg.Low, twin.IntervalDeg.High]),
            ["bootstrap_angle_deg"] = twin.Bootstrap.AnglesDeg.Average(),
            ["angle_to_twin_deg"] = twin.Trials.DistanceDeg,
            ["rank_rule"] = twin.Trials.Rule.Name,
            ["rank_right_chance"] = twin.Trials.RankChance,
            ["ranks_found"] = Json.Array(twin.Trials.Ranks.Select(rank => (JsonNode?)rank)),
            ["synergies"] = Each(twin.Synergies, "angle_deg"),
            ["muscles"] = Each(twin.Muscles, "weight_error"),
            ["half_record_angle_deg"] = twin.Lengths?.HalfDeg,
            ["fourfold_record_angle_deg"] = twin.Lengths?.FourfoldDeg,
            ["longer_record_helps"] = twin.LongerHelps,
            ["methods"] = Json.Object(twin.Methods.Select(each => (each.Method, Json.Number(each.AngleDeg)))),
            ["better_method"] = twin.BetterMethod?.Method,
            ["likeness"] = new JsonObject { ["real"] = Measures(twin.Real), ["twin"] = Measures(twin.Made) },
            ["assumptions"] = Json.Array(Twin.Assumptions),
            ["warnings"] = Json.Array(twin.Warnings()),
        };

    private static JsonArray Each(Reliability[] items, string measure) =>
        Json.Array(
            items.Select(item => new JsonObject
            {
                ["name"] = item.Name,
                ["expected_" + measure] = item.InTwin,
                ["bootstrap_" + measure] = item.InBootstrap,
                ["unreliable"] = item.IsUnreliable,
            })
        );

    private static JsonObject Measures(Likeness likeness) =>
        new()
        {
            ["r2"] = Json.Number(likeness.R2),
            ["burst_fwhm_ms"] = likeness.BurstWidthMs,
            ["drive_correlation"] = Json.Number(likeness.DriveCorrelation),
        };
}
