namespace LimbSim.Formats;

/// <summary>Tells a folder's recordings from the other things that a lab keeps beside them.</summary>
internal static class FileGuess
{
    private const int HeadBytes = 1 << 16;

    private static readonly string[] DatasetStems = ["emg", "torque"];
    private static readonly string[] DatasetTables = ["events.csv", "kinematics.csv"];

    private static readonly string[] RecordingExtensions =
    [
        .. RecordingFormats.Readers.Entries.SelectMany(entry => entry.Item.Extensions),
        .. ".csv .tsv .txt .sto .mot .anc .emt .asc .dat .exp".Split(' '),
    ];

    /// <summary>With the files that Excel makes while a workbook is open.</summary>
    public static bool IsHidden(string path) => Path.GetFileName(path) is ['.', ..] or ['~', '$', ..];

    /// <summary>As a clause; null if the file may be a recording.</summary>
    public static string? WhyNoRecording(string file)
    {
        string extension = Path.GetExtension(file).ToLowerInvariant();
        if (!RecordingExtensions.Contains(extension))
        {
            return UnreadFormats.Describe(extension) ?? "no extension of a recording; name it yourself if it is one";
        }

        return extension == ".txt" && IsProse(file) ? "notes, with more letters than digits" : null;
    }

    /// <summary>
    /// Whether the folder is one recording: LimbSim made it so, or it holds an emg.csv or the like and no other.
    /// </summary>
    public static bool IsDataset(string folder)
    {
        if (RecordingFile.DatasetRecordingIn(folder) is not { } recording)
        {
            return false;
        }

        string fromFolder = Path.GetRelativePath(folder, recording).Replace(Path.DirectorySeparatorChar, '/');
        return new EarlierResult(folder).Named.Contains(fromFolder) || !HoldsOtherData(folder);
    }

    /// <summary>Whether reading the folder as a dataset would pass over a file that may be data.</summary>
    private static bool HoldsOtherData(string folder)
    {
        string[] files = Manifest.FilesUnder(folder);
        return files.Except(files.SelectMany(NamedIn)).Any(IsOtherData);

        IEnumerable<string> NamedIn(string file)
        {
            if (Path.GetFileName(file) != Manifest.FileName)
            {
                return [];
            }

            string above = file[..^Manifest.FileName.Length];
            return new EarlierResult(Path.Combine(folder, above)).Named.Select(named => above + named);
        }

        bool IsOtherData(string file) =>
            !DatasetStems.Contains(Path.ChangeExtension(file, null))
            && !DatasetTables.Contains(file)
            && !file.StartsWith("truth/", StringComparison.Ordinal)
            && !file.Split('/').Any(IsHidden)
            && WhyNoRecording(Path.Combine(folder, file)) is null;
    }

    private static bool IsProse(string file)
    {
        try
        {
            using FileStream stream = InputFile.Open(file);
            byte[] head = InputFile.ReadHead(stream, HeadBytes);
            return head.Count(each => char.IsAsciiLetter((char)each))
                > head.Count(each => char.IsAsciiDigit((char)each));
        }
        catch (InputException)
        {
            // Reading it as a recording will give the reason.
            return false;
        }
    }
}
