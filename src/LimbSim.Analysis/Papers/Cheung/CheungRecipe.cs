namespace LimbSim.Analysis;

internal static class CheungRecipe
{
    public const string Summary = "To be written";

    public static Recipe Value { get; } = new() { Name = "cheung" };
}
