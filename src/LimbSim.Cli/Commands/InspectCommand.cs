using System.CommandLine;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim inspect.</summary>
internal sealed class InspectCommand : LimbSimCommand
{
    private const int MostEventsShown = 20;

    private readonly Argument<string> file = new("file")
    {
        Description = "A recording in any known format, or a dataset folder",
    };
    private readonly ReadingOptions reading;

    public InspectCommand()
        : base("inspect", "Shows the channels and events in a recording, and checks it")
    {
        Add(file);
        reading = new(this, forRecordings: true);
        AddSharedOptions(writes: false, computes: false);
    }

    protected override Outcome Run(Invocation call)
    {
        var inspection = Inspection.Of(call.Parsed.GetRequiredValue(file), reading.Read(call.Parsed));
        List<Table> tables = [ChannelTable(inspection)];
        if (inspection.Events.Count > 0)
        {
            tables.Add(EventTable(inspection.Events));
        }

        if (inspection.Sheet is { } sheet)
        {
            tables.Add(SheetTable(sheet, inspection.OtherSheets));
        }

        return new(JsonOf(inspection), [.. tables], [.. inspection.Warnings]);
    }

    private static JsonObject JsonOf(Inspection inspection) =>
        new()
        {
            ["format"] = inspection.Format,
            ["sheet"] = inspection.Sheet,
            ["other_sheets"] = Json.Array(inspection.OtherSheets),
            ["channels"] = Json.Array(inspection.Channels.Select(JsonOf)),
            ["events"] = Json.Array(inspection.Events.Select(JsonOf)),
            ["warnings"] = Json.Array(inspection.Warnings),
        };

    private static JsonObject JsonOf(ChannelSummary channel) =>
        new()
        {
            ["name"] = channel.Name,
            ["unit"] = channel.Unit,
            ["rate_hz"] = channel.RateHz,
            ["samples"] = channel.SampleCount,
            ["mean"] = Json.Number(channel.Mean),
            ["rms"] = Json.Number(channel.Rms),
            ["start_s"] = channel.StartS,
            ["taken_for_emg"] = channel.IsTakenForEmg,
        };

    private static JsonObject JsonOf(RecordingEvent mark) => new() { ["time_s"] = mark.TimeS, ["label"] = mark.Label };

    private static Table ChannelTable(Inspection inspection)
    {
        string[] header = [$"Channel ({inspection.Format})", "Unit", "Rate, Hz", "Samples", "Mean", "RMS", "EMG"];
        return new(header, [.. inspection.Channels.Select(CellsOf)]);
    }

    private static Table EventTable(IReadOnlyList<RecordingEvent> events)
    {
        string[] header = [Invariant($"Event ({events.Count} in all)"), "Time, s"];
        return new(header, [.. events.Take(MostEventsShown).Select(CellsOf)]);
    }

    private static Table SheetTable(string read, IReadOnlyList<string> others) =>
        new(
            ["Sheet", "Read"],
            [
                [read, "yes"],
                .. others.Select(name => new[] { name, "" }),
            ]
        );

    private static string[] CellsOf(ChannelSummary channel) =>
        [
            channel.Name,
            channel.Unit ?? Table.Missing,
            Table.Cell(channel.RateHz, "G7"),
            Table.Cell(channel.SampleCount, "F0"),
            Table.Cell(channel.Mean, "G4"),
            Table.Cell(channel.Rms, "G4"),
            channel.IsTakenForEmg ? "yes" : "",
        ];

    private static string[] CellsOf(RecordingEvent mark) => [mark.Label, Table.Cell(mark.TimeS, "G7")];
}
