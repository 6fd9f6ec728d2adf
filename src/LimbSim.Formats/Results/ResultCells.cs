using System.Globalization;

namespace LimbSim.Formats;

/// <summary>Cells that several of a result's tables have.</summary>
internal static class ResultCells
{
    /// <summary>The table, if a heading of it starts with this word.</summary>
    public static TextTable? TableWith(string path, ReadOptions options, string word)
    {
        // A file that never says the word is someone else's, and need not even be a table.
        if (!new TextFile(path).Head.Contains(word, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        TextTable table = TextTable.Read(path, options.DecimalMark) ?? throw TableLayout.NoTable(path);
        return table.Names.Any(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)) ? table : null;
    }

    /// <summary>Where the wanted headings are. "Onset (s)" and "onset s" stand for onset_s.</summary>
    public static int[] ColumnsOf(TextTable table, params string[] wanted)
    {
        static string Spelt(string name) =>
            string.Join('_', name.Split([' ', '_', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries));

        return NameMatch.IndicesOf(wanted, [.. table.Names.Select(Spelt)], table.File.Path, "column");
    }

    /// <summary>The index of a synergy or module that is given by its name, or by its number from 1.</summary>
    public static int IndexIn(TextTable table, TextRow row, int column, string[] names, string kind)
    {
        string cell = CsvText.Unprotect(row[column]);
        int index = NameMatch.IndexOf(cell, names);
        if (index < 0 && int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            index = number - 1;
        }

        if (index < 0 || index >= names.Length)
        {
            throw InputException.At(
                table.Place(row, column),
                $"there is no {kind} {Wording.Quote(cell)}. Use {Wording.List(names, "or")}, or a number from 1."
            );
        }

        return index;
    }

    /// <summary>The index of a trial that is given by its number from 1.</summary>
    public static int EpisodeIn(TextTable table, TextRow row, int column)
    {
        double number = table.Number(row, column);
        if (!double.IsInteger(number) || number is < 1 or > int.MaxValue)
        {
            throw InputException.At(table.Place(row, column), $"this is no episode. Number the trials from 1.");
        }

        return (int)number - 1;
    }
}
