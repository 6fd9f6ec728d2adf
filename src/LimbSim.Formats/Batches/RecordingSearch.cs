namespace LimbSim.Formats;

/// <summary>A file or folder that was passed over, and why, as a clause.</summary>
internal sealed record SkippedFile(string Path, string Reason);

/// <summary>
/// Finds the recordings among some files and folders, each with its sidecars, and notes what it passes over.
/// docs/many-files.md gives the rules.
/// </summary>
internal sealed class RecordingSearch
{
    private const string OfLimbSim = "LimbSim's own output";
    private const string UnusedSidecar =
        "events or kinematics that no recording uses; those of walk.c3d are walk.events.csv and walk.kinematics.csv";

    private readonly List<RecordingSource> found = [];
    private readonly List<SkippedFile> skipped = [];
    private readonly HashSet<string> writtenByLimbSim = [];

    /// <summary>What was given for a folder of recordings is given to each of them.</summary>
    public RecordingSearch(IReadOnlyList<RecordingSource> named)
    {
        foreach (RecordingSource source in named)
        {
            AddNamed(source);
        }

        RecordingSource[] all = [.. found.Select(new Sidecars().AddTo)];
        HashSet<string> companions = [.. all.SelectMany(source => source.Companions).Select(FullPathOf)];
        Recordings = WithoutRepeats(all);
        Skipped = [.. skipped.Where(each => !companions.Contains(FullPathOf(each.Path))).Distinct()];
    }

    /// <summary>In the order given, and within a folder by name.</summary>
    public RecordingSource[] Recordings { get; }

    public SkippedFile[] Skipped { get; }

    public static bool IsFolderOfRecordings(string path) => Directory.Exists(path) && !FileGuess.IsDataset(path);

    private static string FullPathOf(string path) => new RecordingSource(path).FullPath;

    private RecordingSource[] WithoutRepeats(RecordingSource[] sources)
    {
        var seen = new HashSet<string>();
        var kept = new List<RecordingSource>();
        foreach (RecordingSource source in sources)
        {
            // One recording may well be named twice with other events, as for the left and the right leg.
            if (seen.Add(string.Join('\0', source.Companions.Select(FullPathOf).Prepend(source.FullPath))))
            {
                kept.Add(source);
            }
            else
            {
                skipped.Add(new(source.RecordingPath, "named twice, and analysed once"));
            }
        }

        return [.. kept];
    }

    private void AddNamed(RecordingSource source)
    {
        string path = source.RecordingPath;
        if (IsFolderOfRecordings(path))
        {
            AddFolder(path, source with { FoundIn = path });
        }
        else if (File.Exists(path) && Sidecars.IsNamedAsOne(path))
        {
            // As a shell's *.csv brings them.
            skipped.Add(new(path, UnusedSidecar));
        }
        else
        {
            found.Add(source);
        }
    }

    private void AddFolder(string folder, RecordingSource root)
    {
        NoteOutputIn(folder);
        foreach (string entry in EntriesOf(folder).Where(entry => !Unfinished.IsNameOfOne(entry)))
        {
            if (WhySkipped(entry) is { } reason)
            {
                skipped.Add(new(entry, reason));
            }
            else if (IsFolderOfRecordings(entry))
            {
                AddFolder(entry, root);
            }
            else
            {
                found.Add(root with { RecordingPath = entry });
            }
        }
    }

    private string[] EntriesOf(string folder)
    {
        try
        {
            return [.. Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            skipped.Add(new(folder, "a folder that cannot be read; check its permissions"));
            return [];
        }
    }

    private string? WhySkipped(string entry)
    {
        if (FileGuess.IsHidden(entry))
        {
            return "hidden";
        }

        if (Directory.Exists(entry))
        {
            return WhyFolderIsSkipped(entry);
        }

        if (writtenByLimbSim.Contains(FullPathOf(entry)))
        {
            return OfLimbSim;
        }

        return Sidecars.IsNamedAsOne(entry) ? UnusedSidecar : FileGuess.WhyNoRecording(entry);
    }

    private string? WhyFolderIsSkipped(string folder)
    {
        if (FileGuess.IsDataset(folder))
        {
            return null;
        }

        if (new DirectoryInfo(folder).LinkTarget is not null)
        {
            return "a link to a folder, which could lead in a circle; name it yourself";
        }

        NoteOutputIn(folder);
        string[] files = Manifest.FilesUnder(folder);
        bool IsOurs(string file) => writtenByLimbSim.Contains(FullPathOf(Path.Combine(folder, file)));
        return files.Length > 0 && files.All(IsOurs) ? OfLimbSim : null;
    }

    private void NoteOutputIn(string folder) =>
        writtenByLimbSim.UnionWith(
            new EarlierResult(folder).Listed.Select(file => FullPathOf(Path.Combine(folder, file)))
        );
}
