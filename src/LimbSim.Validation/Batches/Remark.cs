namespace LimbSim.Validation;

/// <summary>A warning or a reason, given once for all the files that share it.</summary>
internal sealed record Remark(string Text, string[] Files)
{
    public static IEnumerable<Remark> OfSkipped(IEnumerable<SkippedFile> skipped) =>
        Shared(skipped.Select(file => (file.Reason, file.Path)));

    /// <summary>Those that most files share come first.</summary>
    public static IEnumerable<Remark> OfWarnings(IEnumerable<AnalysedFile> files) =>
        Shared(files.SelectMany(WarningsOf)).OrderByDescending(remark => remark.Files.Length);

    /// <summary>Most reasons name their file, and the rest are made to.</summary>
    public static string ReasonWithPlace(FailedFile file)
    {
        string path = file.Source.RecordingPath;
        return file.Reason.Contains(path, StringComparison.Ordinal) ? file.Reason : $"{path}: {file.Reason}";
    }

    /// <summary>The text as it would read for any file.</summary>
    public static string WithoutPath(string text, RecordingSource source)
    {
        string given = source.RecordingPath;
        string path = Directory.Exists(given) ? RecordingFile.FilesBehind(given)[0] : given;
        string rest = text.StartsWith(path + ": ", StringComparison.Ordinal) ? text[(path.Length + 2)..] : text;
        string opened = rest.StartsWith(path + " ", StringComparison.Ordinal) ? "The file" + rest[path.Length..] : rest;
        return opened.Replace($" {path} ", " the file ", StringComparison.Ordinal);
    }

    private static IEnumerable<(string Text, string File)> WarningsOf(AnalysedFile file) =>
        file.Findings.Warnings.Select(warning => (WithoutPath(warning, file.Source), file.Name));

    private static IEnumerable<Remark> Shared(IEnumerable<(string Text, string File)> remarks) =>
        remarks
            .GroupBy(each => each.Text, each => each.File)
            .Select(same => new Remark(same.Key, [.. same.Distinct()]));
}
