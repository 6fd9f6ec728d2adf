namespace LimbSim.Lab;

/// <summary>The latest few results of some slow work, so that zooming in on a file does not read and filter it again.</summary>
internal sealed class Recent<T>(int most)
    where T : class
{
    private readonly Lock gate = new();
    private readonly List<(string Key, T Value)> entries = [];

    /// <summary>The work is done outside the lock, so one tab never waits for another's, nor is cancelled with it.</summary>
    public T Get(string key, Func<T> make)
    {
        T? value;
        lock (gate)
        {
            value = entries.Find(entry => entry.Key == key).Value;
        }

        value ??= make();
        lock (gate)
        {
            entries.RemoveAll(entry => entry.Key == key);
            entries.Add((key, value));
            entries.RemoveRange(0, Math.Max(0, entries.Count - most));
        }

        return value;
    }
}
