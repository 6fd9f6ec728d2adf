namespace LimbSim.Core;

/// <summary>Angles between directions.</summary>
internal static class Angle
{
    public static double DegreesFromCosine(double cosine) =>
        double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1)));
}
