using System.Globalization;

namespace LimbSim.Formats;

/// <summary>The header of an EDF or BDF file, checked against the file's length. Nothing about the patient or the session is kept.</summary>
/// <param name="SampleBytes">2 in EDF, and 3 in BDF.</param>
/// <param name="IsDiscontinuous">There may be pauses between the records.</param>
/// <param name="Records">A record holds a stretch of each channel in turn.</param>
/// <param name="RecordS">How long each record lasts.</param>
/// <param name="Channels">Those that hold annotations too.</param>
/// <param name="Exact">What our own writer noted, if it still describes the file.</param>
internal sealed record EdfHeader(
    int SampleBytes,
    bool IsDiscontinuous,
    int Records,
    double RecordS,
    EdfChannel[] Channels,
    EdfExactClock? Exact
)
{
    /// <summary>The header has one part for the file, and one for each channel.</summary>
    public const int PartBytes = 256;

    public int RecordBytes => SampleBytes * Channels.Sum(channel => channel.SamplesPerRecord);

    /// <summary>Leaves the stream at the first record.</summary>
    public static EdfHeader Read(Stream stream, string path, List<string> warnings)
    {
        byte[] front = ReadParts(stream, 1, path);
        int count = Count(front.AsSpan(252, 4), "number of signals", path);
        if (count < 1 || Count(front.AsSpan(184, 8), "header size", path) != PartBytes * (count + 1))
        {
            throw InputException.At(
                path,
                $"its header's size does not fit its {count:N0} signals. It is damaged, so export it again."
            );
        }

        EdfChannel[] channels = EdfChannel.Parse(ReadParts(stream, count, path), path);
        EdfChannel[] signals = [.. channels.Where(channel => !channel.IsAnnotations && channel.SamplesPerRecord > 0)];
        if (signals.Length == 0)
        {
            throw InputException.At(path, $"there is no analog channel in it. Export it with the EMG included.");
        }

        double recordS = Number(front.AsSpan(244, 8), "record duration", path);
        if (recordS is < 1e-9 or > 1e9)
        {
            throw InputException.At(
                path,
                $"its records last {recordS} s, which gives no usable rate. It is damaged, so export it again."
            );
        }

        int sampleBytes = front[0] == 0xFF ? 3 : 2;
        long recordBytes = sampleBytes * channels.Sum(channel => (long)channel.SamplesPerRecord);
        long records = RecordCount(
            Count(front.AsSpan(236, 8), "number of records", path),
            recordBytes,
            stream.Length - stream.Position,
            path,
            warnings
        );
        Limits.Check(path, signals.Length, records * signals.Average(channel => channel.SamplesPerRecord));
        Limits.Check(
            path,
            1,
            Math.Max(recordBytes, (double)records * signals.Max(channel => channel.SamplesPerRecord))
        );
        EdfExactClock? exact = EdfExactClock.Parse(FieldText.Of(front.AsSpan(88, 80)));
        bool isDiscontinuous = front.AsSpan(193).StartsWith("DF+D"u8);
        bool isExact =
            exact is not null
            && !isDiscontinuous
            && signals.All(channel => exact.Describes(records, channel.SamplesPerRecord, recordS));
        return new(sampleBytes, isDiscontinuous, (int)records, recordS, channels, isExact ? exact : null);
    }

    /// <summary>The format forbids grouping of digits, so a comma can only be some locale's decimal mark.</summary>
    public static double Number(ReadOnlySpan<byte> field, string name, string path) =>
        double.TryParse(
            FieldText.Of(field).Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        ) && double.IsFinite(number)
            ? number
            : throw InputException.At(
                path,
                $"the {name} in its header is not a number. It is damaged, so export it again."
            );

    /// <summary>A whole number, or -1 for one that is unknown.</summary>
    public static int Count(ReadOnlySpan<byte> field, string name, string path) =>
        Number(field, name, path) is >= -1 and < 1e8 and var number && double.IsInteger(number)
            ? (int)number
            : throw InputException.At(
                path,
                $"the {name} in its header is not a count. It is damaged, so export it again."
            );

    private static byte[] ReadParts(Stream stream, int count, string path)
    {
        if (count * PartBytes > stream.Length - stream.Position)
        {
            throw InputException.At(
                path,
                $"it ends at byte {stream.Length:N0}, within its header. It was cut short, so copy or export it again."
            );
        }

        var parts = new byte[count * PartBytes];
        stream.ReadExactly(parts);
        return parts;
    }

    private static long RecordCount(int declared, long recordBytes, long dataBytes, string path, List<string> warnings)
    {
        // A recorder writes -1 until it is stopped.
        long held = dataBytes / recordBytes,
            records = declared == -1 ? held : declared;
        if (records > held || held == 0)
        {
            throw InputException.At(
                path,
                $"it ends within record {held + 1:N0} of {Math.Max(records, 1):N0}. It was cut short, so copy or export it again."
            );
        }

        // Whole records beyond the count mean a stale count. Anything else that large means wrong sizes, which would mix the channels up.
        if (records == 0 || (held > records && dataBytes % recordBytes != 0))
        {
            throw InputException.At(
                path,
                $"it declares {records:N0} records of {recordBytes:N0} bytes, and holds {dataBytes:N0} bytes. It is damaged, so export it again."
            );
        }

        if (dataBytes > records * recordBytes)
        {
            warnings.Add(
                Invariant(
                    $"{path}: the {dataBytes - (records * recordBytes):N0} bytes after its {Wording.Count(records, "record")} were not read. The recording may not have been stopped properly."
                )
            );
        }

        return records;
    }
}
