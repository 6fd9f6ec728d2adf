namespace LimbSim.Formats;

/// <summary>The guard of a command that writes one file, which the user named.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a name that is taken, unless it may be replaced; and always if it is an input.</summary>
    public static void Check(string path, bool mayReplace, IEnumerable<string> inputs)
    {
        if (InputLog.FindAmong([path], inputs) is { } input)
        {
            throw InputException.At(path, $"writing this file would replace the input {input}. Name another file.");
        }

        if (Directory.Exists(path))
        {
            throw InputException.At(path, $"this exists already, and is a folder. Name another file.");
        }

        if (Path.Exists(path) && !mayReplace)
        {
            throw InputException.At(
                path,
                $"this file exists already. Name another file, or pass --force to replace it."
            );
        }
    }
}
