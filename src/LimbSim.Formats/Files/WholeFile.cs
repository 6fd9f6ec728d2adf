using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes a file under another name and then renames it, so that it is never seen half written.</summary>
internal static class WholeFile
{
    private const string PartialPrefix = ".limbsim-partial-";

    /// <summary>A hidden name for a file or folder that is still being written.</summary>
    public static string NewPartialName() => PartialPrefix + Guid.NewGuid().ToString("N");

    public static bool IsPartial(string path) =>
        Path.GetFileName(path).StartsWith(PartialPrefix, StringComparison.Ordinal);

    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        string partial = Path.Combine(folder, NewPartialName());
        Directory.CreateDirectory(folder);
        try
        {
            using (FileStream stream = File.Create(partial))
            {
                write(stream);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
