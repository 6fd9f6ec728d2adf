using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>Reads what the titles and comments above a plain table state: its rate, its names and its units.</summary>
internal static partial class Statements
{
    /// <summary>Whether a row states one of them, and so is neither the header nor data.</summary>
    public static bool IsOne(TextRow row, char separator)
    {
        string text = string.Join(separator, row.Cells);
        return text.Length <= TitleLine.MostCharacters
            && (StatedRate.IsSetting(text) || NamesIn(text).Length > 0 || UnitsIn(text).Length > 0);
    }

    /// <summary>The layout with what is stated. Its own header and row of units go first.</summary>
    public static TableLayout AddTo(TableLayout layout, TextFile file)
    {
        List<TitleLine> lines = TitleLine.Above(file, layout.FirstLine);

        // A comment, or a title over one column, is the header only for want of stated names.
        bool isComment = lines.Find(line => line.Line == layout.Header?.Line)?.Text is ['#' or '%', ..];
        bool isHeaderSure = layout.Header is not null && layout.Width > 1 && !isComment;
        TextRow? header = isHeaderSure ? layout.Header : Listed(lines, NamesIn, layout) ?? layout.Header;
        TextRow? units = layout.Units ?? Listed(lines, UnitsIn, layout);
        bool mayStateRate = lines.Exists(line => StatedRate.MayBeIn(line.Text));
        return layout with
        {
            Header = header,
            Units = units ?? UnitOfAll(lines, layout.Width),
            StatedRates = mayStateRate ? StatedRate.Among(WithPairs(lines, layout.Separator)) : [],
        };
    }

    /// <summary>Settings may be a row of keys over a row of values. Each pair is added as a line of its own.</summary>
    private static List<TitleLine> WithPairs(List<TitleLine> lines, char separator)
    {
        List<TitleLine> all = [.. lines];
        foreach ((TitleLine upper, TitleLine lower) in lines.Zip(lines.Skip(1)))
        {
            string[] keys = upper.Text.Split(separator);
            string[] values = lower.Text.Split(separator);
            bool areAligned = separator != ' ' && keys.Length == values.Length;
            if (areAligned && !StatedRate.MayBeIn(upper.Text) && !StatedRate.IsSetting(lower.Text))
            {
                all.AddRange(keys.Zip(values, (key, value) => new TitleLine(lower.Line, $"{key}: {value}")));
            }
        }

        return all;
    }

    /// <summary>A list with an entry for each column, or for each but a first column of times.</summary>
    private static TextRow? Listed(List<TitleLine> lines, Func<string, string[]> listIn, TableLayout layout)
    {
        foreach ((int line, string text) in lines)
        {
            string[] list = listIn(text);
            if (list.Length == layout.Width)
            {
                return new(line, list);
            }

            if (list.Length > 0 && list.Length == layout.Width - 1 && StartsWithTimes(layout))
            {
                return new(line, ["", .. list]);
            }
        }

        return null;
    }

    private static TextRow? UnitOfAll(List<TitleLine> lines, int width)
    {
        foreach ((int line, string text) in lines)
        {
            if (UnitsIn(text) is [var unit] && TimeNames.SecondsPerUnit(unit) is null)
            {
                return new(line, [.. Enumerable.Repeat(unit, width)]);
            }
        }

        return null;
    }

    private static bool StartsWithTimes(TableLayout layout)
    {
        var parser = new NumberParser(null);
        double ValueOf(TextRow row) => parser.TryParse(row[0], out double value) ? value : double.NaN;

        return TimeNames.MeansTime(layout.NameOf(0))
            || layout.HoldsClockTimes(0)
            || SampleTimes.RiseEvenly([.. layout.Sample.Select(ValueOf)]);
    }

    private static string[] NamesIn(string text)
    {
        string[] names = text.AsSpan().ContainsAny(':', '=') ? Entries(NameList().Match(text)) : [];
        return names.All(NumberParser.LooksLikeNumber) ? [] : names;
    }

    private static string[] UnitsIn(string text)
    {
        bool saysUnit = text.Contains("unit", StringComparison.OrdinalIgnoreCase);
        string[] units = saysUnit ? Entries(UnitList().Match(text)) : [];
        return units.All(UnitNames.IsUnitOrBlank) ? units : [];
    }

    private static string[] Entries(Match statement)
    {
        string list = statement.Groups["list"].Value.Trim().TrimEnd(',', ';');
        list = list is ['[', .. var inside, ']'] && !inside.Contains('[') ? inside : list;
        char[] marks = list.AsSpan().ContainsAny("\t,;|") ? ['\t', ',', ';', '|'] : [' '];
        IEnumerable<string> entries = list.Split(marks).Select(entry => entry.Trim(' ', '"', '\''));
        return [.. entries.Where(entry => entry.Length > 0)];
    }

    [GeneratedRegex(
        @"^[#%/\s""]*(labels?|channels?|columns?|muscles?|names|(channel|column|muscle)[ _]?(names?|labels?))"
            + @"\s*[:=]+(?<list>[^:=]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameList();

    [GeneratedRegex(
        @"^[#%/\s""]*((channel|signal|emg)[ _]?)?units?[ ""]*[:=,;\t]+(?<list>[^:=]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnitList();
}
