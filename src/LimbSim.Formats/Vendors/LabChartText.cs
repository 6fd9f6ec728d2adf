using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// LabChart's text export: blocks that each have lines such as <c>Interval=</c> and <c>ChannelTitle=</c>, then rows of
/// samples. The header, the times, the dates and the comments at the ends of rows can each be left out.
/// </summary>
internal static partial class LabChartText
{
    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        bool mayBeExport = VendorTable.OpensWith(file, "Interval=") || VendorTable.OpensWith(file, "ChannelTitle=");
        return mayBeExport && VendorTable.Find(file, IsMark, "\t;,") is { } table
            ? Read(file, table.Separator, table.Rows[table.Marked].Line, options)
            : null;
    }

    /// <summary>An export with no header is a plain table, unless it has comments or several blocks.</summary>
    public static FileContents ReadWithoutHeader(TextFile file, TableLayout layout, ReadOptions options) =>
        Read(file, layout.Separator, layout.FirstLine, options);

    /// <summary>Whether a table with no header has comments as LabChart writes them. It reads the whole file.</summary>
    public static bool HasComments(TextFile file, TableLayout layout)
    {
        if (!MayLackHeader(layout))
        {
            return false;
        }

        using StreamReader text = file.Open();
        while (text.ReadLine() is { } line)
        {
            if (Comment().IsMatch(line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the first column of a table with no header holds seconds that start again.</summary>
    public static bool HasBlocks(NumberTable table) =>
        MayLackHeader(table.Layout) && table.NumberColumns is [0, _, ..] && LabChartTimes.StartAgain(table.Columns[0]);

    private static bool MayLackHeader(TableLayout layout) => layout is { Header: null, Separator: '\t' };

    private static bool IsMark(TextRow row) => row.Cells is ["Interval=" or "ChannelTitle=", _, ..];

    private static FileContents Read(TextFile file, char separator, int firstLine, ReadOptions options)
    {
        using var rows = new VendorRows(file, separator, options);
        var blocks = new List<Block>();
        var header = new LabChartHeader();
        var section = new LabChartSection(header);
        while (rows.MoveNext(firstLine))
        {
            if (rows[0] is not [.., '='])
            {
                section.Add(rows);
                continue;
            }

            if (!section.IsEmpty)
            {
                blocks.AddRange(section.ToBlocks(options.RateHz, file.Path));
                header = new();
                section = new(header);
            }

            header.Add(rows.ToRow());
        }

        blocks.AddRange(section.ToBlocks(options.RateHz, file.Path));
        if (blocks.Count == 0)
        {
            throw BadFile.CutShort(file.Path, $"there are no samples below the LabChart header");
        }

        return VendorTable.WithNamesChecked(Blocks.Joined("labchart", blocks, file.Path), file);
    }

    [GeneratedRegex(@"\t#(\*|[0-9]+) ")]
    private static partial Regex Comment();
}
