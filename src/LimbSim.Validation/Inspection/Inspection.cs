namespace LimbSim.Validation;

/// <summary>What a recording's file holds, and what an analysis of it would warn of. It keeps no samples.</summary>
public sealed class Inspection
{
    private Inspection(FileContents contents, string file, IReadOnlyList<string>? channelsToCheck)
    {
        HashSet<Signal> emg = [.. ChannelChoice.Emg(contents.Signals).Where(signal => new ChannelLook(signal).Varies)];
        Format = contents.Format;
        Sheet = contents.Sheet?.Name;
        OtherSheets = contents.Sheet?.Others ?? [];
        Channels = [.. contents.Signals.Select(signal => new ChannelSummary(signal, emg.Contains(signal)))];
        Events = [.. contents.Events];

        // This comes last, since checking fills the signals' gaps in place.
        Warnings = [.. WarningsOf(contents, file, channelsToCheck)];
    }

    /// <summary>The format's short name, such as <c>c3d</c> or <c>delimited-text</c>.</summary>
    public string Format { get; }

    /// <summary>The sheet that was read; null unless the file is a workbook.</summary>
    public string? Sheet { get; }

    /// <summary>The workbook's other sheets that are not empty. <see cref="ReadOptions.Sheet"/> takes each.</summary>
    public IReadOnlyList<string> OtherSheets { get; }

    /// <summary>Every analog channel, EMG or not, in the file's order.</summary>
    public IReadOnlyList<ChannelSummary> Channels { get; }

    /// <summary>The events in the file itself, in order of time.</summary>
    public IReadOnlyList<RecordingEvent> Events { get; }

    /// <summary>
    /// What had to be assumed, and the faults found. If the file can be read but not analysed, the last one says why.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads and checks a file of any known format, or the recording in a dataset folder.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="options">
    /// What the file leaves unsaid. If it names channels, all are still listed, and those are checked.
    /// </param>
    /// <exception cref="InputException">The file cannot be read, or is ambiguous.</exception>
    public static Inspection Of(string path, ReadOptions? options = null)
    {
        options ??= new();
        string file = RecordingFile.FilesBehind(path)[0];
        return new(RecordingFile.Contents(file, options), file, options.Channels);
    }

    private static string[] WarningsOf(FileContents contents, string file, IReadOnlyList<string>? channels)
    {
        try
        {
            Recording recording = DropoutGaps.Mend(RecordingFile.From(contents, file, channels));
            bool isUneven = recording.Clock is { IsInSeconds: true, RateHz: null, Count: > 2 };
            if (isUneven)
            {
                recording = Gaps.Evened(recording);
            }

            return [.. recording.Warnings, .. FlatWarnings(recording), .. RecordingCheck.Of(recording)];
        }
        catch (InputException refusal)
        {
            return [.. contents.Warnings, refusal.Message];
        }
    }

    private static string[] FlatWarnings(Recording recording)
    {
        string[] flat = [.. recording.Channels.Where((_, channel) => Stats.IsFlat(recording[channel]))];
        return flat.Length > 0 ? [$"{recording.Source}: flat: {Wording.List(flat)}."] : [];
    }
}
