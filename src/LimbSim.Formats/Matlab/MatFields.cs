namespace LimbSim.Formats;

/// <summary>The arrays of one struct, or of a file's top level, by their own names.</summary>
internal sealed class MatFields
{
    private readonly Dictionary<string, NamedArray> byLeaf;

    private MatFields(IGrouping<string, NamedArray> scope, string path)
    {
        byLeaf = scope.DistinctBy(array => array.Leaf).ToDictionary(array => array.Leaf);
        Name = scope.Key.TrimEnd('.');
        Path = path;
    }

    /// <summary>The struct's whole name; empty for the top level.</summary>
    public string Name { get; }

    public string Path { get; }

    public IEnumerable<NamedArray> Arrays => byLeaf.Values;

    public static MatFields[] AllIn(IReadOnlyList<NamedArray> arrays, string path) =>
        [.. arrays.GroupBy(array => array.Scope).Select(scope => new MatFields(scope, path))];

    public bool Has(string leaf) => byLeaf.ContainsKey(leaf);

    public NumberArray? Array(string leaf) => byLeaf.GetValueOrDefault(leaf) as NumberArray;

    /// <summary>Down each column in turn; none if there is no such array.</summary>
    public double[] Numbers(string leaf) => Array(leaf)?.ReadVector(Path) ?? [];

    /// <summary>Null unless it is one finite number.</summary>
    public double? Number(string leaf) =>
        Array(leaf) is { Count: 1 } && Numbers(leaf) is [var only] && double.IsFinite(only) ? only : null;

    public string[] Texts(string leaf) =>
        byLeaf.GetValueOrDefault(leaf) is TextArray texts ? [.. texts.Read().Select(text => text.Trim())] : [];

    public string? Text(string leaf) => Texts(leaf) is [{ Length: > 0 } only] ? only : null;

    /// <summary>Whether the user's choice of variable, if there is one, is this struct or that array in it.</summary>
    public bool IsChosen(string? variable, string leaf) =>
        variable is null
        || SignalChoice.Matches(variable, Name)
        || (byLeaf.TryGetValue(leaf, out NamedArray? array) && SignalChoice.Matches(variable, array.Name));
}
