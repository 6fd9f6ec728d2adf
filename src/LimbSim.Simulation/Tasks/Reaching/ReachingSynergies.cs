namespace LimbSim.Simulation;

/// <summary>Synergies are redrawn until they pull all round, as those of an arm that can reach must.</summary>
internal static class ReachingSynergies
{
    // The widest angle between neighbouring synergies' pulls, in joint space.
    private const double MostGapDeg = 110;
    private const int Draws = 50;

    /// <summary>The first draw with no gap too wide, or else the one whose widest gap is least.</summary>
    public static double[][] Draw(SimulationSettings settings, Muscle[] muscles, List<string> warnings)
    {
        var seeds = new RandomStream(settings.Synergies.Seed ?? settings.Seed, "reaching-synergies");
        JointPair[] pulls = Musculature.Pulls(settings, muscles);
        double elbowRad = settings.Limb.RestDeg.InRadians.Elbow;
        var draws = new List<(double[][] Weights, List<string> Warnings, double GapDeg)>();
        int drawCount = settings.Synergies.Weights is null ? Draws : 1;
        while (draws.Count < drawCount)
        {
            List<string> ownWarnings = [];
            SynergySettings synergies = settings.Synergies with { Seed = seeds.Below(int.MaxValue) };
            double[][] weights = SynergyDraw.Weights(synergies, pulls, settings.Seed, ownWarnings);
            draws.Add((weights, ownWarnings, WidestGapDeg(Musculature.SynergyTorquesNm(muscles, weights, elbowRad))));
        }

        (double[][] best, List<string> bestWarnings, _) = draws.MinBy(draw => Math.Max(draw.GapDeg, MostGapDeg));
        warnings.AddRange(bestWarnings);
        return best;
    }

    private static double WidestGapDeg(JointPair[] pulls)
    {
        double[] degrees =
        [
            .. pulls.Select(pull => double.RadiansToDegrees(Math.Atan2(pull.Elbow, pull.Shoulder))).Order(),
        ];
        return degrees.Zip([.. degrees[1..], degrees[0] + 360], (from, to) => to - from).Max();
    }
}
