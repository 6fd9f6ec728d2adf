using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>The methods and the cases' scores of a benchmark that was run before.</summary>
internal sealed record ScoreSheet(string Place, Entrant[] Entrants, CaseScore[] Scores)
{
    /// <summary>The built-in methods' part of reports/benchmark, which a check in CI keeps true.</summary>
    public static ScoreSheet Stored()
    {
        JsonNode summary = JsonNode.Parse(EmbeddedText.Beside<ScoreSheet>(BenchmarkFiles.SummaryName))!;
        ScoreSheet all = Parse("LimbSim", summary, EmbeddedText.Beside<ScoreSheet>(BenchmarkFiles.CasesName));
        return all with { Entrants = [.. all.Entrants.Where(entrant => entrant.BuiltIn is not null)] };
    }

    public static string[] FilesIn(string folder) =>
        [Path.Combine(folder, BenchmarkFiles.SummaryName), Path.Combine(folder, BenchmarkFiles.CasesName)];

    public static ScoreSheet Read(string folder)
    {
        string[] files = FilesIn(folder);
        if (!files.All(File.Exists))
        {
            throw InputException.At(
                folder,
                $"this lacks {BenchmarkFiles.SummaryName} or {BenchmarkFiles.CasesName}. "
                    + $"Name a folder that limbsim benchmark wrote."
            );
        }

        try
        {
            return Parse(folder, Json.Read(files[0]), TextFile.ReadSmall(files[1]));
        }
        catch (Exception failure)
            when (failure is JsonException or InvalidOperationException or FormatException or OverflowException)
        {
            throw new InputException(
                $"{folder}: its files are not as limbsim benchmark wrote them ({failure.Message.TrimEnd('.')}). "
                    + "Restore them, or run that benchmark again.",
                failure
            );
        }
    }

    private static ScoreSheet Parse(string place, JsonNode summary, string cases)
    {
        if ((int)Json.Member(summary, "suite_version") != TrackSuite.Version)
        {
            throw InputException.At(
                place,
                $"its scores are not from suite {TrackSuite.Version}, so they cannot be compared. Run it again."
            );
        }

        IEnumerable<JsonNode?> methods = Json.Member(summary, "methods").AsArray();
        IEnumerable<JsonNode?> rated = methods.Where(method => !(bool)Json.Member(method, "stored"));
        return new(place, [.. rated.Select(EntrantOf)], [.. RowsOf(cases, place).Skip(1).Select(ScoreOf)]);
    }

    private static Entrant EntrantOf(JsonNode? method)
    {
        string name = (string)Json.Member(method, "name")!;
        string[]? command = method!["command"]?.AsArray().Select(word => $"{word}").ToArray();
        return new(name, (string)Json.Member(method, "rank")!)
        {
            BuiltIn = (string?)method["built_in"],
            Program = command is null ? null : new() { Name = name, Command = command },
        };
    }

    private static IEnumerable<TextRow> RowsOf(string text, string place)
    {
        using var source = new StringReader(text);
        using var reader = new RowReader(source, ',', place);
        while (reader.MoveNext())
        {
            yield return reader.ToRow();
        }
    }

    private static CaseScore ScoreOf(TextRow row)
    {
        string Cell(string column) => row[Array.IndexOf(BenchmarkFiles.CaseColumns, column)];
        double Number(string column) =>
            Cell(column).Length == 0 ? double.NaN : double.Parse(Cell(column), CultureInfo.InvariantCulture);

        long seed = long.Parse(Cell("seed"), CultureInfo.InvariantCulture);
        return new(Cell("track"), seed, CsvText.Unprotect(Cell("method")), Cell("status"))
        {
            RankFound = double.IsNaN(Number("rank_found")) ? null : (int)Number("rank_found"),
            Recovery = Number("recovery"),
            AngleDeg = Number("weight_angle_deg"),
        };
    }
}
