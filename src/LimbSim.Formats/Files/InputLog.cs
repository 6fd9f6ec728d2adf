using System.Collections.Concurrent;

namespace LimbSim.Formats;

/// <summary>
/// Notes every file that this flow of work opens until it is disposed, so that no command has to remember to protect an
/// input. An inner log hides its files from the outer.
/// </summary>
internal sealed class InputLog : IDisposable
{
    private static readonly AsyncLocal<InputLog?> Current = new();

    private readonly InputLog? outer = Current.Value;
    private readonly ConcurrentQueue<string> paths = [];

    public InputLog() => Current.Value = this;

    public static void Note(string path) => Current.Value?.paths.Enqueue(path);

    /// <summary>
    /// The input, among those opened so far and <paramref name="toBeOpened"/>, that is one of these files; null if
    /// none is.
    /// </summary>
    public static string? FindAmong(IEnumerable<string> files, IEnumerable<string> toBeOpened)
    {
        HashSet<FileIdentity> identities = [.. files.Select(FileIdentity.Of).OfType<FileIdentity>()];
        bool IsAmong(string input) => FileIdentity.Of(input) is { } identity && identities.Contains(identity);
        return identities.Count == 0 ? null : toBeOpened.Concat(Current.Value?.paths ?? []).FirstOrDefault(IsAmong);
    }

    public void Dispose() => Current.Value = outer;
}
