using System.Globalization;

namespace LimbSim.Reports;

/// <summary>
/// A small table of text, shown alike on a page and in the terminal. Its first column names the rows.
/// </summary>
internal sealed record Table(string[] Header, IReadOnlyList<string[]> Rows)
{
    public const string Missing = "–";

    /// <summary>Columns of numbers are set flush right, and prose flush left.</summary>
    public bool IsProse { get; init; }

    /// <summary>Small print for each row, set under its first cell.</summary>
    public IReadOnlyList<string>? Notes { get; init; }

    /// <summary>For each row, the address that its first cell leads to on a page, or null.</summary>
    public IReadOnlyList<string?>? Links { get; init; }

    /// <summary>The indices of rows that give detail of the row above them.</summary>
    public IReadOnlySet<int> DetailRows { get; init; } = new HashSet<int>();

    /// <summary>
    /// Tables with one header, one under another, with a first column that says whose each row is. A lone table has no
    /// need of it. Columns with nothing in them are left out.
    /// </summary>
    public static Table OfEach(string corner, IEnumerable<(string Name, Table Table)> named)
    {
        (string Name, Table Table)[] all = [.. named];
        var rows = new List<string[]>();
        foreach ((string name, Table table) in all)
        {
            rows.AddRange(table.Rows.Select((row, i) => (string[])[i == 0 ? name : "", .. row]));
        }

        string[] header = [corner, .. all[0].Table.Header];
        int[] kept = [.. Enumerable.Range(0, header.Length).Skip(all.Length > 1 ? 0 : 1).Where(IsFilled)];
        return new(Kept(header), [.. rows.Select(Kept)]);

        bool IsFilled(int column) => rows.Any(row => row[column] != Missing);

        string[] Kept(string[] cells) => [.. kept.Select(column => cells[column])];
    }

    public static string Cell(double? number, string format) =>
        number?.ToString(format, CultureInfo.InvariantCulture) ?? Missing;
}
