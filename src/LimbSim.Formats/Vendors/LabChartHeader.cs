namespace LimbSim.Formats;

/// <summary>The lines above a block of LabChart's text. Each is a key, and a value or one for each channel.</summary>
internal sealed class LabChartHeader
{
    private const double SecondsInMinute = 60;

    private readonly Dictionary<string, string[]> values = [];

    /// <summary>None if the header was left out.</summary>
    public string[] Titles => Values("ChannelTitle=");

    /// <summary>A channel may have no title, but has a range.</summary>
    public int ChannelCount => Math.Max(Titles.Length, Values("Range=").Length);

    /// <summary>In its own unit.</summary>
    public double? Interval => VendorTable.Number(IntervalText);

    public double IntervalUnitS =>
        UnitAfterNumber(IntervalText) switch
        {
            "min" => SecondsInMinute,
            var unit => TimeNames.SecondsPerUnit(unit ?? "") ?? 1,
        };

    private string IntervalText => Values("Interval=").FirstOrDefault("");

    public void Add(TextRow row) => values[row[0]] = row.Cells[1..];

    /// <summary>The unit that the user converted a channel to, or else that of its range.</summary>
    public string? UnitOf(int channel) =>
        Values("UnitName=").ElementAtOrDefault(channel) is { Length: > 0 } converted and not "*"
            ? converted
            : UnitAfterNumber(Values("Range=").ElementAtOrDefault(channel) ?? "");

    private static string? UnitAfterNumber(string text) =>
        text.Split([' ', '\u00A0'], 2, StringSplitOptions.TrimEntries).ElementAtOrDefault(1);

    private string[] Values(string key) => values.GetValueOrDefault(key, []);
}
