namespace LimbSim.Teaching;

/// <summary>Numbers a class's students, and names their folders.</summary>
internal static class ClassRoll
{
    private const int LeastDigits = 2;
    private const int LongestSlug = 40;

    /// <summary>
    /// Those of the class list, and then nameless ones up to <paramref name="count"/>. One of the two is needed.
    /// </summary>
    public static Student[] Of(int? count, string? classListPath, List<string> warnings)
    {
        string[] listed = classListPath is null ? [] : ClassList.Read(classListPath, warnings);
        int size = count ?? listed.Length;
        if (size == 0)
        {
            throw new InputException("The size of the class is not given. Pass --students N, or --class-list FILE.");
        }

        if (size < listed.Length)
        {
            throw InputException.At(
                $"--students {size}",
                $"the class list has {listed.Length} names. Leave the option out, or give more to have spare folders."
            );
        }

        int digits = Math.Max(LeastDigits, Invariant($"{size}").Length);
        return
        [
            .. Enumerable.Range(0, size).Select(index => Enrol(index + 1, digits, listed.ElementAtOrDefault(index))),
        ];
    }

    private static Student Enrol(int number, int digits, string? name)
    {
        string padded = Invariant($"{number}").PadLeft(digits, '0');
        string slug = string.Join('-', NameWords.Of(name ?? ""));
        string shortSlug = slug[..Math.Min(slug.Length, LongestSlug)].TrimEnd('-');
        return new(number, shortSlug.Length > 0 ? $"{padded}-{shortSlug}" : padded, name);
    }
}
