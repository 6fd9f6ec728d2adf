using System.Text.Json;

namespace LimbSim.Formats;

/// <summary>OpenSignals's text: a line of JSON that describes each device, then their columns side by side, in the converter's counts.</summary>
internal static class OpenSignals
{
    public static FileContents? Read(TextFile file, ReadOptions options)
    {
        if (!file.Head.StartsWith("# OpenSignals", StringComparison.Ordinal))
        {
            return null;
        }

        VendorTable table = VendorTable.Find(
            file,
            row => row.Cells.Length > 1 && row.Cells.All(NumberParser.LooksLikeNumber),
            "\t ;,"
        ) ?? throw InputException.At(file.Path, $"there are no samples below the OpenSignals header. Export it again.");
        try
        {
            using var header = JsonDocument.Parse(
                file.Head.Split('\n', '\r')
                    .FirstOrDefault(line => line.StartsWith("# {", StringComparison.Ordinal))
                    ?[2..]
                    ?? ""
            );
            JsonElement[] devices =
            [
                .. header
                    .RootElement.EnumerateObject()
                    .Select(device => device.Value)
                    .OrderBy(device =>
                        device.TryGetProperty("position", out JsonElement position) ? position.GetInt32() : 0
                    ),
            ];
            NumberTable numbers = table.Numbers(
                new(2, [.. devices.SelectMany(device => Texts(device, "column"))]),
                null,
                table.Marked,
                options
            );
            var signals = new List<Signal>();
            int end = 0;
            foreach (JsonElement device in devices)
            {
                // A device's analog channels are its last columns, after the counter and the digital lines.
                (string[] columns, string[] labels, string[] sensors) = (
                    Texts(device, "column"),
                    Texts(device, "label"),
                    Texts(device, "sensor")
                );
                var clock = Clock.Even(numbers.RowCount, device.GetProperty("sampling rate").GetDouble());
                end += columns.Length;
                signals.AddRange(
                    labels.Select(
                        (label, i) =>
                            new Signal(label, "ADC counts", clock, numbers.Columns[end - labels.Length + i])
                            {
                                Kind = sensors.ElementAtOrDefault(i) is "RAW" or null ? "" : sensors[i],
                            }
                    )
                );
            }

            return new("opensignals", signals);
        }
        catch (Exception failure)
            when (failure
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
                        or IndexOutOfRangeException
            )
        {
            throw InputException.At(
                $"{file.Path}, line 2",
                $"the OpenSignals header does not give each device's columns, labels and rate. Export it again."
            );
        }
    }

    private static string[] Texts(JsonElement device, string key) =>
        [.. device.GetProperty(key).EnumerateArray().Select(item => item.ToString())];
}
