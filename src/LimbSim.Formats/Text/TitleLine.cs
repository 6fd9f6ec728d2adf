namespace LimbSim.Formats;

/// <summary>A line above a table's data as it was written: a title, a comment or the header.</summary>
internal sealed record TitleLine(int Line, string Text)
{
    /// <summary>A longer line is a header or a dump of settings, and no sentence.</summary>
    public const int MostCharacters = 2000;

    public static List<TitleLine> Above(TextFile file, int firstDataLine)
    {
        var lines = new List<TitleLine>();
        using var head = new StringReader(file.Head);
        for (int line = 1; line < firstDataLine && head.ReadLine() is { } text; line++)
        {
            if (text.Length <= MostCharacters)
            {
                lines.Add(new(line, text));
            }
        }

        return lines;
    }
}
