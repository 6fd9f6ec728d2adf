namespace LimbSim.Teaching;

/// <summary>A student's folder. Its tables are read, and nothing in it is ever run.</summary>
internal sealed class Submission
{
    public const string AnswersName = "answers",
        FolderName = "submission";

    private const long MostBytes = 50_000_000;

    private static readonly string[] Extensions = [".csv", ".csv.txt", ".txt", ".xlsx"],
        Headings = ["question", "answer"];

    // A link could point at the key.
    private static readonly EnumerationOptions Search = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 4,
        AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden,
    };

    private readonly string folder;
    private readonly string[] files;
    private TextRow[]? answers;

    public Submission(string folder)
    {
        this.folder = folder;
        files =
        [
            .. Directory
                .EnumerateFiles(folder, "*", Search)
                .OrderBy(file =>
                    !string.Equals(
                        Path.GetFileName(Path.GetDirectoryName(file)),
                        FolderName,
                        StringComparison.OrdinalIgnoreCase
                    )
                )
                .ThenBy(file => file.Length)
                .ThenBy(file => file, StringComparer.Ordinal),
        ];
    }

    /// <summary>A message with the folder's own path left out, for the student to read.</summary>
    public string Local(string message) =>
        message.Replace(
            Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar,
            "",
            StringComparison.Ordinal
        );

    public SynergySet Weights(string name, SynergyWeights truth) =>
        SynergyFolder.Read(Find(name), new(), truth.Muscles);

    public Recording Series(string name) =>
        RecordingFile.ReadSeries(Find(name)) is var series && series.Clock.IsInSeconds
            ? series
            : throw InputException.At(name + ".csv", $"it has no times in seconds. Make time_s its first column.");

    public double[] Times(string name)
    {
        TextTable table = TextTable.Read(Find(name), null)
            ?? throw InputException.At(
                name + ".csv",
                $"it has no numbers. Write the header peak_s, and one time in each row."
            );
        int column = Math.Max(
            NameMatch.IndexOf("peak_s", table.Names),
            table.Names is [var only] && !only.Any(char.IsDigit) ? 0 : -1
        );
        return column >= 0
            ? [.. table.Rows.Select(row => table.Number(row, column))]
            : throw InputException.At(
                name + ".csv",
                $"no column is named peak_s. Write that header, and under it one number in each row."
            );
    }

    public string Answer(string question)
    {
        answers ??= WordTable.Read(Find(AnswersName));
        string[] header = answers
            .FirstOrDefault(row => Headings.All(heading => NameMatch.IndexOf(heading, row.Cells) >= 0))
            ?.Cells
            ?? Headings;
        (int asked, int given) = (NameMatch.IndexOf(Headings[0], header), NameMatch.IndexOf(Headings[1], header));

        // A decimal comma may have split the last cell in two.
        string Of(TextRow row) =>
            given == header.Length - 1
            && row[given + 1] is [>= '0' and <= '9', ..] decimals
            && row[given].All(char.IsAsciiDigit)
                ? $"{row[given]},{decimals}"
                : row[given];
        return answers
            .Where(row => NameMatch.IndexOf(row[asked], [question]) == 0 && row[given].Length > 0)
            .Select(Of)
            .Distinct()
            .ToArray() switch
        {
            [var answer] => CsvText.Unprotect(answer),
            [] => throw InputException.At(
                AnswersName + ".csv",
                $"it has no answer to {question}. Add the row {question},YOUR_ANSWER."
            ),
            _ => throw InputException.At(AnswersName + ".csv", $"it answers {question} more than once. Keep one row."),
        };
    }

    private string Find(string name)
    {
        string hint = files.Any(file => file.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
            ? "Unpack the zip file in this folder."
            : "Save it under that name, as the starter scripts do.";
        string path = Extensions
            .SelectMany(extension =>
                files.Where(file => Path.GetFileName(file).Equals(name + extension, StringComparison.OrdinalIgnoreCase))
            )
            .FirstOrDefault()
            ?? throw InputException.At(name + ".csv", $"it was not handed in. {hint}");
        return new FileInfo(path).Length switch
        {
            0 => throw InputException.At(path, $"the file is empty. Save it again."),
            > MostBytes => throw InputException.At(
                path,
                $"the file is over the limit of {MostBytes / 1_000_000} MB. Save it at a lower rate."
            ),
            _ => path,
        };
    }
}
