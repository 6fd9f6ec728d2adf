namespace LimbSim.Formats;

/// <summary>What a file may leave unsaid.</summary>
public sealed record ReadOptions
{
    /// <summary>The sample rate, for a file that gives none or a wrong one.</summary>
    public double? RateHz { get; init; }

    /// <summary>The decimal mark, for a file in which it is ambiguous.</summary>
    public DecimalMark? DecimalMark { get; init; }
}
