namespace LimbSim.Formats;

/// <summary>Reads and writes recordings.</summary>
public static class RecordingFile
{
    /// <summary>Finer than any converter's resolution.</summary>
    internal const int SignalDigits = 7;

    /// <summary>Enough for results that others will compute with.</summary>
    internal const int ResultDigits = 10;

    /// <summary>
    /// Reads the EMG in a file of any known format, with its events, or the recording in a dataset folder. Short gaps are bridged, and
    /// long ones marked for conditioning to cut out.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or is ambiguous.</exception>
    public static Recording Read(string path, ReadOptions? options = null)
    {
        options ??= new();
        string[] files = FilesBehind(path);
        Recording recording = From(Contents(files[0], options), files[0], options.Channels);
        string kinematics = Path.Combine(Path.GetDirectoryName(files[0]) ?? "", "kinematics.csv");
        recording =
            files[0] != path && File.Exists(kinematics)
                ? recording.WithKinematics(() => ReadSeries(kinematics))
                : recording;
        return files.Length > 1 ? EventsFile.AddTo(recording, files[1], options) : recording;
    }

    /// <summary>Writes the format that the extension names: csv, edf, c3d, mat, npz or sto.</summary>
    /// <exception cref="InputException">The extension is unknown, or its format cannot hold this recording.</exception>
    public static void Write(string path, Recording recording, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(recording);
        Write(path, Signal.Of(recording), recording.Events, cancellationToken);
    }

    internal static void Write(
        string path,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> events,
        CancellationToken cancellationToken
    )
    {
        RecordingWriter writer = WriterFor(path);
        try
        {
            WholeFile.Write(path, stream => writer(stream, signals, events, cancellationToken));
        }
        catch (InputException refusal)
        {
            throw new InputException($"{Path.GetFileName(path)}: {refusal.Message}", refusal);
        }
    }

    /// <summary>A result's series, whose first column is always time_s.</summary>
    internal static void WriteSeries(string path, Recording series, CancellationToken cancellationToken) =>
        CsvWriter.WriteRecording(path, series, ResultDigits, cancellationToken);

    internal static RecordingWriter WriterFor(string path) =>
        Path.GetExtension(path).TrimStart('.') is var format && RecordingFormats.Writers.Has(format)
            ? RecordingFormats.Writers.Find(format, "format")
            : throw InputException.At(
                path,
                $"its extension names no format that can be written. End it in {Wording.List(RecordingFormats.Writers.Names.Select(name => "." + name), "or")}."
            );

    /// <summary>Every channel as the file has it, but for a rate that the user gave.</summary>
    internal static FileContents Contents(string path, ReadOptions options)
    {
        if (options.RateHz is { } rateHz && !(double.IsFinite(rateHz) && rateHz > 0))
        {
            throw InputException.At(path, $"the rate given is {rateHz} Hz. Give a rate above zero.");
        }

        FileContents contents = RecordingFormats.Read(path, options);
        if (options.RateHz is not { } givenHz || contents.Signals.All(signal => signal.Clock.RateHz == givenHz))
        {
            return contents;
        }

        if (contents.Signals.DistinctBy(signal => signal.Clock.RateHz).Count() > 1)
        {
            throw InputException.At(
                path,
                $"its channels have several rates of their own, so one --rate cannot replace them. Leave it out."
            );
        }

        Clock own = contents.Signals[0].Clock;
        return contents with
        {
            Signals =
            [
                .. contents.Signals.Select(signal =>
                    signal with
                    {
                        Clock = Clock.Even(signal.Samples.Length, givenHz, signal.Clock.StartS),
                    }
                ),
            ],
            Warnings = own.IsInSeconds
                ?
                [
                    .. contents.Warnings,
                    Invariant(
                        $"{path}: it gives {1 / own.TypicalStepS():G7} Hz, and the {givenHz} Hz that you gave was used."
                    ),
                ]
                : contents.Warnings,
        };
    }

    /// <summary>The chosen channels of a file's contents, on one clock and with their gaps mended.</summary>
    internal static Recording From(FileContents contents, string path, IReadOnlyList<string>? channels)
    {
        List<string> warnings = [.. contents.Warnings];
        Signal[] signals = CommonClock.Of(ChannelChoice.Of(contents.Signals, channels, path, warnings), path, warnings);
        Recording raw = new(
            [.. signals.Select(signal => signal.Name)],
            [.. signals.Select(signal => signal.Samples)],
            signals[0].Clock
        )
        {
            Source = path,
            Warnings = warnings,
        };
        return FileEvents.AddTo(Gaps.Mend(raw), contents.Events);
    }

    /// <summary>All the series in a result's file, as they are. A gap there is an error.</summary>
    internal static Recording ReadSeries(string path, ReadOptions? options = null)
    {
        FileContents contents = Contents(path, (options ?? new()) with { RefusesGaps = true });
        Signal[] signals = CommonClock.Of(contents.Signals, path, []);
        return signals.FirstOrDefault(signal => !signal.Samples.All(double.IsFinite)) is { } holed
            ? throw InputException.At(
                path,
                $"{Wording.Quote(holed.Name)} has values that are not finite. Fill them in."
            )
            : new(
                [.. signals.Select(signal => signal.Name)],
                [.. signals.Select(signal => signal.Samples)],
                signals[0].Clock
            )
            {
                Source = path,
                Warnings = contents.Warnings,
            };
    }

    /// <summary>The file itself, or a dataset folder's recording followed by its events if it has them.</summary>
    internal static string[] FilesBehind(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        string signals = new[] { path, Path.Combine(path, "dataset") }
            .SelectMany(folder => new[] { Path.Combine(folder, "emg."), Path.Combine(folder, "torque.") })
            .SelectMany(stem => RecordingFormats.Writers.Names.Select(extension => stem + extension))
            .FirstOrDefault(File.Exists)
            ?? throw InputException.At(
                path,
                $"this folder has no emg.csv or torque.csv. Name a recording's file, or a folder that limbsim simulate wrote."
            );
        string events = Path.Combine(Path.GetDirectoryName(signals) ?? "", "events.csv");
        return File.Exists(events) ? [signals, events] : [signals];
    }
}
