namespace LimbSim.Tests;

/// <summary>Synergies of two muscles, whose angles to one another can be read off.</summary>
internal static class TwoMuscles
{
    /// <summary>A synergy of unit length in each direction of the muscles' plane.</summary>
    public static SynergyWeights AtAngles(params double[] anglesDeg) =>
        SynergyWeights.From(["a", "b"], [.. anglesDeg.Select(double.DegreesToRadians).Select(Direction)]);

    private static double[] Direction(double radians) => [Math.Cos(radians), Math.Sin(radians)];
}
