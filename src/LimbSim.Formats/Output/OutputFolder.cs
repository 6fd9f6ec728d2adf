namespace LimbSim.Formats;

/// <summary>
/// Where a command's results go. They are written to a hidden folder and moved into place together, so that a failed
/// run leaves nothing behind, and an earlier result stands until the new one is whole.
/// </summary>
internal sealed class OutputFolder
{
    private const string DefaultParent = "out";

    private readonly string? chosen;
    private readonly string label;
    private readonly bool mayReplace;

    /// <summary>Refuses an unusable folder now, before any work is done.</summary>
    /// <param name="chosen">The user's folder; null for a fresh one under <c>out</c>.</param>
    /// <param name="label">What a fresh folder is named after.</param>
    /// <param name="mayReplace">Whether an earlier result may be replaced.</param>
    /// <param name="inputs">Files that must survive.</param>
    public OutputFolder(string? chosen, string label, bool mayReplace, IEnumerable<string> inputs)
    {
        this.chosen = chosen;
        this.label = label;
        this.mayReplace = mayReplace;
        if (chosen is not null)
        {
            CheckChosen(chosen, inputs);
        }

        // The surest test of whether we may write there is to try.
        Directory.Delete(NewStaging());
    }

    public static bool HoldsFiles(string folder) =>
        Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any(entry => !IsPartial(entry));

    public static bool IsPartial(string path) => WholeFile.IsPartial(path);

    /// <summary>Runs <paramref name="write"/> on an empty folder, and returns where its files then are.</summary>
    public string Fill(Action<string> write)
    {
        string staging = NewStaging();
        try
        {
            write(staging);
            return chosen is null ? MoveToFreshName(staging) : MoveInto(chosen, staging);
        }
        finally
        {
            if (Directory.Exists(staging))
            {
                Directory.Delete(staging, recursive: true);
            }
        }
    }

    private static void RemoveEmptyParents(string folder, string file)
    {
        string? parent = Path.GetDirectoryName(file);
        while (!string.IsNullOrEmpty(parent))
        {
            string path = Path.Combine(folder, parent);
            if (!Directory.EnumerateFileSystemEntries(path).Any())
            {
                Directory.Delete(path);
            }

            parent = Path.GetDirectoryName(parent);
        }
    }

    /// <summary>Refuses to write over a file that is not ours, or to put a folder where such a file is.</summary>
    private static void CheckNothingForeignIsInTheWay(string folder, string[] fresh, string[] own)
    {
        IEnumerable<string> topNames = fresh.Select(file => file.Split('/')[0]);
        IEnumerable<string> needed = fresh.Concat(topNames.Where(top => File.Exists(Path.Combine(folder, top))));
        if (needed.Except(own).FirstOrDefault(file => Path.Exists(Path.Combine(folder, file))) is { } foreign)
        {
            throw InputException.At(
                Path.Combine(folder, foreign),
                $"LimbSim did not write this, and will not replace it. Move it away, or choose another --out."
            );
        }
    }

    private void CheckChosen(string folder, IEnumerable<string> inputs)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw InputException.At($"--out {folder}", $"this is not a folder. Name a folder, new or empty.");
        }

        if (HoldsFiles(folder) && !mayReplace)
        {
            throw InputException.At(
                folder,
                $"this folder already holds files. "
                    + $"Choose another --out, or pass --force to replace what LimbSim wrote there."
            );
        }

        HashSet<string> doomed =
        [
            .. Manifest.OwnFiles(folder).Select(file => Path.GetFullPath(Path.Combine(folder, file))),
        ];
        if (inputs.FirstOrDefault(input => input.Length > 0 && doomed.Contains(Path.GetFullPath(input))) is { } atRisk)
        {
            throw InputException.At(
                folder,
                $"replacing the result in this folder would remove the input {atRisk}. Choose another --out."
            );
        }
    }

    /// <summary>
    /// In the nearest folder that exists, so that the last step is a rename and a failure leaves no new folder.
    /// </summary>
    private string NewStaging()
    {
        string target = chosen ?? DefaultParent;
        string nearest = Path.GetFullPath(target);
        while (!Path.Exists(nearest) && Path.GetDirectoryName(nearest) is { } parent)
        {
            nearest = parent;
        }

        try
        {
            return Directory.CreateDirectory(Path.Combine(nearest, WholeFile.NewPartialName())).FullName;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{target}: nothing can be written here, as {nearest} is not a folder that you may write to. "
                    + $"Choose another --out.",
                failure
            );
        }
    }

    private string MoveToFreshName(string staging)
    {
        Directory.CreateDirectory(DefaultParent);
        for (int number = 1; ; number++)
        {
            string folder = Path.Combine(DefaultParent, Invariant($"{label}-{number:000}"));
            try
            {
                Directory.Move(staging, folder);
                return folder;
            }
            catch (IOException) when (Path.Exists(folder))
            {
                // Taken, perhaps a moment ago by another run.
            }
        }
    }

    private string MoveInto(string folder, string staging)
    {
        string[] fresh = Manifest.FilesUnder(staging);
        string[] own = mayReplace ? Manifest.OwnFiles(folder) : [];
        CheckNothingForeignIsInTheWay(folder, fresh, own);

        foreach (string stale in own.Except(fresh))
        {
            File.Delete(Path.Combine(folder, stale));
            RemoveEmptyParents(folder, stale);
        }

        // The manifest goes first, so that every file that has arrived is known to be ours.
        foreach (string file in fresh.OrderBy(file => file != Manifest.FileName))
        {
            string target = Path.Combine(folder, file);
            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? folder);
            File.Move(Path.Combine(staging, file), target, overwrite: true);
        }

        return folder;
    }
}
