using System.Globalization;

namespace LimbSim.Teaching;

/// <summary>Finds each student's folder among those that a class, or its learning platform, sent back.</summary>
internal static class SubmissionFolders
{
    /// <summary>What macOS leaves in a zip file.</summary>
    private const string MacLitter = "__MACOSX";

    /// <summary>
    /// A folder for each student, or null. What could not be placed is added to <paramref name="warnings"/>.
    /// </summary>
    public static string?[] Find(IReadOnlyList<Student> students, string root, List<string> warnings)
    {
        if (!Directory.Exists(root))
        {
            throw InputException.At(root, $"there is no such folder. Name a folder with a subfolder for each student.");
        }

        IEnumerable<string> folders = Directory
            .EnumerateDirectories(root, "*", new EnumerationOptions())
            .Where(folder => Path.GetFileName(folder) != MacLitter)
            .Order(StringComparer.Ordinal);
        ILookup<Student?, string> byOwner = folders.ToLookup(folder => OwnerOf(Path.GetFileName(folder), students));
        if (byOwner[null].Any())
        {
            string unowned = Wording.List(byOwner[null].Select(folder => Path.GetFileName(folder)));
            warnings.Add($"Not marked, as they name no one student: {unowned}. Rename each to its student's number.");
        }

        if (byOwner.All(group => group.Key is null))
        {
            warnings.Add($"{root} has no student's folder. It should hold one for each, such as {students[0].Id}.");
        }

        return [.. students.Select(student => Choose(student, byOwner[student], warnings))];
    }

    /// <summary>Of several folders, that with the student's exact id is marked, or else the first.</summary>
    private static string? Choose(Student student, IEnumerable<string> folders, List<string> warnings)
    {
        string[] own = [.. folders.OrderByDescending(folder => Path.GetFileName(folder) == student.Id)];
        foreach (string other in own.Skip(1))
        {
            warnings.Add(
                $"Student {student.Id} has several folders. "
                    + $"{Path.GetFileName(own[0])} was marked, and {Path.GetFileName(other)} was not."
            );
        }

        return own.FirstOrDefault();
    }

    /// <summary>
    /// By the folder's whole name, else by the student's name within it, else by a number that leads it. A rule that
    /// fits several students decides nothing.
    /// </summary>
    private static Student? OwnerOf(string folder, IReadOnlyList<Student> students)
    {
        string[] words = NameWords.Of(folder);
        int? number = LeadingNumber(words);
        Func<Student, bool>[] rules =
        [
            student => student.Id.Equals(folder, StringComparison.OrdinalIgnoreCase),
            student => IsNamedIn(words, student),
            student => student.Number == number,
        ];
        foreach (Func<Student, bool> rule in rules)
        {
            if (students.Where(rule).ToArray() is [var only])
            {
                return only;
            }
        }

        return null;
    }

    private static bool IsNamedIn(string[] words, Student student)
    {
        string[] name = NameWords.Of(student.Name ?? "");
        return name.Length > 0 && name.All(words.Contains);
    }

    private static int? LeadingNumber(string[] words)
    {
        string? first = words.SkipWhile(word => word == "student").FirstOrDefault();
        return int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
    }
}
