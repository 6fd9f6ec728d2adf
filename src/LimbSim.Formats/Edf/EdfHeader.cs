using System.Globalization;

namespace LimbSim.Formats;

/// <summary>
/// The header of an EDF or BDF file, checked against the file's length. Nothing about the patient or the session is
/// kept.
/// </summary>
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

    /// <summary>The first byte of a BDF file.</summary>
    public const byte BdfMark = 0xFF;

    private const double ShortestRecordS = 1e-9;
    private const double LongestRecordS = 1e9;
    private const double CountLimit = 1e8;

    /// <summary>What a recorder writes for the number of records until it is stopped.</summary>
    private const int Unknown = -1;

    // Where the fields lie in the file's own part, in bytes.
    public static readonly Range HeaderSizeField = 184..192;
    private static readonly Range RecordingField = 88..168;
    private static readonly Range VariantField = 192..236;
    private static readonly Range RecordCountField = 236..244;
    private static readonly Range RecordDurationField = 244..252;
    private static readonly Range ChannelCountField = 252..256;

    public bool IsBdf => SampleBytes == 3;

    public int RecordBytes => SampleBytes * Channels.Sum(channel => channel.SamplesPerRecord);

    /// <summary>Leaves the stream at the first record.</summary>
    public static EdfHeader Read(Stream stream, string path, List<string> warnings)
    {
        byte[] front = ReadParts(stream, 1, path);
        EdfChannel[] channels = EdfChannel.Parse(ReadParts(stream, ChannelCount(front, path), path), path);
        EdfChannel[] signals = [.. channels.Where(channel => !channel.IsAnnotations && channel.SamplesPerRecord > 0)];
        if (signals.Length == 0)
        {
            throw BadFile.NoChannels(path);
        }

        double recordS = Number(front.AsSpan(RecordDurationField), "record duration", path);
        if (recordS is < ShortestRecordS or > LongestRecordS)
        {
            throw BadFile.Damaged(path, $"its records last {recordS} s, which gives no usable rate");
        }

        int sampleBytes = front[0] == BdfMark ? 3 : 2;
        long recordBytes = sampleBytes * channels.Sum(channel => (long)channel.SamplesPerRecord);
        int declared = Count(front.AsSpan(RecordCountField), "number of records", path);
        long records = RecordCount(declared, recordBytes, stream.Length - stream.Position, path, warnings);
        double mostSamples = (double)records * signals.Max(channel => channel.SamplesPerRecord);
        Limits.Check(path, signals.Length, records * signals.Average(channel => channel.SamplesPerRecord));
        Limits.Check(path, 1, Math.Max(recordBytes, mostSamples));

        bool isDiscontinuous = front.AsSpan(VariantField)[1..].StartsWith("DF+D"u8);
        EdfExactClock? exact = EdfExactClock.Parse(StoredText.FromField(front.AsSpan(RecordingField)));
        bool isExact =
            exact is not null
            && !isDiscontinuous
            && signals.All(channel => exact.Describes(records, channel.SamplesPerRecord, recordS));
        return new(sampleBytes, isDiscontinuous, (int)records, recordS, channels, isExact ? exact : null);
    }

    /// <summary>The format forbids grouping of digits, so a comma can only be some locale's decimal mark.</summary>
    public static double Number(ReadOnlySpan<byte> field, string name, string path)
    {
        string text = StoredText.FromField(field).Replace(',', '.');
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (!isNumber || !double.IsFinite(number))
        {
            throw BadFile.Damaged(path, $"the {name} in its header is not a number");
        }

        return number;
    }

    /// <summary>A whole number, or -1 for one that is unknown.</summary>
    public static int Count(ReadOnlySpan<byte> field, string name, string path)
    {
        double number = Number(field, name, path);
        if (number is < Unknown or >= CountLimit || !double.IsInteger(number))
        {
            throw BadFile.Damaged(path, $"the {name} in its header is not a count");
        }

        return (int)number;
    }

    private static int ChannelCount(byte[] front, string path)
    {
        int count = Count(front.AsSpan(ChannelCountField), "number of signals", path);
        if (count < 1 || Count(front.AsSpan(HeaderSizeField), "header size", path) != PartBytes * (count + 1))
        {
            throw BadFile.Damaged(path, $"its header's size does not fit its {count:N0} signals");
        }

        return count;
    }

    private static byte[] ReadParts(Stream stream, int count, string path)
    {
        if (count * PartBytes > stream.Length - stream.Position)
        {
            throw BadFile.CutShort(path, $"it ends at byte {stream.Length:N0}, within its header");
        }

        var parts = new byte[count * PartBytes];
        stream.ReadExactly(parts);
        return parts;
    }

    private static long RecordCount(int declared, long recordBytes, long dataBytes, string path, List<string> warnings)
    {
        long held = dataBytes / recordBytes;
        long records = declared == Unknown ? held : declared;
        if (records > held || held == 0)
        {
            throw BadFile.CutShort(path, $"it ends within record {held + 1:N0} of {Math.Max(records, 1):N0}");
        }

        // Whole records beyond the count mean a stale count.
        // Anything else that large means wrong sizes, which would mix the channels up.
        if (records == 0 || (held > records && dataBytes % recordBytes != 0))
        {
            throw BadFile.Damaged(
                path,
                $"it declares {records:N0} records of {recordBytes:N0} bytes, and holds {dataBytes:N0} bytes"
            );
        }

        long unreadBytes = dataBytes - (records * recordBytes);
        if (unreadBytes > 0)
        {
            warnings.Add(
                Invariant(
                    $"{path}: the {unreadBytes:N0} bytes after its {Wording.Count(records, "record")} were not "
                        + $"read. The recording may not have been stopped properly."
                )
            );
        }

        return records;
    }
}
