namespace LimbSim.Validation;

/// <summary>A result on disk, and the name and group under which it is compared.</summary>
internal sealed record SubjectPlace(string Path, string Name, string Group)
{
    public string In(string file) => System.IO.Path.Combine(Path, file);
}

/// <summary>Finds and names the results that are to be compared.</summary>
internal static class SubjectFolders
{
    public const string OnlyGroup = "all";

    private const int MostFoldersInName = 3;

    /// <summary>
    /// A folder of results is a group named after it, unless <paramref name="groups"/> names one for each path.
    /// </summary>
    public static SubjectPlace[] Find(IReadOnlyList<string> paths, IReadOnlyList<string>? groups)
    {
        if (groups is not null && groups.Count != paths.Count)
        {
            throw InputException.At(
                "--groups",
                $"it has {Wording.Count(groups.Count, "name")} for {Wording.Count(paths.Count, "result")}. "
                    + $"Give one for each, in the same order."
            );
        }

        SubjectPlace[] places = [.. paths.SelectMany((path, i) => PlacesAt(path, groups?[i]))];
        if (places.Length < 2)
        {
            throw InputException.At(paths[0], $"there is only one result here. Name at least two.");
        }

        return WithShortNames(places);
    }

    /// <summary>Each is named by its full path.</summary>
    private static SubjectPlace[] PlacesAt(string path, string? group)
    {
        if (ResultIn(path) is { } result)
        {
            return [new(result, FullName(path), group ?? OnlyGroup)];
        }

        group ??= LastFolders(FullName(path), 1);
        var members = new List<SubjectPlace>();
        foreach (string folder in FoldersIn(path))
        {
            if (ResultIn(folder) is { } member)
            {
                members.Add(new(member, FullName(folder), group));
            }
        }

        if (members.Count == 0)
        {
            throw InputException.At(
                path,
                $"this folder has no weights.csv, and no folder that has one. Name a result, or a folder of results."
            );
        }

        return [.. members];
    }

    /// <summary>
    /// Names keep as many of their last folders as it takes to tell them apart, or else are numbered.
    /// </summary>
    private static SubjectPlace[] WithShortNames(SubjectPlace[] places)
    {
        for (int kept = 1; kept <= MostFoldersInName; kept++)
        {
            SubjectPlace[] named = [.. places.Select(place => place with { Name = LastFolders(place.Name, kept) })];
            if (named.DistinctBy(place => place.Name).Count() == places.Length)
            {
                return named;
            }
        }

        return
        [
            .. places.Select((place, i) => place with { Name = Invariant($"{LastFolders(place.Name, 1)} ({i + 1})") }),
        ];
    }

    /// <summary>
    /// The synergy folder that a path means: itself, a run's one estimate, or a dataset's truth. Null if it is none of
    /// these.
    /// </summary>
    private static string? ResultIn(string path)
    {
        if (!Directory.Exists(path) || SynergyFolder.FilesBehind(path).Any(IsOfWeights))
        {
            return path;
        }

        string[] estimates = FoldersIn(Path.Combine(path, "estimates"));
        if (estimates.Length > 1)
        {
            throw InputException.At(
                path,
                $"this run has several estimates. Name one: {Wording.List(estimates, "or")}."
            );
        }

        if (estimates is [var only])
        {
            return only;
        }

        string truth = DatasetFolder.FindTruth(path);
        return truth == path ? null : ResultIn(truth);
    }

    private static bool IsOfWeights(string file) =>
        Path.GetFileName(file).StartsWith("weights", StringComparison.OrdinalIgnoreCase);

    private static string[] FoldersIn(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetDirectories(folder).Order(StringComparer.Ordinal)] : [];

    private static string FullName(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)).Replace(Path.DirectorySeparatorChar, '/');

    private static string LastFolders(string fullName, int count) =>
        string.Join('/', fullName.Split('/').TakeLast(count));
}
