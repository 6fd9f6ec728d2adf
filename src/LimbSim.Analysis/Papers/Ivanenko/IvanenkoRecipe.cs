namespace LimbSim.Analysis;

internal static class IvanenkoRecipe
{
    public const string Summary = "To be written";

    public static Recipe Value { get; } = new() { Name = "ivanenko" };
}
