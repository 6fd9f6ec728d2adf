namespace LimbSim.Formats;

/// <summary>
/// A file or folder that is of no use until its work ends. It is removed when it is disposed, or when the process is
/// about to be ended.
/// </summary>
internal sealed class Unfinished : IDisposable
{
    private const string HiddenPrefix = ".limbsim-partial-";

    private static readonly Lock Gate = new();
    private static readonly HashSet<Unfinished> All = [];

    private Unfinished(string location)
    {
        Location = location;
        Unbroken(() => All.Add(this));
    }

    public string Location { get; }

    /// <summary>A new hidden name in the folder. Nothing is made there yet.</summary>
    public static Unfinished In(string folder) =>
        new(Path.Combine(folder, HiddenPrefix + Guid.NewGuid().ToString("N")));

    /// <summary>A new folder among the system's temporary files.</summary>
    public static Unfinished TemporaryFolder(string prefix) =>
        Unbroken(() => new Unfinished(Directory.CreateTempSubdirectory(prefix).FullName));

    public static bool IsNameOfOne(string path) =>
        Path.GetFileName(path).StartsWith(HiddenPrefix, StringComparison.Ordinal);

    /// <summary>Does a quick change to the disk, which <see cref="AbandonAll"/> will not cut in two.</summary>
    public static T Unbroken<T>(Func<T> change)
    {
        lock (Gate)
        {
            return change();
        }
    }

    /// <inheritdoc cref="Unbroken{T}"/>
    public static void Unbroken(Action change)
    {
        lock (Gate)
        {
            change();
        }
    }

    /// <summary>For a process that is about to end. Any other thread that then tries to write waits for good.</summary>
    public static void AbandonAll()
    {
        Gate.Enter();
        foreach (Unfinished each in All)
        {
            Remove(each.Location);
        }
    }

    public void Dispose()
    {
        Remove(Location);
        Unbroken(() => All.Remove(this));
    }

    /// <summary>Removes a file or folder of our own, as far as it can be removed.</summary>
    public static void Remove(string location)
    {
        try
        {
            if (Directory.Exists(location))
            {
                Directory.Delete(location, recursive: true);
            }
            else
            {
                File.Delete(location);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Another program removed or locked it. That must not hide the outcome of the work.
        }
    }
}
