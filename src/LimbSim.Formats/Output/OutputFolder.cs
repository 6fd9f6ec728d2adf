namespace LimbSim.Formats;

/// <summary>
/// Where a command's results go. They are written to a hidden folder and moved into place together, so that a failed
/// run leaves nothing behind, and an earlier result stands until the new one is whole. No file is ever replaced or
/// removed unless LimbSim wrote it, nobody has changed it, and the command does not read it.
/// </summary>
internal sealed class OutputFolder
{
    private const string DefaultParent = "out";

    private readonly string? chosen;
    private readonly string label;
    private readonly bool mayReplace;
    private readonly string[] inputs;

    /// <summary>Refuses an unusable folder now, before any work is done.</summary>
    /// <param name="chosen">The user's folder; null for a fresh one under <c>out</c>.</param>
    /// <param name="label">What a fresh folder is named after.</param>
    /// <param name="mayReplace">Whether an earlier result may be replaced.</param>
    /// <param name="inputs">Files that must survive, beside those that the <see cref="InputLog"/> notes.</param>
    public OutputFolder(string? chosen, string label, bool mayReplace, IEnumerable<string> inputs)
    {
        this.chosen = chosen;
        this.label = label;
        this.mayReplace = mayReplace;
        this.inputs = [.. inputs];
        if (chosen is not null)
        {
            CheckChosen(chosen);
        }

        // The surest test of whether we may write there is to try.
        NewStaging().Dispose();
    }

    public static bool HoldsFiles(string folder) =>
        Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).All(Unfinished.IsNameOfOne);

    public static InputException InUse(string folder) =>
        InputException.At(
            folder,
            $"this folder already holds files. "
                + $"Choose another --out, or pass --force to replace what LimbSim wrote there."
        );

    public static InputException NotOurs(string path) =>
        InputException.At(
            path,
            $"LimbSim did not write this, and will not replace it. Move it away, or choose another --out."
        );

    /// <summary>Runs <paramref name="write"/> on an empty folder, and returns where its files then are.</summary>
    public string Fill(Action<string> write)
    {
        using Unfinished staging = NewStaging();
        write(staging.Location);
        return chosen is null
            ? Unfinished.Unbroken(() => MoveToFreshName(staging.Location))
            : MoveInto(chosen, staging.Location);
    }

    /// <summary>As <see cref="Fill"/>, for work that writes as it goes and has a result to show.</summary>
    public (T Result, string Folder) FillAndKeep<T>(Func<string, T> work)
    {
        T result = default!;
        string folder = Fill(staging => result = work(staging));
        return (result, folder);
    }

    /// <summary>Refuses to write over anything but what is to be removed, or to put a folder where it is.</summary>
    private static void CheckWayIsClear(string folder, string[] fresh, string[] removed, string[] listed)
    {
        string PathOf(string file) => Path.Combine(folder, file);
        IEnumerable<string> folders = fresh.SelectMany(Manifest.FoldersAbove).Distinct();
        IEnumerable<string> needed = fresh.Concat(folders.Where(each => !Directory.Exists(PathOf(each))));
        if (needed.Except(removed).FirstOrDefault(file => Path.Exists(PathOf(file))) is not { } obstacle)
        {
            return;
        }

        throw !listed.Contains(obstacle)
            ? NotOurs(PathOf(obstacle))
            : InputException.At(
                PathOf(obstacle),
                $"this was changed after LimbSim wrote it, so it will not be replaced. "
                    + $"Move it away, or choose another --out."
            );
    }

    private void CheckChosen(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw InputException.At($"--out {folder}", $"this is not a folder. Name a folder, new or empty.");
        }

        // First, so that --force is not advised where it would be refused.
        new EarlierResult(folder).CheckHoldsNoInput(inputs);
        if (HoldsFiles(folder) && !mayReplace)
        {
            throw InUse(folder);
        }
    }

    /// <summary>
    /// In the nearest folder that exists, so that the last step is a rename and a failure leaves no new folder.
    /// </summary>
    private Unfinished NewStaging()
    {
        string target = chosen ?? DefaultParent;
        string nearest = Path.GetFullPath(target);
        while (!Path.Exists(nearest) && Path.GetDirectoryName(nearest) is { } parent)
        {
            nearest = parent;
        }

        var staging = Unfinished.In(nearest);
        try
        {
            Unfinished.Unbroken(() => Directory.CreateDirectory(staging.Location));
            return staging;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            staging.Dispose();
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
        var earlier = new EarlierResult(folder);
        earlier.CheckHoldsNoInput(inputs);
        string[] replaced = mayReplace ? earlier.FindUnchanged() : [];
        CheckWayIsClear(folder, fresh, replaced, mayReplace ? earlier.Listed : []);
        Unfinished.Unbroken(Replace);
        return folder;

        void Replace()
        {
            earlier.Remove(replaced);

            // The manifest goes first, so that every file that has arrived is known to be ours.
            foreach (string file in fresh.OrderBy(file => file != Manifest.FileName))
            {
                string target = Path.Combine(folder, file);
                Directory.CreateDirectory(Path.GetDirectoryName(target) ?? folder);
                File.Move(Path.Combine(staging, file), target, overwrite: false);
            }
        }
    }
}
