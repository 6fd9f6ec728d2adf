namespace LimbSim.Analysis;

internal static class BengoetxeaRecipe
{
    public const string Summary = "To be written";

    public static Recipe Value { get; } = new() { Name = "bengoetxea" };
}
