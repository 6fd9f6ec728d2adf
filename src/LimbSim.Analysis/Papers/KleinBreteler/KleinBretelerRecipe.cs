namespace LimbSim.Analysis;

internal static class KleinBretelerRecipe
{
    public const string Summary = "To be written";

    public static Recipe Value { get; } = new() { Name = "klein-breteler" };
}
