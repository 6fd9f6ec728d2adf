namespace LimbSim.Formats;

/// <summary>Reads and writes recordings.</summary>
public static class RecordingFile
{
    /// <summary>Finer than any converter's resolution.</summary>
    internal const int SignalDigits = 7;

    /// <summary>Enough for results that others will compute with.</summary>
    internal const int ResultDigits = 10;

    /// <summary>Reads delimited text with a column for each channel, or the recording in a dataset folder with its events.</summary>
    /// <exception cref="InputException">The file cannot be read, or is ambiguous.</exception>
    public static Recording Read(string path, ReadOptions? options = null)
    {
        options ??= new();
        if (options.RateHz is { } rateHz && !(double.IsFinite(rateHz) && rateHz > 0))
        {
            throw InputException.At(path, $"the rate given is {rateHz} Hz. Give a rate above zero.");
        }

        string[] files = FilesBehind(path);
        Recording recording = DelimitedRecording.Read(files[0], options);
        string kinematics = Path.Combine(Path.GetDirectoryName(files[0]) ?? "", "kinematics.csv");
        recording = files[0] != path && File.Exists(kinematics) ? recording.WithKinematics(() => Read(kinematics)) : recording;
        return files.Length > 1 ? EventsFile.AddTo(recording, files[1], options) : recording;
    }

    /// <summary>Writes CSV: <c>time_s</c>, then a column for each channel, to ten significant digits.</summary>
    public static void Write(string path, Recording recording, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(recording);
        CsvWriter.WriteRecording(path, recording, ResultDigits, cancellationToken);
    }

    /// <summary>The file itself, or a dataset folder's recording followed by its events if it has them.</summary>
    internal static string[] FilesBehind(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        string[] candidates = [.. new[] { path, Path.Combine(path, "dataset") }.SelectMany(folder => new[] { Path.Combine(folder, "emg.csv"), Path.Combine(folder, "torque.csv") })];
        string signals = candidates.FirstOrDefault(File.Exists)
            ?? throw InputException.At(path, $"this folder has no emg.csv or torque.csv. Name a recording's file, or a folder that limbsim simulate wrote.");
        string events = Path.Combine(Path.GetDirectoryName(signals) ?? "", "events.csv");
        return File.Exists(events) ? [signals, events] : [signals];
    }
}
