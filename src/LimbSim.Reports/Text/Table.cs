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

    public static string Cell(double? number, string format) =>
        number?.ToString(format, CultureInfo.InvariantCulture) ?? Missing;
}
