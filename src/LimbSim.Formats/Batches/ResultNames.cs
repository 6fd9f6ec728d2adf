using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// Names a folder for each recording's result. The names are safe on any system, and differ by more than their case.
/// </summary>
internal static class ResultNames
{
    private const int MostLetters = 60;
    private const int MostFoldersAbove = 3;

    private static readonly bool[] WithoutThenWithExtension = [false, true];

    // What lies beside the folders; what would make them pass for a run's or a dataset's; and Windows' devices.
    private static readonly string[] Reserved =
    [
        .. "figures estimates truth dataset progress con prn aux nul".Split(' '),
        .. Enumerable.Range(1, 9).SelectMany(port => new[] { Invariant($"com{port}"), Invariant($"lpt{port}") }),
    ];

    /// <summary>
    /// Each is its path within the folder given, less the extension. Namesakes take as many of the folders above them
    /// as will tell them apart, or else their extensions, or else numbers.
    /// </summary>
    public static string[] Of(IReadOnlyList<RecordingSource> sources)
    {
        var names = new string[sources.Count];
        IEnumerable<int> everyone = Enumerable.Range(0, sources.Count);
        foreach (IGrouping<string, int> namesakes in everyone.GroupBy(i => Folded(NameOf(sources[i], 0, false))))
        {
            foreach ((int index, string name) in namesakes.Zip(ToldApart(Vectors.Pick(sources, [.. namesakes]))))
            {
                names[index] = name;
            }
        }

        return Numbered(names);
    }

    private static string[] ToldApart(RecordingSource[] namesakes)
    {
        IEnumerable<string[]> namings =
            from keepsExtension in WithoutThenWithExtension
            from foldersAbove in Enumerable.Range(0, MostFoldersAbove + 1)
            select NamesOf(namesakes, foldersAbove, keepsExtension);

        // The first of those that tell the most apart.
        return namings.MaxBy(names => names.DistinctBy(Folded).Count())!;
    }

    private static string[] NamesOf(RecordingSource[] sources, int foldersAbove, bool keepsExtension) =>
        [.. sources.Select(source => NameOf(source, foldersAbove, keepsExtension))];

    private static string NameOf(RecordingSource source, int foldersAbove, bool keepsExtension)
    {
        string within = source.FoundIn is { } folder ? Path.GetRelativePath(folder, source.RecordingPath) : "";
        int kept = within.Split(Path.DirectorySeparatorChar).Length + foldersAbove;
        string name = string.Join('-', source.FullPath.Split(Path.DirectorySeparatorChar).TakeLast(kept));
        bool isWhole = keepsExtension || Directory.Exists(source.RecordingPath);
        return Safe(isWhole ? name : name[..^Path.GetExtension(source.Name).Length]);
    }

    /// <summary>With no dot, a folder can never take a file's name.</summary>
    private static string Safe(string name)
    {
        string composed = string.Concat(name.Where(letter => !char.IsSurrogate(letter) && letter < '\uFFF0'))
            .Normalize(NormalizationForm.FormC);
        string safe = string.Concat(
            composed.Select(letter => char.IsLetterOrDigit(letter) || letter == '_' ? letter : '-')
        );
        string words = string.Join('-', safe.Split('-', StringSplitOptions.RemoveEmptyEntries));

        // The end is the file's own name.
        string shortened = words[Math.Max(0, words.Length - MostLetters)..].TrimStart('-');
        return shortened.Length > 0 ? shortened : "recording";
    }

    private static string[] Numbered(string[] names)
    {
        HashSet<string> wanted = [.. names.Select(Folded)];
        HashSet<string> taken = [.. Reserved.Select(Folded)];
        var numbered = new List<string>();
        foreach (string name in names)
        {
            // A numbered name must not be one that another file has by right.
            string free = name;
            for (
                int number = 2;
                taken.Contains(Folded(free)) || (free != name && wanted.Contains(Folded(free)));
                number++
            )
            {
                free = Invariant($"{name}-{number}");
            }

            taken.Add(Folded(free));
            numbered.Add(free);
        }

        return [.. numbered];
    }

    private static string Folded(string name) => name.ToUpperInvariant();
}
