namespace LimbSim.Formats;

/// <summary>A kind of file that we can read.</summary>
/// <param name="Extensions">
/// Those that promise this format; a file that has one and is something else is refused.
/// </param>
/// <param name="Recognises">Looks at the file's first bytes, up to 1,024 of them.</param>
/// <param name="Read">Throws <see cref="InputException"/>, and nothing else, for a file that it cannot read.</param>
internal sealed record ReadableFormat(
    string[] Extensions,
    Func<byte[], bool> Recognises,
    Func<string, ReadOptions, FileContents> Read
);

/// <summary>
/// Writes signals that share one clock, with their events, to a stream. It throws <see cref="InputException"/> if the
/// format cannot hold them.
/// </summary>
internal delegate void RecordingWriter(
    Stream stream,
    IReadOnlyList<Signal> signals,
    IReadOnlyList<RecordingEvent> events,
    CancellationToken cancellationToken
);

/// <summary>The formats of recordings. A file is known by its content, and its extension only has to agree.</summary>
internal static class RecordingFormats
{
    private const int HeadBytes = 1024;

    public static Catalogue<ReadableFormat> Readers { get; } =
        new(
            "format",
            (
                "c3d",
                "C3D from Intel, DEC or MIPS machines, with its events",
                new([".c3d"], C3dReader.Recognises, C3dReader.Read)
            ),
            (
                "edf",
                "EDF, EDF+ and BDF, with their annotations",
                new([".edf", ".bdf"], EdfReader.Recognises, EdfReader.Read)
            ),
            (
                "mat",
                "MATLAB files, with the exports of LabChart, Spike2 and Biopac",
                new([".mat"], MatReader.Recognises, MatReader.Read)
            ),
            ("xlsx", "A sheet of an Excel workbook", new([".xlsx"], Workbook.Recognises, TextRecording.Read)),
            ("numpy", "NumPy's .npy and .npz", new([".npy", ".npz"], NumpyReader.Recognises, NumpyReader.Read)),
            (
                "text",
                "Delimited text; the exports of Delsys, Vicon Nexus, Noraxon, LabChart, Motion Analysis, Biometrics, "
                    + "OpenBCI, OpenSignals, BTS and OpenSim",
                new([], _ => true, TextRecording.Read)
            )
        );

    /// <summary>Each is named by its extension.</summary>
    public static Catalogue<RecordingWriter> Writers { get; } =
        new(
            "format",
            ("csv", "Text with commas and one header row", TextWriters.Csv),
            ("edf", "EDF+, with 16 bits a sample", EdfWriter.Write),
            ("c3d", "C3D for Intel machines, in single precision", C3dWriter.Write),
            ("mat", "MATLAB level 5", MatWriter.Write),
            ("npz", "NumPy arrays in a zip file", NpzWriter.Write),
            ("sto", "OpenSim storage", TextWriters.Sto)
        );

    public static FileContents Read(string path, ReadOptions options)
    {
        FileContents contents = ReadOrName(path, options);
        if (contents.Signals.Count == 0)
        {
            throw BadFile.NoChannels(path);
        }

        return Tidying.Apply(contents, path);
    }

    /// <summary>A format that we know and do not read is refused by its name.</summary>
    private static FileContents ReadOrName(string path, ReadOptions options)
    {
        byte[] head = HeadOf(path);
        if (UnreadFormats.ByContent(path, head) is { } known)
        {
            throw known;
        }

        try
        {
            return FormatOf(path, head).Read(path, options);
        }
        catch (InputException) when (UnreadFormats.ByExtension(path) is { } named)
        {
            throw named;
        }
    }

    private static ReadableFormat FormatOf(string path, byte[] head)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        ReadableFormat? promised = Readers
            .Entries.Select(entry => entry.Item)
            .FirstOrDefault(format => format.Extensions.Contains(extension));
        (string name, _, ReadableFormat found) = Readers
            .Entries.OrderBy(entry => entry.Item != promised)
            .First(entry => entry.Item.Recognises(head));

        bool isText = found.Extensions.Length == 0;
        bool promisesText = extension is ".csv" or ".txt" or ".tsv";
        bool keepsPromise = promised is null ? isText || !promisesText : found == promised;
        if (keepsPromise)
        {
            return found;
        }

        string remedy = isText
            ? "If it is text, rename it to .csv; else it is damaged, so export it again."
            : $"It looks like {name}: rename it to {Wording.List(found.Extensions, "or")}.";
        throw InputException.At(path, $"its content is not what the extension {extension} promises. {remedy}");
    }

    private static byte[] HeadOf(string path)
    {
        using FileStream stream = InputFile.Open(path);
        return InputFile.ReadHead(stream, HeadBytes);
    }
}
