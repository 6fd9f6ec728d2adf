using System.Text.Json.Nodes;

namespace LimbSim.Papers;

/// <summary>The papers' claims beside our measurements, for programs to read.</summary>
internal static class ClaimsJson
{
    public static void Save(string folder, Reproduction reproduction) =>
        Json.Write(Path.Combine(folder, "claims.json"), Json.Document(Of(reproduction)));

    public static JsonObject Of(Reproduction reproduction)
    {
        JsonObject summary = [];
        if (reproduction.Effort.IsQuick)
        {
            summary["quick"] = true;
            summary["warning"] = Effort.QuickWarning;
        }

        summary["claims"] = Json.Array(reproduction.Papers.SelectMany(ClaimsOf));
        return summary;
    }

    private static IEnumerable<JsonObject> ClaimsOf(PaperResult paper) =>
        paper.Claims.Select(claim => Of(paper.Name, claim));

    private static JsonObject Of(string paperName, Claim claim)
    {
        JsonObject entry = new()
        {
            ["paper"] = paperName,
            ["claim"] = claim.Text,
            ["published"] = claim.Published,
        };
        entry["measured"] = claim.Measured.Length > 0 ? claim.Measured : null;
        entry["verdict"] = SettingKeys.NameOf(claim.Verdict);
        entry["kind"] = SettingKeys.NameOf(claim.Kind);
        entry["tolerance"] = claim.Tolerance;
        entry["mean"] = Json.Number(claim.Values?.Mean);
        entry["values"] = Json.Array(claim.Values?.Values ?? []);
        entry["note"] = claim.Note;
        entry["readings"] = Json.Array(claim.Readings.Select(Of));
        entry["depends_on"] = claim.DependsOn;
        return entry;
    }

    private static JsonObject Of(Reading reading) =>
        new()
        {
            ["reading"] = reading.Name,
            ["measured"] = reading.Measured,
            ["verdict"] = SettingKeys.NameOf(reading.Verdict),
        };
}
