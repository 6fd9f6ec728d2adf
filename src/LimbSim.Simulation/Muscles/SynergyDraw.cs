namespace LimbSim.Simulation;

/// <summary>
/// Draws the true synergies: each has a lead muscle of its own, a few companions that do not oppose it, and a little of
/// the rest.
/// </summary>
internal static class SynergyDraw
{
    private const int MostAttempts = 200;

    // A companion may pull a little more than a right angle from its lead.
    private const double LeastPullCosine = -0.3;

    /// <summary>
    /// One array a synergy. <paramref name="pulls"/> are the muscles' unit pulling directions, zero if there is no
    /// limb.
    /// </summary>
    public static double[][] Weights(SynergySettings settings, JointPair[] pulls, long seed, List<string> warnings)
    {
        IReadOnlyList<IReadOnlyList<double>> shared = settings.Weights
            ?? Shared(settings, pulls, settings.Seed ?? seed, warnings);
        return OfOneSubject(shared, settings.Variation, seed);
    }

    /// <summary>Multiplies each weight by a log-normal factor of its own.</summary>
    public static double[][] OfOneSubject(IReadOnlyList<IReadOnlyList<double>> shared, double variation, long seed)
    {
        var subject = new RandomStream(seed, "synergy-variation");
        double Varied(double weight) => weight * Math.Exp(variation * subject.Normal());
        return [.. shared.Select(synergy => synergy.Select(Varied).ToArray())];
    }

    /// <summary>
    /// The angle between a synergy and the span of some others, by Gram-Schmidt with that synergy last.
    /// </summary>
    public static double DegreesOutside(IEnumerable<double[]> others, double[] last)
    {
        var basis = new List<double[]>();
        double sine = 1;
        foreach (double[] synergy in others.Append(last))
        {
            double[] rest = Vectors.Unit(synergy);
            foreach (double[] axis in basis)
            {
                Vectors.AddScaled(rest, axis, -Vectors.Dot(rest, axis));
            }

            sine = Vectors.Length(rest);
            basis.Add(Vectors.Unit(rest));
        }

        return 90 - Angle.DegreesFromCosine(sine);
    }

    private static double[][] Shared(SynergySettings settings, JointPair[] pulls, long seed, List<string> warnings)
    {
        double[][] synergies = DistinctCores(settings, pulls, seed, warnings);

        // Streams of their own, so that broadening the synergies leaves the dominant muscles as they were.
        var support = new RandomStream(seed, "synergy-support");
        var background = new RandomStream(seed, "synergy-overlap");
        foreach (double[] synergy in synergies)
        {
            AddSupport(synergy, settings, support);
            foreach (ref double weight in synergy.AsSpan())
            {
                double level = background.Uniform(0, settings.Overlap);
                weight = weight > 0 ? weight : level;
            }
        }

        return synergies;
    }

    /// <summary>The dominant muscles of the first draw that is distinct enough, or else of the most distinct.</summary>
    private static double[][] DistinctCores(
        SynergySettings settings,
        JointPair[] pulls,
        long seed,
        List<string> warnings
    )
    {
        var random = new RandomStream(seed, "synergies");
        double[][] best = [];
        double bestDeg = -1;
        for (int attempt = 0; attempt < MostAttempts && bestDeg < settings.DistinctnessDeg; attempt++)
        {
            double[][] drawn = Cores(settings, pulls, random);
            double drawnDeg = DistinctnessDeg(drawn);
            if (drawnDeg > bestDeg)
            {
                best = drawn;
                bestDeg = drawnDeg;
            }
        }

        if (bestDeg < settings.DistinctnessDeg)
        {
            warnings.Add(
                Invariant(
                    $"The most distinct of {MostAttempts} draws has a synergy only {bestDeg:F0}° from the span "
                        + $"of the others, not the {settings.DistinctnessDeg}° of synergies.distinctness_deg."
                )
            );
        }

        return best;
    }

    private static void AddSupport(double[] synergy, SynergySettings settings, RandomStream random)
    {
        int[] spare = [.. Enumerable.Range(0, synergy.Length).Where(muscle => synergy[muscle] == 0)];
        random.Shuffle(spare);
        foreach (int muscle in spare.Take(settings.Supporting))
        {
            synergy[muscle] = settings.SupportingWeight;
        }
    }

    private static double[][] Cores(SynergySettings settings, JointPair[] pulls, RandomStream random)
    {
        int[] leads = Leads(settings.Count, pulls, random);
        HashSet<int> used = [.. leads];
        var cores = new List<double[]>();
        foreach (int lead in leads)
        {
            var weights = new double[pulls.Length];
            weights[lead] = 1;
            int companionCount =
                settings.MinDominant - 1 + random.Below(settings.MaxDominant - settings.MinDominant + 1);
            foreach (int muscle in RankedCompanions(lead, pulls, used, random).Take(companionCount))
            {
                weights[muscle] = random.Uniform(settings.MinDominantWeight, 1);
                used.Add(muscle);
            }

            cores.Add(weights);
        }

        return [.. cores];
    }

    /// <summary>Opponents come last. Unused muscles come first, so that few are left out of every synergy.</summary>
    private static int[] RankedCompanions(int lead, JointPair[] pulls, HashSet<int> used, RandomStream random)
    {
        int[] candidates = [.. Enumerable.Range(0, pulls.Length).Where(muscle => muscle != lead)];
        random.Shuffle(candidates);
        bool OpposesLead(int muscle) => pulls[muscle].Dot(pulls[lead]) < LeastPullCosine;
        return [.. candidates.OrderBy(OpposesLead).ThenBy(used.Contains)];
    }

    /// <summary>
    /// One lead from each pulling direction before any direction gives a second, so that the synergies pull all round.
    /// </summary>
    private static int[] Leads(int count, JointPair[] pulls, RandomStream random)
    {
        int[] muscles = [.. Enumerable.Range(0, pulls.Length)];
        random.Shuffle(muscles);
        JointPair Direction(int muscle) =>
            new(Math.Round(pulls[muscle].Shoulder, 6), Math.Round(pulls[muscle].Elbow, 6));
        IEnumerable<(int Turn, int Muscle)> turns = muscles.GroupBy(Direction).SelectMany(group => group.Index());
        return [.. turns.OrderBy(entry => entry.Turn).Take(count).Select(entry => entry.Muscle)];
    }

    /// <summary>The smallest angle between a synergy and the span of the others.</summary>
    private static double DistinctnessDeg(double[][] synergies) =>
        synergies.Min(last => DegreesOutside(synergies.Except([last]), last));
}
