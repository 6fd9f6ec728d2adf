using System.Text;

namespace LimbSim.Validation;

/// <summary>
/// The finished runs of one shard, a <see cref="JournalLine"/> each, appended as they end. Nothing is ever rewritten,
/// so a line's offset holds for good, and others may read while it grows.
/// </summary>
internal sealed class Journal : IDisposable
{
    private const byte LineEnd = (byte)'\n';
    private const int FileEnd = -1;

    private readonly FileStream stream;
    private readonly string fingerprint;
    private readonly Lock gate = new();

    /// <summary>Opens a journal to add to it.</summary>
    public Journal(string path, string fingerprint)
    {
        this.fingerprint = fingerprint;

        // Unbuffered, so that a kill loses at most the line being written.
        stream = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        MoveToFreshLine();
    }

    public static FileStream OpenForReading(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    /// <summary>Each sound line's run, and where in the file it starts.</summary>
    public static IEnumerable<(int Run, long Offset)> Index(string path, string fingerprint)
    {
        using FileStream file = OpenForReading(path);
        while (file.Position < file.Length)
        {
            long offset = file.Position;
            if (JournalLine.RunOf(ReadLine(file), fingerprint) is { } run)
            {
                yield return (run, offset);
            }
        }
    }

    /// <summary>Whether a file is empty, as a new journal is, or holds a run of this study.</summary>
    public static bool IsOf(string path, string fingerprint) =>
        new FileInfo(path).Length == 0 || Index(path, fingerprint).Any();

    /// <summary>The entries at an offset that <see cref="Index"/> gave.</summary>
    public static JournalEntry[] Read(FileStream file, long offset)
    {
        file.Position = offset;
        return JournalLine.EntriesOf(ReadLine(file));
    }

    /// <summary>Several threads may call this at once.</summary>
    public void Append(int run, IEnumerable<JournalEntry> entries)
    {
        byte[] line = [.. Encoding.UTF8.GetBytes(JournalLine.Of(run, entries, fingerprint)), LineEnd];
        lock (gate)
        {
            stream.Write(line);
        }
    }

    public void Dispose() => stream.Dispose();

    /// <summary>By bytes, since a StreamReader reads ahead and so loses the offset.</summary>
    private static string ReadLine(FileStream file)
    {
        var bytes = new List<byte>();
        for (int next = file.ReadByte(); next is not (FileEnd or LineEnd); next = file.ReadByte())
        {
            bytes.Add((byte)next);
        }

        return Encoding.UTF8.GetString([.. bytes]);
    }

    /// <summary>Ends a last line that was cut short, so that it cannot spoil the next.</summary>
    private void MoveToFreshLine()
    {
        if (stream.Length == 0)
        {
            return;
        }

        stream.Seek(-1, SeekOrigin.End);
        if (stream.ReadByte() != LineEnd)
        {
            stream.WriteByte(LineEnd);
        }
    }
}
