namespace LimbSim.Core;

/// <summary>Checks on the arrays that a library user hands in.</summary>
internal static class Guard
{
    public static IReadOnlyList<string> UniqueNames(IReadOnlyList<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        if (names.Count == 0 || names.Any(string.IsNullOrWhiteSpace) || names.Distinct().Count() != names.Count)
        {
            throw new ArgumentException("There must be at least one name, and none blank or repeated.", nameof(names));
        }

        return names;
    }

    public static double[][] CopyOfFinite(IReadOnlyList<double[]> arrays, int count, int length)
    {
        ArgumentNullException.ThrowIfNull(arrays);
        if (count == 0 || arrays.Count != count || arrays.Any(array => array.Length != length))
        {
            throw new ArgumentException(
                Invariant($"Expected {Math.Max(count, 1)} arrays of {length} values each."),
                nameof(arrays)
            );
        }

        if (!arrays.All(array => array.All(double.IsFinite)))
        {
            throw new ArgumentException("Every value must be finite.", nameof(arrays));
        }

        return [.. arrays.Select(array => array.ToArray())];
    }
}
