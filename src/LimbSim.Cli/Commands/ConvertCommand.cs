using System.CommandLine;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim convert.</summary>
internal sealed class ConvertCommand : LimbSimCommand
{
    private readonly Argument<string> input = new("in") { Description = "A recording in any known format" };
    private readonly Argument<string> output = new("out")
    {
        Description =
            $"The file to write; its extension is the format: {string.Join(", ", RecordingFormats.Writers.Names)}",
    };
    private readonly Option<string> channels = new("--channels")
    {
        HelpName = "A,B*,...",
        Description = "Names or patterns; by default all, or the EMG if the rates differ",
    };
    private readonly Option<bool> force = new("--force") { Description = "Replaces the file if it exists" };
    private readonly ReadingOptions reading;

    public ConvertCommand()
        : base("convert", "Writes a recording in another format")
    {
        Add(input);
        Add(output);
        Add(channels);
        Add(force);
        reading = new(this, forRecordings: true);
        AddSharedOptions(writes: false, computes: false);
    }

    protected override Outcome Run(Invocation call)
    {
        string[] inputs = RecordingFile.FilesBehind(call.Parsed.GetRequiredValue(input));
        string source = inputs[0];
        string target = call.Parsed.GetRequiredValue(output);

        // An unknown extension or a name that is taken is refused before a long read.
        _ = RecordingFile.WriterFor(target);
        OutputFile.Check(target, mayReplace: call.Parsed.GetValue(force), inputs);

        FileContents contents = RecordingFile.Contents(source, reading.Read(call.Parsed));
        List<string> warnings = [.. contents.Warnings];
        string[]? wanted = call.Parsed.GetValue(channels)?.Split(',', StringSplitOptions.TrimEntries);
        bool keepsAll = wanted is null && contents.HasOneRate;
        IReadOnlyList<Signal> chosen = keepsAll
            ? contents.Signals
            : ChannelChoice.Of(contents.Signals, wanted, source, warnings);
        Signal[] signals = CommonClock.Of(chosen, source, warnings);
        WarnOfLostEvents(contents.Events.Count, target, warnings);

        RecordingFile.Write(target, signals, contents.Events, call.Job.Cancellation);
        var json = new JsonObject
        {
            ["channels"] = Json.Array(signals.Select(signal => signal.Name)),
            ["samples"] = signals[0].Clock.Count,
            ["warnings"] = Json.Array(warnings),
        };
        return new(json, [], warnings, target);
    }

    private static void WarnOfLostEvents(int eventCount, string target, List<string> warnings)
    {
        if (eventCount > 0 && Path.GetExtension(target).ToLowerInvariant() is ".csv" or ".sto")
        {
            warnings.Add(
                $"{target}: this format has no place for the {Wording.Count(eventCount, "event")}. "
                    + $"limbsim inspect --json lists them."
            );
        }
    }
}
