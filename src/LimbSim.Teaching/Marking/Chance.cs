namespace LimbSim.Teaching;

/// <summary>Allows for what a guess would score.</summary>
internal static class Chance
{
    /// <summary>With less room than this between chance and the truth, the two cannot be told apart.</summary>
    public const double LeastRoom = 1e-9;

    /// <summary>Rescales a score whose best is 1, so that chance is 0 and the best is still 1.</summary>
    public static double SkillAbove(double chance, double score) => (score - chance) / Room(chance);

    public static double Room(double chance) => Math.Max(LeastRoom, 1 - chance);
}
