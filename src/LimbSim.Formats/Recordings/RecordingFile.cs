namespace LimbSim.Formats;

/// <summary>Reads and writes recordings.</summary>
public static class RecordingFile
{
    /// <summary>Finer than any converter's resolution.</summary>
    internal const int SignalDigits = 7;

    /// <summary>What a dataset's recording may be called, most wanted first.</summary>
    private static readonly string[] RecordingStems = ["emg", "torque"];

    /// <summary>
    /// Reads the EMG in a file of any known format, with its events, or the recording in a dataset folder. Short gaps
    /// are bridged, and long ones marked for conditioning to cut out.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or is ambiguous.</exception>
    public static Recording Read(string path, ReadOptions? options = null)
    {
        options ??= new();
        string[] files = FilesBehind(path);
        Recording recording = From(Contents(files[0], options), files[0], options.Channels, options.AlsoKept);
        bool isDataset = files[0] != path;
        if (isDataset)
        {
            recording = WithMovement(recording, files[0]);
        }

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
        CsvWriter.WriteRecording(path, series, CsvWriter.ResultDigits, cancellationToken);

    internal static RecordingWriter WriterFor(string path)
    {
        string format = Path.GetExtension(path).TrimStart('.');
        if (!RecordingFormats.Writers.Has(format))
        {
            string extensions = Wording.List(RecordingFormats.Writers.Names.Select(name => "." + name), "or");
            throw InputException.At(
                path,
                $"its extension names no format that can be written. End it in {extensions}."
            );
        }

        return RecordingFormats.Writers.Find(format, "format");
    }

    /// <summary>Every channel as the file has it, but for a rate that the user gave.</summary>
    internal static FileContents Contents(string path, ReadOptions options)
    {
        if (options.RateHz is { } rateHz && !(double.IsFinite(rateHz) && rateHz > 0))
        {
            throw InputException.At(path, $"the rate given is {rateHz} Hz. Give a rate above zero.");
        }

        FileContents contents = RecordingFormats.Read(path, options);
        if (options.Sheet is not null && contents.Sheet is null)
        {
            throw InputException.At(path, $"this is no workbook, so it has no sheets. Leave out --sheet.");
        }

        return options.RateHz is { } givenHz ? AtRate(contents, givenHz, path) : contents;
    }

    /// <summary>The chosen channels of a file's contents, on one clock and with their gaps mended.</summary>
    internal static Recording From(
        FileContents contents,
        string path,
        IReadOnlyList<string>? channels,
        IReadOnlyList<string>? alsoKept = null
    )
    {
        List<string> warnings = [.. contents.Warnings];
        Signal[] chosen = ChannelChoice.Beside(alsoKept ?? [], contents.Signals, channels, path, warnings);
        Signal[] signals = CommonClock.Of(chosen, path, warnings);
        string[] unread = [.. contents.Signals.Except(chosen).Select(signal => signal.Name)];
        Recording mended = Gaps.Mend(AsRecording(signals, path, warnings, unread));
        return FileEvents.AddTo(Blocks.WithJoinsCut(mended, chosen[0]), contents.Events);
    }

    /// <summary>All the series in a result's file, as they are. A gap there is an error.</summary>
    internal static Recording ReadSeries(string path, ReadOptions? options = null)
    {
        FileContents contents = Contents(path, (options ?? new()) with { RefusesGaps = true });
        Signal[] signals = CommonClock.Of(contents.Signals, path, []);
        if (signals.FirstOrDefault(signal => !signal.Samples.All(double.IsFinite)) is { } holed)
        {
            throw InputException.At(path, $"{Wording.Quote(holed.Name)} has values that are not finite. Fill them in.");
        }

        return AsRecording(signals, path, contents.Warnings, unread: []);
    }

    /// <summary>The file itself, or a dataset folder's recording followed by its events if it has them.</summary>
    internal static string[] FilesBehind(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        string recording = PossibleRecordings(path).FirstOrDefault(File.Exists)
            ?? throw InputException.At(
                path,
                $"this folder has no emg.csv or torque.csv. "
                    + $"Name a recording's file, or a folder that limbsim simulate wrote."
            );
        string events = Beside(recording, "events.csv");
        return File.Exists(events) ? [recording, events] : [recording];
    }

    /// <summary>A dataset's kinematics and torques are read only if they are asked for.</summary>
    private static Recording WithMovement(Recording recording, string recordingPath)
    {
        string kinematics = Beside(recordingPath, "kinematics.csv");
        if (File.Exists(kinematics))
        {
            recording = recording.WithKinematics(() => ReadSeries(kinematics));
        }

        string torque = Beside(recordingPath, "torque.csv");
        return File.Exists(torque) ? recording.WithTorque(() => ReadSeries(torque)) : recording;
    }

    /// <summary>Where a folder's recording may be, likeliest first. A run keeps it in a folder named dataset.</summary>
    private static IEnumerable<string> PossibleRecordings(string folder) =>
        from place in new[] { folder, Path.Combine(folder, "dataset") }
        from stem in RecordingStems
        from extension in RecordingFormats.Writers.Names
        select Path.Combine(place, $"{stem}.{extension}");

    private static string Beside(string file, string name) => Path.Combine(Path.GetDirectoryName(file) ?? "", name);

    /// <summary>Signals that share one clock.</summary>
    private static Recording AsRecording(Signal[] signals, string path, IReadOnlyList<string> warnings, string[] unread)
    {
        IReadOnlyList<string> names = [.. signals.Select(signal => signal.Name)];
        double[][] rows = [.. signals.Select(signal => signal.Samples)];
        return new(names, rows, signals[0].Clock)
        {
            Source = path,
            Warnings = warnings,
            UnreadChannels = unread,
        };
    }

    private static FileContents AtRate(FileContents contents, double givenHz, string path)
    {
        if (contents.Signals.All(signal => signal.Clock.RateHz == givenHz))
        {
            return contents;
        }

        if (!contents.HasOneRate)
        {
            throw InputException.At(
                path,
                $"its channels have several rates of their own, so one --rate cannot replace them. Leave it out."
            );
        }

        Signal Retimed(Signal signal) =>
            signal with
            {
                Clock = Clock.Even(signal.Samples.Length, givenHz, signal.Clock.StartS),
            };

        FileContents retimed = contents with { Signals = [.. contents.Signals.Select(Retimed)] };
        Clock own = contents.Signals[0].Clock;
        if (!own.IsInSeconds)
        {
            return retimed;
        }

        double ownHz = 1 / own.TypicalStepS();
        return retimed.WithWarning(
            Invariant($"{path}: it gives {ownHz:G7} Hz, and the {givenHz} Hz that you gave was used.")
        );
    }
}
