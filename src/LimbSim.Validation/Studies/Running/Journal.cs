using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace LimbSim.Validation;

/// <summary>What a method did on a run, as a journal keeps it. The numbers are those of <see cref="ScoreJson.Numbers"/>; NaN is none.</summary>
internal sealed record Entry(string Status, double Seconds, double[] Numbers)
{
    public static Entry Of(StudyRow row) =>
        new(
            row.Status,
            row.Seconds,
            [.. ScoreJson.Numbers.Select(number => (row.Score is null ? null : number.Of(row.Score)) ?? double.NaN)]
        );
}

/// <summary>
/// The finished runs of one shard, a line each, appended as they end. Each line carries a checksum of itself and the study's
/// fingerprint, so that one cut short by a kill, or copied from another study, is simply run again.
/// </summary>
internal sealed class Journal : IDisposable
{
    private const int ChecksumLength = 8;

    private readonly FileStream stream;
    private readonly string fingerprint;
    private readonly Lock gate = new();

    public Journal(string path, string fingerprint)
    {
        this.fingerprint = fingerprint;
        stream = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        if (stream.Length > 0)
        {
            stream.Seek(-1, SeekOrigin.End);
            stream.Write(stream.ReadByte() == '\n' ? [] : "\n"u8);
        }
    }

    /// <summary>Each whole line's run, and where in the file it starts.</summary>
    public static IEnumerable<(int Run, long Offset)> Index(string path, string fingerprint)
    {
        using FileStream file = OpenForReading(path);
        for (long offset = 0; offset < file.Length; offset = file.Position)
        {
            if (ReadLine(file).Split('\t', 2) is [var checksum, var body] && checksum == Checksum(fingerprint + body))
            {
                yield return (int.Parse(body.Split('\t', 2)[0], CultureInfo.InvariantCulture), offset);
            }
        }
    }

    public static FileStream OpenForReading(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    public static Entry[] Read(FileStream file, long offset)
    {
        file.Position = offset;
        return
        [
            .. ReadLine(file)
                .Split('\t')
                .Skip(2)
                .Chunk(2 + ScoreJson.Numbers.Count)
                .Select(fields => new Entry(fields[0], Parse(fields[1]), [.. fields[2..].Select(Parse)])),
        ];
    }

    public void Append(int run, IEnumerable<Entry> entries)
    {
        string body = string.Join(
            '\t',
            entries
                .SelectMany(entry =>
                    entry
                        .Numbers.Prepend(entry.Seconds)
                        .Select(number => Invariant($"{number:R}"))
                        .Prepend(entry.Status)
                )
                .Prepend(Invariant($"{run}"))
        );
        byte[] line = Encoding.UTF8.GetBytes($"{Checksum(fingerprint + body)}\t{body}\n");
        lock (gate)
        {
            stream.Write(line);
        }
    }

    public void Dispose() => stream.Dispose();

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string Checksum(string body) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(body)))[..ChecksumLength];

    private static string ReadLine(FileStream file)
    {
        var bytes = new List<byte>();
        for (int next; (next = file.ReadByte()) is not (-1 or '\n'); )
        {
            bytes.Add((byte)next);
        }

        return Encoding.UTF8.GetString([.. bytes]);
    }
}
