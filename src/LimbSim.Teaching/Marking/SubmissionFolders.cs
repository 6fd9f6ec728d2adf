using System.Globalization;

namespace LimbSim.Teaching;

/// <summary>Finds each student's folder among those that a class, or its learning platform, sent back.</summary>
internal static class SubmissionFolders
{
    /// <summary>A folder for each student, or null. What could not be placed is added to <paramref name="warnings"/>.</summary>
    public static string?[] Find(IReadOnlyList<Student> students, string root, List<string> warnings)
    {
        if (!Directory.Exists(root))
        {
            throw InputException.At(root, $"there is no such folder. Name a folder with a subfolder for each student.");
        }

        IEnumerable<string> folders = Directory
            .EnumerateDirectories(root, "*", new EnumerationOptions())
            .Where(folder => Path.GetFileName(folder) != "__MACOSX")
            .Order(StringComparer.Ordinal);
        ILookup<Student?, string> owned = folders.ToLookup(folder => OwnerOf(Path.GetFileName(folder), students));
        if (owned[null].Any())
        {
            warnings.Add(
                $"Not marked, as they name no one student: {Wording.List(owned[null].Select(folder => Path.GetFileName(folder)))}. Rename each to its student's number."
            );
        }

        if (owned.All(group => group.Key is null))
        {
            warnings.Add($"{root} has no student's folder. It should hold one for each, such as {students[0].Id}.");
        }

        return
        [
            .. students.Select(student =>
            {
                string[] own = [.. owned[student].OrderBy(folder => Path.GetFileName(folder) != student.Id)];
                warnings.AddRange(
                    own.Skip(1)
                        .Select(other =>
                            $"Student {student.Id} has several folders. {Path.GetFileName(own[0])} was marked, and {Path.GetFileName(other)} was not."
                        )
                );
                return own.FirstOrDefault();
            }),
        ];
    }

    /// <summary>By the folder's whole name, else by the student's name within it, else by a number that leads it.</summary>
    private static Student? OwnerOf(string folder, IReadOnlyList<Student> students)
    {
        string[] words = Student.WordsOf(folder);
        string? digits = words.SkipWhile(word => word == "student").FirstOrDefault();
        Func<Student, bool>[] tests =
        [
            student => student.Id.Equals(folder, StringComparison.OrdinalIgnoreCase),
            student =>
                student.Name is not null && Student.WordsOf(student.Name) is [_, ..] name && name.All(words.Contains),
            student =>
                int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                && number == student.Number,
        ];
        return tests.Select(test => students.Where(test).ToArray()).FirstOrDefault(matches => matches.Length == 1)?[0];
    }
}
