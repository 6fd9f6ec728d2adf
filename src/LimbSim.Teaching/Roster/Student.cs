namespace LimbSim.Teaching;

/// <summary>One student, as the key records them.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Id">The name of their folder.</param>
/// <param name="Name">From the class list, if there was one.</param>
internal sealed record Student(int Number, string Id, string? Name)
{
    public IReadOnlyList<Part> Parts { get; init; } = [];

    /// <summary>The datasets that were drawn for them, of which the last could be solved.</summary>
    public int Draws { get; init; }
}
