using System.Globalization;

namespace LimbSim.Formats;

/// <summary>Cells that several of a result's tables have.</summary>
internal static class ResultCells
{
    /// <summary>The table, if it has a column with this heading.</summary>
    public static TextTable? TableWith(string path, ReadOptions options, string heading)
    {
        // A file that never says the word is someone else's, and need not even be a table.
        if (!new TextFile(path).Head.Contains(heading, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        TextTable? table = TextTable.Read(path, options.DecimalMark);
        return table is not null && NameMatch.IndexOf(heading, table.Names) >= 0 ? table : null;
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
