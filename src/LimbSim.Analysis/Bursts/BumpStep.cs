namespace LimbSim.Analysis;

/// <summary>A Gauss-Newton step in a bump's three parameters, and the rules for how much of it to take.</summary>
internal readonly record struct BumpStep(double Height, double Center, double Width)
{
    /// <summary>A step is tried this many times before it is given up.</summary>
    public const int Attempts = 2;

    /// <summary>Each attempt is this many times shorter than the last.</summary>
    public const double Shortening = 3;

    // The linearisation holds for about a quarter of a width.
    private const double MostWidths = 0.25;

    private const double MostHeightFallRatio = 4;

    /// <summary>The larger of the moves in centre and width.</summary>
    public double Reach => Math.Max(Math.Abs(Center), Math.Abs(Width));

    /// <summary>The share to try first, of a step that reaches this many widths.</summary>
    public static double TrustedShare(double reachInWidths) => Math.Min(1, MostWidths / reachInWidths);

    /// <summary>The height after a share of the step. It stays above zero.</summary>
    public double HeightAfter(Bump old, double share) =>
        Math.Max(old.Height + (share * Height), old.Height / MostHeightFallRatio);
}
