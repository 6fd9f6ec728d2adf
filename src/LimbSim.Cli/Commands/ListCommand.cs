using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim list.</summary>
internal sealed class ListCommand : LimbSimCommand
{
    public ListCommand()
        : base("list", "Lists what is built in") => AddSharedOptions(writes: false, computes: false);

    protected override Outcome Run(Invocation call)
    {
        var json = new JsonObject();
        var tables = new List<Table>();
        List("scenarios", "Scenario", ScenarioSource.Catalogue);
        List("studies", "Study", StudyReader.Catalogue);
        List("tracks", $"Benchmark track (as a scenario, {TrackSuite.ScenarioPrefix}NAME)", TrackSuite.Catalogue);
        List("recipes", "Recipe", Recipes.Catalogue);
        List("methods", "Method", ExtractionMethods.Catalogue);
        List("rank_rules", "Rank rule", RankRule.Catalogue);
        List("papers", "Paper", Paper.Catalogue);
        List("lessons", "Lesson", Lesson.Catalogue);
        List("formats_read", "Format read", RecordingFormats.Readers);
        List("formats_written", "Format written", RecordingFormats.Writers);
        return new(json, tables, []);

        void List<T>(string key, string heading, Catalogue<T> catalogue)
        {
            string[][] rows = [.. catalogue.Entries.Select(entry => new[] { entry.Name, Capitalised(entry.Summary) })];
            tables.Add(new([heading, "What it is"], rows) { IsProse = true });
            json[key] = Json.Array(rows.Select(row => new JsonObject { ["name"] = row[0], ["summary"] = row[1] }));
        }
    }

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
