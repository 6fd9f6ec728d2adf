using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>A batch under the names that its results.csv and summary.json use.</summary>
internal static class BatchFiles
{
    public const string ResultsName = "results.csv";

    private static readonly (string Key, Func<FileFindings, object?> Value)[] OfFile =
    [
        ("muscles", findings => findings.Weights.Muscles.Count),
        ("rank", findings => findings.Rank),
        ("rank_rule", findings => findings.Rule?.Name),
        ("rank_least", findings => findings.RankRange?.Least),
        ("rank_most", findings => findings.RankRange?.Most),
        ("r2", findings => findings.Fit.R2),
        ("r2_grand_mean", findings => findings.Fit.R2GrandMean),
        ("vaf", findings => findings.Fit.Vaf),
        ("converged", findings => findings.Converged),
        ("cycles", findings => findings.Cycles),
        ("points_per_cycle", findings => findings.PointsPerCycle),
    ];

    private static readonly (string Key, Func<SynergyRow, object?> Value)[] OfSynergy =
    [
        ("synergy", row => row.Stability.Name),
        ("group_synergy", row => row.Match?.Group),
        ("template_cosine", row => row.Match?.Cosine),
        ("stability", row => SettingKeys.NameOf(row.Stability.Trust)),
        ("halves_angle_deg", row => row.Stability.HalvesAngleDeg),
        ("held_out_r2", row => row.Stability.HeldOutR2),
        ("coa_points", row => row.Timing?.CentrePoints),
        ("fwhm_points", row => row.Timing?.FwhmPoints),
        ("mean_cycle_coa_points", row => row.Timing?.MeanCycleCentrePoints),
        ("mean_cycle_fwhm_points", row => row.Timing?.MeanCycleFwhmPoints),
    ];

    public static void Write(string folder, Batch batch)
    {
        IEnumerable<string> measures = OfFile.Select(each => each.Key).Concat(OfSynergy.Select(each => each.Key));
        string[] header = ["file", "folder", "status", .. measures, "events", "warnings", "reason"];
        CsvWriter.WriteTable(
            Path.Combine(folder, ResultsName),
            header,
            batch.Files.SelectMany(file => RowsOf(batch, file))
        );
        Json.Write(Path.Combine(folder, EstimateFolder.SummaryName), Json.Document(Summary(batch)));
    }

    public static JsonObject Summary(Batch batch) =>
        new()
        {
            ["method"] = batch.Plan.Methods[0].Name,
            ["recipe"] = batch.Plan.Recipe.Name,
            ["analysed"] = batch.Analysed.Length,
            ["failed"] = batch.Failed.Length,
            ["files"] = Json.Array(batch.Files.Select(file => JsonOf(batch, file))),
            ["skipped"] = Json.Array(batch.Skipped.Select(JsonOf)),
            ["group_synergies"] = Json.Array(batch.Synergies.Select(synergy => JsonOf(batch, synergy))),
        };

    private static IEnumerable<object?[]> RowsOf(Batch batch, FileOutcome outcome)
    {
        (string path, string? events, _) = outcome.Source;
        if (outcome is not AnalysedFile file)
        {
            var blanks = new object?[OfFile.Length + OfSynergy.Length];
            return
            [
                [path, null, "failed", .. blanks, events, null, ((FailedFile)outcome).Reason],
            ];
        }

        object?[] ofFile = [path, file.Name, "ok", .. OfFile.Select(column => column.Value(file.Findings))];
        string warnings = string.Join(' ', file.Findings.Warnings);
        object?[] RowOf(SynergyRow row) =>
            [.. ofFile, .. OfSynergy.Select(column => column.Value(row)), events, warnings, null];
        return SynergyRows(batch, file).Select(RowOf);
    }

    private static IEnumerable<SynergyRow> SynergyRows(Batch batch, AnalysedFile file) =>
        file.Findings.Stability.Select(
            (stability, i) =>
                new SynergyRow(stability, file.Findings.Timings.ElementAtOrDefault(i), batch.GroupOf(file, i))
        );

    private static JsonObject JsonOf(Batch batch, FileOutcome outcome)
    {
        var file = outcome as AnalysedFile;
        var json = new JsonObject
        {
            ["file"] = outcome.Source.RecordingPath,
            ["folder"] = file?.Name,
            ["status"] = file is null ? "failed" : "ok",
            ["reason"] = (outcome as FailedFile)?.Reason,
            ["events"] = outcome.Source.EventsPath,
        };
        foreach ((string key, Func<FileFindings, object?> valueOf) in OfFile)
        {
            json[key] = file is null ? null : NodeOf(valueOf(file.Findings));
        }

        json["synergies"] = Json.Array(file is null ? [] : SynergyRows(batch, file).Select(JsonOf));
        json["warnings"] = Json.Array(file?.Findings.Warnings ?? []);
        return json;
    }

    private static JsonNode JsonOf(SynergyRow row) =>
        Json.Object(OfSynergy.Select(column => (column.Key, NodeOf(column.Value(row)))));

    private static JsonObject JsonOf(SkippedFile skipped) =>
        new() { ["path"] = skipped.Path, ["reason"] = skipped.Reason };

    private static JsonObject JsonOf(Batch batch, GroupSynergy synergy) =>
        new()
        {
            ["name"] = synergy.Name,
            ["template"] = batch.Analysed[synergy.Set.Template].Name,
            ["files"] = synergy.Set.Results.Length,
            ["matched"] = synergy.Members.Length,
            ["alike"] = synergy.AlikeCount,
            ["trusted"] = synergy.TrustedCount,
            ["median_cosine"] = Json.Number(synergy.MedianCosine),
            ["least_cosine"] = Json.Number(synergy.LeastCosine),
            ["coa_points"] = Json.Number(synergy.CentrePoints),
            ["fwhm_points"] = Json.Number(synergy.FwhmPoints),
            ["muscles"] = Json.Array(synergy.Set.Muscles),
            ["mean_weights"] = Json.Array(synergy.MeanWeights),
        };

    private static JsonNode? NodeOf(object? value) =>
        value switch
        {
            double number => Json.Number(number),
            int count => count,
            bool flag => flag,
            _ => (string?)value,
        };

    private sealed record SynergyRow(
        SynergyStability Stability,
        CycleTiming? Timing,
        (string Group, double Cosine)? Match
    );
}
