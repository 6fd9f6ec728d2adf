namespace LimbSim.Papers;

/// <summary>Consecutive seeds, each for one repetition of an experiment.</summary>
internal readonly record struct SeedRange(long First, int Count)
{
    public long this[int index] => First + index;

    public int IndexOf(long seed) => (int)(seed - First);

    /// <summary>The seeds that come next, which share none with these.</summary>
    public SeedRange Following(int count) => new(First + Count, count);
}
