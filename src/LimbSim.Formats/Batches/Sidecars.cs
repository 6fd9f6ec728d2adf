namespace LimbSim.Formats;

/// <summary>
/// The files that go with a recording by their name: beside walk.c3d, walk.events.csv and walk.kinematics.csv.
/// </summary>
internal sealed class Sidecars
{
    private const string Events = "events";
    private const string Kinematics = "kinematics";

    private static readonly string[] LoneNames = [Events, Kinematics, "cycles", "trials"];
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".xlsx", ".sto", ".mot"];

    private readonly Dictionary<string, Sidecar[]> byFolder = [];

    /// <summary>Whether its name says that it holds events or kinematics, and so no EMG.</summary>
    public static bool IsNamedAsOne(string path) =>
        Parse(path) is not null
        || (IsTable(path) && LoneNames.Contains(Path.GetFileNameWithoutExtension(path).ToLowerInvariant()));

    /// <summary>What the user named stands.</summary>
    public RecordingSource AddTo(RecordingSource source) =>
        source with
        {
            EventsPath = source.EventsPath ?? Beside(source.RecordingPath, Events),
            KinematicsPath = source.KinematicsPath ?? Beside(source.RecordingPath, Kinematics),
        };

    private static bool IsTable(string path) => TableExtensions.Contains(Path.GetExtension(path).ToLowerInvariant());

    private static Sidecar? Parse(string path)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        int mark = stem.LastIndexOfAny(['.', '_', '-']);
        string kind = stem[(mark + 1)..].ToLowerInvariant();
        bool isOne = mark > 0 && kind is Events or Kinematics && IsTable(path);
        return isOne ? new(Path.GetFileName(path), stem[..mark], kind) : null;
    }

    private static Sidecar[] In(string folder)
    {
        var options = new EnumerationOptions { IgnoreInaccessible = true };
        return
        [
            .. Directory.GetFiles(folder, "*", options).Order(StringComparer.Ordinal).Select(Parse).OfType<Sidecar>(),
        ];
    }

    private string? Beside(string recording, string kind)
    {
        if (!File.Exists(recording))
        {
            return null;
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(recording))!;
        if (!byFolder.TryGetValue(folder, out Sidecar[]? sidecars))
        {
            sidecars = In(folder);
            byFolder[folder] = sidecars;
        }

        // The case must agree, as Walk.csv and walk.csv can be two recordings.
        string stem = Path.GetFileNameWithoutExtension(recording);
        Sidecar? found = Array.Find(sidecars, sidecar => sidecar.Owner == stem && sidecar.Kind == kind);
        return found is null ? null : Path.Combine(Path.GetDirectoryName(recording) ?? "", found.FileName);
    }

    private sealed record Sidecar(string FileName, string Owner, string Kind);
}
