using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace LimbSim.Validation;

/// <summary>
/// One run in a journal. Its fields are parted by tabs: a checksum, the run's index, and then for each method its
/// status, its seconds and its score's numbers. The checksum is of the study's fingerprint and the rest of the line, so
/// a line cut short by a kill, or copied from another study, is passed over and its run is done again.
/// </summary>
internal static class JournalLine
{
    private const char Separator = '\t';
    private const int ChecksumLength = 8;
    private const int FieldsBeforeEntries = 2;
    private const int FieldsBeforeNumbers = 2;

    public static string Of(int run, IEnumerable<JournalEntry> entries, string fingerprint)
    {
        List<string> fields = [Invariant($"{run}")];
        foreach (JournalEntry entry in entries)
        {
            fields.Add(entry.Status);
            fields.Add(Spell(entry.Seconds));
            fields.AddRange(entry.Numbers.Select(Spell));
        }

        string body = string.Join(Separator, fields);
        return Checksum(fingerprint, body) + Separator + body;
    }

    /// <summary>The index of a line's run; null unless the line is whole, and of this study.</summary>
    public static int? RunOf(string line, string fingerprint)
    {
        if (line.Split(Separator, 2) is not [var checksum, var body] || checksum != Checksum(fingerprint, body))
        {
            return null;
        }

        return int.Parse(body.Split(Separator, 2)[0], CultureInfo.InvariantCulture);
    }

    /// <summary>Of a line that <see cref="RunOf"/> has accepted.</summary>
    public static JournalEntry[] EntriesOf(string line)
    {
        IEnumerable<string> fields = line.Split(Separator).Skip(FieldsBeforeEntries);
        return [.. fields.Chunk(FieldsBeforeNumbers + ScoreJson.Numbers.Count).Select(EntryOf)];
    }

    private static JournalEntry EntryOf(string[] fields) =>
        new(Status: fields[0], Seconds: Parse(fields[1]), [.. fields[FieldsBeforeNumbers..].Select(Parse)]);

    /// <summary>With every digit, so that a resumed sweep gives the same tables as an unbroken one.</summary>
    private static string Spell(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string Checksum(string fingerprint, string body)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(fingerprint + body));
        return Convert.ToHexStringLower(hash)[..ChecksumLength];
    }
}
