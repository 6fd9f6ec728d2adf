namespace LimbSim.Teaching;

/// <summary>A student's folder. Its tables are read, and nothing in it is ever run.</summary>
internal sealed class Submission(string folder)
{
    /// <summary>What the starter scripts write. Its files are preferred to others of the same name.</summary>
    public const string FolderName = "submission";

    public const string TimesHeading = "peak_s";

    private const long MostMegabytes = 50;
    private const long MostBytes = MostMegabytes * 1_000_000;

    /// <summary>In order of preference.</summary>
    private static readonly string[] Extensions = [".csv", ".csv.txt", ".txt", ".xlsx"];

    // A link could point at the key.
    private static readonly EnumerationOptions Search = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 4,
        AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden,
    };

    private readonly string[] files = FilesByPreference(folder);
    private AnswerSheet? answers;

    /// <summary>A message with the folder's own path left out, for the student to read.</summary>
    public string Local(string message)
    {
        string prefix = Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar;
        return message.Replace(prefix, "", StringComparison.Ordinal);
    }

    public SynergyWeights Weights(string name, IReadOnlyList<string> muscles) =>
        SynergyFolder.Read(Find(name), new(), muscles).Weights!;

    public Recording Series(string name)
    {
        Recording series = RecordingFile.ReadSeries(Find(name));
        return series.Clock.IsInSeconds
            ? series
            : throw InputException.At(name + ".csv", $"it has no times in seconds. Make time_s its first column.");
    }

    public double[] Times(string name)
    {
        if (TextTable.Read(Find(name), null) is not { } table)
        {
            throw InputException.At(
                name + ".csv",
                $"it has no numbers. Write the header peak_s, and one time in each row."
            );
        }

        // A lone column may have any name, unless that name could be a first time with no header above it.
        bool isLoneNamedColumn = table.Names is [var only] && !only.Any(char.IsDigit);
        int column = isLoneNamedColumn ? 0 : NameMatch.IndexOf(TimesHeading, table.Names);
        if (column < 0)
        {
            throw InputException.At(
                name + ".csv",
                $"no column is named peak_s. Write that header, and under it one number in each row."
            );
        }

        return [.. table.Rows.Select(row => table.Number(row, column))];
    }

    public string Answer(string question)
    {
        answers ??= new(WordTable.Read(Find(AnswerSheet.Name)));
        return answers.AnswerTo(question);
    }

    private static string[] FilesByPreference(string folder) =>
        [
            .. Directory
                .EnumerateFiles(folder, "*", Search)
                .OrderByDescending(IsInSubmissionFolder)
                .ThenBy(file => file.Length)
                .ThenBy(file => file, StringComparer.Ordinal),
        ];

    private static bool IsInSubmissionFolder(string file) => IsNamed(Path.GetDirectoryName(file), FolderName);

    private static bool IsNamed(string? path, string name) =>
        string.Equals(Path.GetFileName(path), name, StringComparison.OrdinalIgnoreCase);

    private static void CheckSize(string path)
    {
        long bytes = new FileInfo(path).Length;
        if (bytes == 0)
        {
            throw InputException.At(path, $"the file is empty. Save it again.");
        }

        if (bytes > MostBytes)
        {
            throw InputException.At(
                path,
                $"the file is over the limit of {MostMegabytes} MB. Save it at a lower rate."
            );
        }
    }

    private string Find(string name)
    {
        foreach (string extension in Extensions)
        {
            if (files.FirstOrDefault(file => IsNamed(file, name + extension)) is { } path)
            {
                CheckSize(path);
                return path;
            }
        }

        string hint = files.Any(file => file.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
            ? "Unpack the zip file in this folder."
            : "Save it under that name, as the starter scripts do.";
        throw InputException.At(name + ".csv", $"it was not handed in. {hint}");
    }
}
