namespace LimbSim.Formats;

/// <summary>Opens users' files, turning the system's errors into ones with a remedy.</summary>
internal static class InputFile
{
    public const int BufferBytes = 1 << 16;

    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw InputException.At(path, $"this is a folder. Name a file in it.");
        }

        try
        {
            // Shared for writing, since a spreadsheet may still have the file open.
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferBytes);
            if (stream.CanSeek && stream.Length > 0)
            {
                InputLog.Note(path);
                return stream;
            }

            string cause = stream.CanSeek
                ? "the file is empty. Export or save it again."
                : "this is a pipe, which cannot be read twice. Save the data to a file first.";
            stream.Dispose();
            throw InputException.At(path, $"{cause}");
        }
        catch (Exception failure)
            when (failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw InputException.At(path, $"there is no such file. Check the name, and the folder that you are in.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{path}: the file cannot be read ({failure.Message.TrimEnd('.')}). "
                    + $"Check its permissions, and close any program that has locked it.",
                failure
            );
        }
    }

    /// <summary>Reads a file that was just opened, up to its end or <paramref name="mostBytes"/>.</summary>
    public static byte[] ReadHead(FileStream stream, int mostBytes)
    {
        var head = new byte[Math.Min(stream.Length, mostBytes)];
        stream.ReadExactly(head);
        return head;
    }
}
