using System.Text.Json;

namespace LimbSim.Formats;

/// <summary>
/// OpenSignals's text: a line of JSON that describes each device, then their columns side by side, in the converter's
/// counts.
/// </summary>
internal static class OpenSignals
{
    private const int HeaderLine = 2;

    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!file.Head.StartsWith("# OpenSignals", StringComparison.Ordinal))
        {
            return null;
        }

        VendorTable table = VendorTable.Find(file, IsSamples, "\t ;,")
            ?? throw InputException.At(
                file.Path,
                $"there are no samples below the OpenSignals header. Export it again."
            );
        try
        {
            using var header = JsonDocument.Parse(HeaderJson(file));
            JsonElement[] devices =
            [
                .. header.RootElement.EnumerateObject().Select(device => device.Value).OrderBy(PositionOf),
            ];
            var names = new TextRow(HeaderLine, [.. devices.SelectMany(device => Texts(device, "column"))]);
            NumberTable numbers = table.Numbers(names, units: null, table.Marked, options);
            return new("opensignals", SignalsOf(devices, numbers));
        }
        catch (Exception failure) when (MeansBadHeader(failure))
        {
            throw InputException.At(
                Invariant($"{file.Path}, line {HeaderLine}"),
                $"the OpenSignals header does not give each device's columns, labels and rate. Export it again."
            );
        }
    }

    private static bool IsSamples(TextRow row) => row.Cells.Length > 1 && row.Cells.All(NumberParser.LooksLikeNumber);

    private static string HeaderJson(TextFile file)
    {
        string[] lines = file.Head.Split('\n', '\r');
        string? comment = lines.FirstOrDefault(line => line.StartsWith("# {", StringComparison.Ordinal));
        return comment is null ? "" : comment["# ".Length..];
    }

    private static int PositionOf(JsonElement device) =>
        device.TryGetProperty("position", out JsonElement position) ? position.GetInt32() : 0;

    private static List<Signal> SignalsOf(JsonElement[] devices, NumberTable numbers)
    {
        var signals = new List<Signal>();
        int endColumn = 0;
        foreach (JsonElement device in devices)
        {
            string[] labels = Texts(device, "label");
            string[] sensors = Texts(device, "sensor");
            var clock = Clock.Even(numbers.RowCount, device.GetProperty("sampling rate").GetDouble());

            // A device's analog channels are its last columns, after the counter and the digital lines.
            endColumn += Texts(device, "column").Length;
            int firstAnalog = endColumn - labels.Length;
            foreach ((int index, string label) in labels.Index())
            {
                string kind = sensors.ElementAtOrDefault(index) is "RAW" or null ? "" : sensors[index];
                signals.Add(new(label, "ADC counts", clock, numbers.Columns[firstAnalog + index]) { Kind = kind });
            }
        }

        return signals;
    }

    private static bool MeansBadHeader(Exception failure) =>
        failure
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or FormatException
                or ArgumentException
                or IndexOutOfRangeException;

    private static string[] Texts(JsonElement device, string key) =>
        [.. device.GetProperty(key).EnumerateArray().Select(item => item.ToString())];
}
