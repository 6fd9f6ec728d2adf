namespace LimbSim.Formats;

/// <summary>An array in a MATLAB or NumPy file. Its values stay in the file until they are asked for.</summary>
/// <param name="Name">Its whole path, such as <c>trials(2).emg</c>.</param>
/// <param name="Shape">As its owner sees it, rows first. Empty for a scalar, or where it is not known.</param>
internal abstract record NamedArray(string Name, long[] Shape)
{
    public const int MostDimensions = 32;
    public const int MostNesting = 16;
    public const int MostInFile = 2 * Limits.MostEvents;

    /// <summary>Deflate cannot pack tighter than this.</summary>
    public const int MostPacking = 1032;

    /// <summary>What comes before its own name: <c>trial.</c> for <c>trial.emg</c>.</summary>
    public string Scope => Name[..(Name.LastIndexOf('.') + 1)];

    public string Leaf => Name[Scope.Length..];

    public double Count => CountOf(Shape);

    public long Longest => Shape.DefaultIfEmpty(1).Max();

    /// <summary>The dimensions that matter: none for a scalar, and one for a vector.</summary>
    public long[] Extents => [.. Shape.Where(length => length != 1)];

    /// <summary>A double, so that a damaged shape cannot overflow.</summary>
    public static double CountOf(long[] shape) =>
        shape.Contains(0) ? 0 : shape.Aggregate(1.0, (count, length) => count * length);
}
