using System.CommandLine;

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
        (string from, string to) = (
            RecordingFile.FilesBehind(call.Parsed.GetRequiredValue(input))[0],
            call.Parsed.GetRequiredValue(output)
        );
        _ = RecordingFile.WriterFor(to);
        if (
            Path.Exists(to)
            && (!call.Parsed.GetValue(force) || Directory.Exists(to) || Path.GetFullPath(to) == Path.GetFullPath(from))
        )
        {
            throw InputException.At(
                to,
                $"this exists already. Name another file, or pass --force to replace one that is not the input."
            );
        }

        FileContents contents = RecordingFile.Contents(from, reading.Read(call.Parsed));
        List<string> warnings = [.. contents.Warnings];
        string[]? wanted = call.Parsed.GetValue(channels)?.Split(',', StringSplitOptions.TrimEntries);
        bool keepsAll = wanted is null && contents.Signals.DistinctBy(signal => signal.Clock.RateHz).Count() == 1;
        Signal[] signals = CommonClock.Of(
            keepsAll ? contents.Signals : ChannelChoice.Of(contents.Signals, wanted, from, warnings),
            from,
            warnings
        );
        if (contents.Events.Count > 0 && Path.GetExtension(to).ToLowerInvariant() is ".csv" or ".sto")
        {
            warnings.Add(
                $"{to}: this format has no place for the {Wording.Count(contents.Events.Count, "event")}. limbsim inspect --json lists them."
            );
        }

        RecordingFile.Write(to, signals, contents.Events, call.Job.Cancellation);
        return new(
            new()
            {
                ["channels"] = Json.Array(signals.Select(signal => signal.Name)),
                ["samples"] = signals[0].Clock.Count,
                ["warnings"] = Json.Array(warnings),
            },
            [],
            warnings,
            to
        );
    }
}
