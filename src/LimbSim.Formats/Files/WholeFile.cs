using System.Text;

namespace LimbSim.Formats;

/// <summary>Writes a file under another name and then renames it, so that it is never seen half written.</summary>
internal static class WholeFile
{
    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        using var partial = Unfinished.In(folder);
        using (FileStream stream = Unfinished.Unbroken(Create))
        {
            write(stream);
        }

        Unfinished.Unbroken(() => File.Move(partial.Location, path, overwrite: true));

        FileStream Create()
        {
            Directory.CreateDirectory(folder);

            // Shared for deleting, or Windows could not abandon it while it is open.
            return new(partial.Location, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        }
    }
}
