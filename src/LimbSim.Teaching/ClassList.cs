using System.Text.RegularExpressions;

namespace LimbSim.Teaching;

/// <summary>Reads students' names: one in each line, or a table whose header marks the columns of names.</summary>
internal static partial class ClassList
{
    public const int MostStudents = 2000;

    public static string[] Read(string path, List<string> warnings)
    {
        TextRow[] rows = WordTable.Read(path);
        int header = Array.FindIndex(rows, 0, Math.Min(rows.Length, 5), row => row.Cells.Any(NameHeading().IsMatch));
        int[]? columns =
            header < 0
                ? null
                :
                [
                    .. rows[header]
                        .Cells.Index()
                        .Where(cell => NameHeading().IsMatch(cell.Item))
                        .Select(cell => cell.Index),
                ];
        string[] names =
        [
            .. rows.Skip(header + 1)
                .Select(row =>
                    NameOf(
                        row,
                        columns is null || rows[header].Cells.Length == 1
                            ? row.Cells
                            : [.. columns.Select(column => row[column])],
                        path
                    )
                ),
        ];
        if (
            new TextFile(path).IsCodePageGuessed
            && names.FirstOrDefault(name => !name.All(char.IsAscii)) is { } doubtful
        )
        {
            warnings.Add(
                $"{path}: the file is not Unicode, so it was read as Windows-1252. If {Wording.Quote(doubtful)} looks wrong, save it as UTF-8."
            );
        }

        return names.Length is > 0 and <= MostStudents
            ? names
            : throw InputException.At(
                path,
                $"it has {Wording.Count(names.Length, "name")}. Give from 1 to {MostStudents}, one in each line."
            );
    }

    /// <summary>Numbers and addresses are left out, unless they are all that there is.</summary>
    private static string NameOf(TextRow row, string[] cells, string path)
    {
        string[] filled = [.. cells.Where(cell => cell.Length > 0).Select(CsvText.Unprotect)],
            words = [.. filled.Where(cell => cell.Any(char.IsLetter) && !cell.Contains('@'))];
        return filled.Length > 0
            ? string.Join(' ', words.Length > 0 ? words : filled)
            : throw InputException.At(
                Invariant($"{path}, line {row.Line}"),
                $"this row has no name. Fill it in, or remove the row."
            );
    }

    [GeneratedRegex(
        @"^((first|last|given|family|full|fore|sur|student|vor|nach)[ _]?)?names?$|^(students?|nom|prénom|nombre|apellidos?|nome|cognome|naam)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameHeading();
}
