using System.Text.RegularExpressions;

namespace LimbSim.Teaching;

/// <summary>Reads students' names: one in each line, or a table whose header marks the columns of names.</summary>
internal static partial class ClassList
{
    public const int MostStudents = 2000;

    // A title may stand above the header.
    private const int RowsSearchedForHeader = 5;

    public static string[] Read(string path, List<string> warnings)
    {
        TextRow[] rows = WordTable.Read(path);
        int header = Array.FindIndex(rows, 0, Math.Min(rows.Length, RowsSearchedForHeader), IsHeader);
        int[]? columns = header < 0 ? null : NameColumns(rows[header]);
        string[] names = [.. rows.Skip(header + 1).Select(row => NameIn(row, columns, path))];
        new TextFile(path).WarnOfGuessedNames(names, warnings);
        if (names.Length is 0 or > MostStudents)
        {
            throw InputException.At(
                path,
                $"it has {Wording.Count(names.Length, "name")}. Give from 1 to {MostStudents}, one in each line."
            );
        }

        return names;
    }

    private static bool IsHeader(TextRow row) => row.Cells.Any(NameHeading().IsMatch);

    /// <summary>Null for all of them: under a lone heading, a comma is part of the name.</summary>
    private static int[]? NameColumns(TextRow header)
    {
        IEnumerable<int> columns = Enumerable.Range(0, header.Cells.Length);
        return header.Cells.Length == 1
            ? null
            : [.. columns.Where(column => NameHeading().IsMatch(header.Cells[column]))];
    }

    /// <summary>Numbers and addresses are left out, unless they are all that there is.</summary>
    private static string NameIn(TextRow row, int[]? columns, string path)
    {
        IEnumerable<string> cells = columns is null ? row.Cells : columns.Select(column => row[column]);
        string[] filled = [.. cells.Where(cell => cell.Length > 0).Select(CsvText.Unprotect)];
        if (filled.Length == 0)
        {
            throw InputException.At(
                Invariant($"{path}, line {row.Line}"),
                $"this row has no name. Fill it in, or remove the row."
            );
        }

        string[] words = [.. filled.Where(cell => cell.Any(char.IsLetter) && !cell.Contains('@'))];
        return string.Join(' ', words.Length > 0 ? words : filled);
    }

    [GeneratedRegex(
        "^((first|last|given|family|full|fore|sur|student|vor|nach)[ _]?)?names?$"
            + "|^(students?|nom|prénom|nombre|apellidos?|nome|cognome|naam)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameHeading();
}
