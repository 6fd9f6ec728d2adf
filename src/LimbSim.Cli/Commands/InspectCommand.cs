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
        string path = RecordingFile.FilesBehind(call.Parsed.GetRequiredValue(file))[0];
        FileContents contents = RecordingFile.Contents(path, reading.Read(call.Parsed));
        HashSet<Signal> emg = [.. ChannelChoice.Emg(contents.Signals)];
        (Signal Signal, double Mean, double Rms)[] channels =
        [
            .. contents.Signals.Select(signal =>
                (
                    Array.TrueForAll(signal.Samples, double.IsFinite)
                        ? signal.Samples
                        : Array.FindAll(signal.Samples, double.IsFinite)
                )
                    is var known
                    ? (signal, Stats.Mean(known), Stats.Rms(known))
                    : default
            ),
        ];
        string[] warnings = Check(contents, path);
        JsonObject json = new()
        {
            ["format"] = contents.Format,
            ["channels"] = Json.Array(
                channels.Select(each => new JsonObject
                {
                    ["name"] = each.Signal.Name,
                    ["unit"] = each.Signal.Unit,
                    ["rate_hz"] = RateOf(each.Signal.Clock),
                    ["samples"] = each.Signal.Samples.Length,
                    ["mean"] = Json.Number(each.Mean),
                    ["rms"] = Json.Number(each.Rms),
                    ["start_s"] = each.Signal.Clock.IsInSeconds ? each.Signal.Clock.StartS : null,
                    ["taken_for_emg"] = emg.Contains(each.Signal),
                })
            ),
            ["events"] = Json.Array(
                contents.Events.Select(mark => new JsonObject { ["time_s"] = mark.TimeS, ["label"] = mark.Label })
            ),
            ["warnings"] = Json.Array(warnings),
        };
        Table signals = new(
            [$"Channel ({contents.Format})", "Unit", "Rate, Hz", "Samples", "Mean", "RMS", "EMG"],
            [
                .. channels.Select(each =>
                    new[]
                    {
                        each.Signal.Name,
                        each.Signal.Unit ?? Table.Missing,
                        Table.Cell(RateOf(each.Signal.Clock), "G7"),
                        Table.Cell(each.Signal.Samples.Length, "F0"),
                        Table.Cell(each.Mean, "G4"),
                        Table.Cell(each.Rms, "G4"),
                        emg.Contains(each.Signal) ? "yes" : "",
                    }
                ),
            ]
        );
        Table events = new(
            [Invariant($"Event ({contents.Events.Count} in all)"), "Time, s"],
            [
                .. contents
                    .Events.Take(MostEventsShown)
                    .Select(mark => new[] { mark.Label, Table.Cell(mark.TimeS, "G7") }),
            ]
        );
        return new(json, contents.Events.Count > 0 ? [signals, events] : [signals], warnings);
    }

    private static double? RateOf(Clock clock) => clock.RateHz ?? (clock.IsInSeconds ? 1 / clock.TypicalStepS() : null);

    /// <summary>What an analysis of the file would warn of. If it would refuse the file, that is a warning here.</summary>
    private static string[] Check(FileContents contents, string path)
    {
        try
        {
            Recording recording = RecordingFile.From(contents, path, null);
            recording = recording.Clock is { IsInSeconds: true, RateHz: null, Count: > 2 }
                ? Gaps.Evened(recording)
                : recording;
            string[] flat = [.. recording.Channels.Where((_, channel) => Stats.IsFlat(recording[channel]))];
            return
            [
                .. recording.Warnings,
                .. flat.Length > 0 ? [$"{path}: flat: {Wording.List(flat)}."] : Array.Empty<string>(),
                .. RecordingCheck.Of(recording),
            ];
        }
        catch (InputException refusal)
        {
            return [.. contents.Warnings, refusal.Message];
        }
    }
}
