using PureHDF;
using PureHDF.VOL.Native;

namespace LimbSim.Formats;

/// <summary>Reads a recording from a MATLAB file of level 4, level 5 (saved with -v6 or -v7) or version 7.3.</summary>
internal static class MatReader
{
    private const int UnknownVersion = 0;
    private const int Level5 = 1;
    private const int Hdf5 = 2;

    public static bool Recognises(byte[] head) => VersionOf(head) is Level5 or Hdf5 || MatLevel4.Recognises(head);

    public static FileContents Read(string path, ReadOptions options)
    {
        using FileStream file = InputFile.Open(path);
        byte[] head = InputFile.ReadHead(file, MatLevel5.HeaderBytes);
        return VersionOf(head) switch
        {
            Level5 => ReadLevel5(file, isBigEndian: head[^1] == 'I', path, options),
            Hdf5 => ReadHdf5(file, path, options),
            _ => ReadLevel4(file, path, options),
        };
    }

    private static FileContents ReadLevel4(FileStream file, string path, ReadOptions options)
    {
        try
        {
            return MatRecording.Read(MatLevel4.List(file), path, options);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw ArrayRecording.Damaged(path, failure);
        }
    }

    private static FileContents ReadLevel5(FileStream file, bool isBigEndian, string path, ReadOptions options)
    {
        try
        {
            using var source = new MatSource(file);
            return MatRecording.Read(MatLevel5.List(file, source, isBigEndian), path, options);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw ArrayRecording.Damaged(path, failure);
        }
    }

    private static FileContents ReadHdf5(FileStream file, string path, ReadOptions options)
    {
        try
        {
            var audit = new Hdf5Audit(file);
            audit.Check();
            file.Position = 0;
            using NativeFile root = H5File.Open(file, leaveOpen: true);
            return MatRecording.Read(new MatHdf5(root, file.Length, audit.LinkNames).List(), path, options);
        }
        catch (Exception failure) when (failure.Message.StartsWith("Byte order conversion", StringComparison.Ordinal))
        {
            throw new InputException(
                $"{path}: this file of version 7.3 is big-endian, which cannot be read. "
                    + $"Load it, and save it again with -v7.",
                failure
            );
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // PureHDF reports damage with exceptions of every type, the plain one included.
            throw ArrayRecording.Damaged(path, failure);
        }
    }

    /// <summary>The header ends with the version, and two letters whose order gives that of the bytes.</summary>
    private static int VersionOf(byte[] head)
    {
        if (head.Length < MatLevel5.HeaderBytes)
        {
            return UnknownVersion;
        }

        return head.AsSpan(0, MatLevel5.HeaderBytes) switch
        {
            [.., 0, var version, (byte)'I', (byte)'M'] => version,
            [.., var version, 0, (byte)'M', (byte)'I'] => version,
            _ => UnknownVersion,
        };
    }
}
