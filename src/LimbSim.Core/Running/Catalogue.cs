namespace LimbSim.Core;

/// <summary>The built-in things of one kind, by name. Help, listings and contract tests all read these.</summary>
internal sealed class Catalogue<T>(string kind, params (string Name, string Summary, T Item)[] entries)
{
    public IReadOnlyList<(string Name, string Summary, T Item)> Entries => entries;

    public IEnumerable<string> Names => entries.Select(entry => entry.Name);

    public bool Has(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The item of that name; <paramref name="key"/> is the setting that named it.</summary>
    public T Find(string name, string key)
    {
        if (!Has(name))
        {
            throw InputException.ForKey(
                key,
                $"names {Wording.Quote(name)}, which is not a known {kind}. Use {Wording.List(Names, "or")}."
            );
        }

        return entries.First(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Item;
    }
}
