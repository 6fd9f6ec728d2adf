namespace LimbSim.Formats;

/// <summary>One or more strings.</summary>
internal sealed record TextArray(string Name, long Length, Func<string[]> Read) : NamedArray(Name, [Length])
{
    /// <summary>Far more than any list of names or labels.</summary>
    public const int MostBytes = 1 << 28;
}
