using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim list.</summary>
internal sealed class ListCommand : LimbSimCommand
{
    public ListCommand()
        : base("list", "Lists what is built in") => AddSharedOptions(writes: false, computes: false);

    protected override Outcome Run(Invocation call)
    {
        (string Key, Table Table)[] lists =
        [
            ("scenarios", TableOf("Scenario", ScenarioSource.Catalogue)),
            ("studies", TableOf("Study", StudyReader.Catalogue)),
            ("recipes", TableOf("Recipe", Recipes.Catalogue)),
            ("methods", TableOf("Method", ExtractionMethods.Catalogue)),
            ("rank_rules", TableOf("Rank rule", RankRule.Catalogue)),
            ("papers", TableOf("Paper", Paper.Catalogue)),
            ("lessons", TableOf("Lesson", Lesson.Catalogue)),
            ("formats_read", TableOf("Format read", RecordingFormats.Readers)),
            ("formats_written", TableOf("Format written", RecordingFormats.Writers)),
        ];
        return new(
            Json.Object(
                lists.Select(list =>
                    (
                        list.Key,
                        (JsonNode?)
                            Json.Array(
                                list.Table.Rows.Select(row => new JsonObject
                                {
                                    ["name"] = row[0],
                                    ["summary"] = row[1],
                                })
                            )
                    )
                )
            ),
            [.. lists.Select(list => list.Table)],
            []
        );
    }

    private static Table TableOf<T>(string heading, Catalogue<T> catalogue) =>
        new(
            [heading, "What it is"],
            [
                .. catalogue.Entries.Select(entry =>
                    new[] { entry.Name, char.ToUpperInvariant(entry.Summary[0]) + entry.Summary[1..] }
                ),
            ]
        )
        {
            IsProse = true,
        };
}
