namespace LimbSim.Papers;

/// <summary>The choices of ours that several experiments vary, as a verdict names them.</summary>
internal static class HartChoices
{
    public const string Body = "the body";
    public const string Grid = "the grid of the packets";
    public const string Weight = "the weighting of the packets";

    public const string Tidy = "a tidy body";
    public const string Lifelike = "a lifelike body";

    public static HartReading<T>[] Bodies<T>(T tidy, T lifelike) =>
        [new("", Tidy, tidy), new(Body, Lifelike, lifelike)];
}
