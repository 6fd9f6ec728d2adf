using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes what a twin showed.</summary>
internal static class TwinFolder
{
    private const string ScenarioTitle = "The twin of a result. Replicate n, from 0, has this seed plus n.";

    public static void Write(string folder, Twin twin)
    {
        Json.Write(Path.Combine(folder, "twin.json"), Json.Document(Summary(twin)));
        WholeFile.WriteText(Path.Combine(folder, "scenario.toml"), ScenarioWriter.Write(twin.Scenario, ScenarioTitle));
        CsvWriter.WriteTable(
            Path.Combine(folder, "weight_intervals.csv"),
            ["synergy", "muscle", "weight", "low", "high", "normalized_weight", "normalized_low", "normalized_high"],
            IntervalRows(twin)
        );
    }

    public static JsonObject Summary(Twin twin)
    {
        var summary = new JsonObject();
        AddErrors(summary, twin);
        AddRemedies(summary, twin);
        summary["halves"] = twin.Trials.Halves is { } halves ? Of(halves) : null;
        summary["likeness"] = new JsonObject
        {
            ["real"] = Of(twin.Resemblance.Real),
            ["twin"] = Of(twin.Resemblance.Twin),
        };
        summary["assumptions"] = Json.Array(TwinWarnings.Assumptions);
        summary["warnings"] = Json.Array(twin.Warnings);
        return summary;
    }

    private static void AddErrors(JsonObject summary, Twin twin)
    {
        summary["method"] = twin.Result.Method.Name;
        summary["rank"] = twin.Synergies.Length;
        summary["replicates"] = twin.Trials.Ranks.Length;
        summary["expected_angle_deg"] = twin.ExpectedAngleDeg;
        summary["interval_deg"] = Json.Array([twin.IntervalDeg.Low, twin.IntervalDeg.High]);
        summary["bootstrap_angle_deg"] = twin.BootstrapAngleDeg;
        summary["angle_to_twin_deg"] = twin.Trials.DistanceDeg;
        summary["rank_rule"] = twin.Trials.Rule.Name;
        summary["rank_right_chance"] = twin.RankRightChance;
        summary["ranks_found"] = Json.Array(twin.Trials.Ranks.Select(rank => (JsonNode?)rank));
        summary["synergies"] = Json.Array(twin.Synergies.Select(synergy => Of(synergy, "angle_deg")));
        summary["muscles"] = Json.Array(twin.Muscles.Select(muscle => Of(muscle, "weight_error")));
    }

    private static void AddRemedies(JsonObject summary, Twin twin)
    {
        summary["half_record_angle_deg"] = twin.Lengths?.HalfDeg;
        summary["fourfold_record_angle_deg"] = twin.Lengths?.FourfoldDeg;
        summary["longer_record_helps"] = twin.LongerHelps;
        summary["methods"] = Json.Object(twin.Trials.Methods.Select(each => (each.Method, Json.Number(each.AngleDeg))));
        summary["better_method"] = twin.BetterMethod?.Method;
    }

    private static JsonObject Of(Reliability item, string measure) =>
        new()
        {
            ["name"] = item.Name,
            ["expected_" + measure] = item.InTwin,
            ["bootstrap_" + measure] = item.InBootstrap,
            ["unreliable"] = item.IsUnreliable,
        };

    private static JsonObject Of(HalvesCheck halves) =>
        new()
        {
            ["predicted_angle_deg"] = halves.PredictedDeg.Value,
            ["interval_deg"] = Json.Array([halves.PredictedDeg.Low, halves.PredictedDeg.High]),
            ["real_angle_deg"] = halves.RealDeg,
            ["passes"] = halves.Passes,
        };

    private static JsonObject Of(Likeness likeness) =>
        new()
        {
            ["r2"] = Json.Number(likeness.R2),
            ["burst_fwhm_ms"] = likeness.BurstWidthMs,
            ["drive_correlation"] = Json.Number(likeness.DriveCorrelation),
            ["fingerprint"] = SummaryJson.Of(likeness.Fingerprint),
        };

    private static IEnumerable<object?[]> IntervalRows(Twin twin)
    {
        for (int synergy = 0; synergy < twin.Synergies.Length; synergy++)
        {
            for (int muscle = 0; muscle < twin.Muscles.Length; muscle++)
            {
                double[] recorded = FieldsOf(twin.RecordedWeights[synergy][muscle]);
                double[] factorised = FieldsOf(twin.FactorisedWeights[synergy][muscle]);
                yield return [twin.Synergies[synergy].Name, twin.Muscles[muscle].Name, .. recorded, .. factorised];
            }
        }
    }

    private static double[] FieldsOf(Bracket weight) => [weight.Value, weight.Low, weight.High];
}
