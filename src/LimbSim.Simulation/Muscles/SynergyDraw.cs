namespace LimbSim.Simulation;

/// <summary>Draws the true synergies: each has a lead muscle of its own, a few companions that do not oppose it, and a little of the rest.</summary>
internal static class SynergyDraw
{
    private const int MostAttempts = 200;

    // A companion may pull a little more than a right angle from its lead.
    private const double LeastPullCosine = -0.3;

    /// <summary>One array a synergy. <paramref name="pulls"/> are the muscles' unit pulling directions, zero if there is no limb.</summary>
    public static double[][] Weights(SynergySettings settings, JointPair[] pulls, long seed, List<string> warnings)
    {
        var subject = new RandomStream(seed, "synergy-variation");
        IReadOnlyList<IReadOnlyList<double>> shared = settings.Weights
            ?? Shared(settings, pulls, settings.Seed ?? seed, warnings);
        return
        [
            .. shared.Select(synergy =>
                synergy.Select(weight => weight * Math.Exp(settings.Variation * subject.Normal())).ToArray()
            ),
        ];
    }

    /// <summary>The angle between a synergy and the span of some others, by Gram-Schmidt with that synergy last.</summary>
    public static double DegreesOutside(IEnumerable<double[]> others, double[] last)
    {
        var basis = new List<double[]>();
        double sine = 1;
        foreach (double[] synergy in others.Append(last))
        {
            double[] rest = Vectors.Unit(synergy);
            basis.ForEach(axis => Vectors.AddScaled(rest, axis, -Vectors.Dot(rest, axis)));
            sine = Vectors.Length(rest);
            basis.Add(Vectors.Unit(rest));
        }

        return 90 - Angle.DegreesFromCosine(sine);
    }

    private static double[][] Shared(SynergySettings settings, JointPair[] pulls, long seed, List<string> warnings)
    {
        var random = new RandomStream(seed, "synergies");
        (double[][] best, double bestDeg) = ([], -1);
        for (int attempt = 0; attempt < MostAttempts && bestDeg < settings.DistinctnessDeg; attempt++)
        {
            double[][] drawn = Dominant(settings, pulls, random);
            if (DistinctnessDeg(drawn) is var drawnDeg && drawnDeg > bestDeg)
            {
                (best, bestDeg) = (drawn, drawnDeg);
            }
        }

        if (bestDeg < settings.DistinctnessDeg)
        {
            warnings.Add(
                Invariant(
                    $"The most distinct of {MostAttempts} draws has a synergy only {bestDeg:F0}° from the span of the others, not the {settings.DistinctnessDeg}° of synergies.distinctness_deg."
                )
            );
        }

        // Streams of their own, so that broadening the synergies leaves the dominant muscles as they were.
        var support = new RandomStream(seed, "synergy-support");
        foreach (double[] synergy in best)
        {
            int[] spare = [.. Enumerable.Range(0, synergy.Length).Where(muscle => synergy[muscle] == 0)];
            support.Shuffle(spare);
            spare.Take(settings.Supporting).ToList().ForEach(muscle => synergy[muscle] = settings.SupportingWeight);
        }

        var background = new RandomStream(seed, "synergy-overlap");
        return
        [
            .. best.Select(synergy =>
                synergy
                    .Select(weight =>
                        background.Uniform(0, settings.Overlap) is var level && weight > 0 ? weight : level
                    )
                    .ToArray()
            ),
        ];
    }

    private static double[][] Dominant(SynergySettings settings, JointPair[] pulls, RandomStream random)
    {
        int[] leads = Leads(settings.Count, pulls, random);
        HashSet<int> used = [.. leads];
        return
        [
            .. leads.Select(lead =>
            {
                int companions =
                    settings.MinDominant - 1 + random.Below(settings.MaxDominant - settings.MinDominant + 1);
                int[] candidates = [.. Enumerable.Range(0, pulls.Length).Where(muscle => muscle != lead)];
                random.Shuffle(candidates);
                var weights = new double[pulls.Length];
                weights[lead] = 1;

                // Unused muscles come first, so that few are left out of every synergy.
                foreach (
                    int muscle in candidates
                        .OrderBy(muscle => pulls[muscle].Dot(pulls[lead]) < LeastPullCosine)
                        .ThenBy(used.Contains)
                        .Take(companions)
                        .ToArray()
                )
                {
                    weights[muscle] = random.Uniform(settings.MinDominantWeight, 1);
                    used.Add(muscle);
                }

                return weights;
            }),
        ];
    }

    /// <summary>One lead from each pulling direction before any direction gives a second, so that the synergies pull all round.</summary>
    private static int[] Leads(int count, JointPair[] pulls, RandomStream random)
    {
        int[] muscles = [.. Enumerable.Range(0, pulls.Length)];
        random.Shuffle(muscles);
        return
        [
            .. muscles
                .GroupBy(muscle => (Math.Round(pulls[muscle].Shoulder, 6), Math.Round(pulls[muscle].Elbow, 6)))
                .SelectMany(group => group.Index())
                .OrderBy(entry => entry.Index)
                .Take(count)
                .Select(entry => entry.Item),
        ];
    }

    /// <summary>The smallest angle between a synergy and the span of the others.</summary>
    private static double DistinctnessDeg(double[][] synergies) =>
        synergies.Min(last => DegreesOutside(synergies.Where(other => other != last), last));
}
