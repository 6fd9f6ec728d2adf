namespace LimbSim.Validation;

/// <summary>
/// Where a library call saves, with the care that the commands take: the files arrive together or not at all, and no
/// file that LimbSim did not write is replaced, or listed in the manifest as its own.
/// </summary>
internal static class SavedFolder
{
    /// <summary>Refuses an unusable folder now, before any work is done.</summary>
    public static OutputFolder At(string folder, bool replace)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        if (File.Exists(folder))
        {
            throw InputException.At(folder, $"this is not a folder. Name a folder, new or empty.");
        }

        if (!replace && OutputFolder.HoldsFiles(folder))
        {
            throw InputException.At(
                folder,
                $"this folder already holds files. "
                    + $"Choose another, or pass replace: true to replace what LimbSim wrote there."
            );
        }

        return new(folder, "saved", replace, []);
    }
}
