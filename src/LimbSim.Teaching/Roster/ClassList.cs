namespace LimbSim.Teaching;

/// <summary>Reads students' names: one in each line, or a table whose header marks the columns of names.</summary>
internal static class ClassList
{
    public const int MostStudents = 2000;

    public static string[] Read(string path, List<string> warnings)
    {
        TextRow[] rows = WordTable.Read(path);
        ListHeader? header = ListHeader.Find(rows);
        int[]? columns = header?.NameColumns();
        int firstOfBody = header is null ? 0 : header.Index + 1;
        TextRow[] body = rows[firstOfBody..];
        TextRow[] others = NoStudents(body, columns);
        string[] names = [.. body.Except(others).Select(row => CheckedName(row, columns, path))];

        // Whatever might have been a student is named.
        TextRow[] above = rows[..(header is { IsCertain: true } ? header.Index : firstOfBody)];
        WarnOfLeftOut([.. above, .. others.Where(row => NameIn(row, columns).Length > 0)], path, warnings);
        var file = new TextFile(path);
        file.WarnOfGuessedNames(names, warnings);
        if (file.Sheet?.Remark(path) is { } remark)
        {
            warnings.Add(remark);
        }

        if (names.Length is 0 or > MostStudents)
        {
            throw InputException.At(
                path,
                $"it has {Wording.Count(names.Length, "name")}. Give from 1 to {MostStudents}, one in each line."
            );
        }

        return names;
    }

    /// <summary>Rows such as "Points Possible", and the nameless rows of settings that Canvas puts above it.</summary>
    private static TextRow[] NoStudents(TextRow[] body, int[]? columns)
    {
        bool IsMarked(TextRow row) => Headings.IsNoStudent(NameIn(row, columns));

        TextRow[] nameless = [.. body.TakeWhile(row => NameIn(row, columns).Length == 0)];
        bool areSettings = nameless.Length < body.Length && IsMarked(body[nameless.Length]);
        return [.. areSettings ? nameless : [], .. body.Where(IsMarked)];
    }

    private static void WarnOfLeftOut(TextRow[] rows, string path, List<string> warnings)
    {
        static string Described(TextRow row) =>
            Invariant($"line {row.Line} ({Wording.Quote(string.Join(", ", row.Cells))})");

        if (rows.Length > 0)
        {
            warnings.Add($"{path}: left out as headings, or as no student's: {Wording.List(rows.Select(Described))}.");
        }
    }

    private static string CheckedName(TextRow row, int[]? columns, string path)
    {
        string name = NameIn(row, columns);
        string place = Invariant($"{path}, line {row.Line}");
        if (name.Length == 0)
        {
            throw InputException.At(place, $"this row has no name. Fill it in, or remove the row.");
        }

        if (name.Contains('\n'))
        {
            throw InputException.At(
                place,
                $"a quotation mark makes one name of several lines. Put each name on one line, or remove the mark."
            );
        }

        return name;
    }

    /// <summary>Numbers and addresses are left out, unless they are all that there is.</summary>
    private static string NameIn(TextRow row, int[]? columns)
    {
        IEnumerable<string> cells = columns is null ? row.Cells : columns.Select(column => row[column]);
        string[] filled = [.. cells.Where(cell => cell.Length > 0).Select(CsvText.Unprotect)];
        string[] words = [.. filled.Where(cell => cell.Any(char.IsLetter) && !cell.Contains('@'))];
        return string.Join(' ', words.Length > 0 ? WithoutRepeats(words) : filled);
    }

    /// <summary>A full name beside its parts is taken alone.</summary>
    private static string[] WithoutRepeats(string[] cells)
    {
        string longest = cells.MaxBy(cell => cell.Length)!;
        bool holdsTheRest = !cells.SelectMany(NameWords.Of).Except(NameWords.Of(longest)).Any();
        return cells.Length > 2 && holdsTheRest ? [longest] : cells;
    }
}
