namespace LimbSim.Formats;

/// <summary>A recording's file or dataset folder, and any files that go with it.</summary>
/// <param name="RecordingPath">As the user gave it, or from the folder that they gave.</param>
/// <param name="EventsPath">Null for the recording's own events, and <see cref="NoEvents"/> for none.</param>
/// <param name="KinematicsPath">Null if there is no such file.</param>
internal sealed record RecordingSource(string RecordingPath, string? EventsPath = null, string? KinematicsPath = null)
{
    public const string NoEvents = "none";

    /// <summary>The folder of recordings in which it was found; null if it was named itself.</summary>
    public string? FoundIn { get; init; }

    public string Name => Path.GetFileName(FullPath);

    public string FullPath =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(RecordingPath.Length > 0 ? RecordingPath : "."));

    /// <summary>The files of events and of kinematics that it has.</summary>
    public IEnumerable<string> Companions =>
        new[] { EventsPath == NoEvents ? null : EventsPath, KinematicsPath }.OfType<string>();

    public static string[] FilesBehind(IReadOnlyList<RecordingSource> sources) =>
        [
            .. sources.SelectMany(source => RecordingFile.FilesBehind(source.RecordingPath)),
            .. sources.SelectMany(source => source.Companions).Distinct(),
        ];

    public Recording Read(ReadOptions options)
    {
        Recording recording = RecordingFile.Read(RecordingPath, options);
        if (KinematicsPath is not null)
        {
            recording = recording.WithKinematics(() => RecordingFile.ReadSeries(KinematicsPath));
        }

        return EventsPath switch
        {
            null => recording,
            NoEvents => recording.WithEvents([]).WithTrials([]),
            _ => EventsFile.AddTo(recording, EventsPath, options),
        };
    }
}
