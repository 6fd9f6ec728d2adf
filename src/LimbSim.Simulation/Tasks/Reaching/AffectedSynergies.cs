namespace LimbSim.Simulation;

/// <summary>Makes the affected arm's synergies from the unaffected arm's.</summary>
internal sealed class AffectedSynergies(SimulationSettings settings, StrokeSettings stroke, Muscle[] muscles)
{
    private const int Candidates = 400;

    // A replacement must pull much as the lost synergy did, or the arm could no longer reach.
    private const double LeastPullCosine = 0.7;

    private readonly RandomStream seeds = new(settings.Synergies.Seed ?? settings.Seed, "specific-synergies");

    /// <summary>The preserved come first, then the specific, merged and split.</summary>
    public double[][] From(double[][] unaffected, List<string> warnings)
    {
        List<double[]> left = [.. unaffected];
        List<double[]> merged = [];
        while (merged.Count < stroke.Merged)
        {
            merged.Add(MergeClosestPair(left));
        }

        int preserved = left.Count - stroke.Specific - stroke.Split;
        List<double[]> specific = [];
        foreach (double[] lost in left.Skip(preserved).Take(stroke.Specific))
        {
            specific.Add(Replacement(lost, [.. unaffected, .. specific], warnings));
        }

        IEnumerable<double[]> split = left.Skip(preserved + stroke.Specific).SelectMany(Halves);
        return [.. left.Take(preserved), .. specific, .. merged, .. split];
    }

    /// <summary>The muscles are dealt to two parts in order of weight, so that each gets some dominant ones.</summary>
    private static double[][] Halves(double[] synergy)
    {
        double[][] halves = [new double[synergy.Length], new double[synergy.Length]];
        IEnumerable<int> byWeight = Enumerable.Range(0, synergy.Length).OrderByDescending(muscle => synergy[muscle]);
        foreach ((int turn, int muscle) in byWeight.Index())
        {
            halves[turn % 2][muscle] = synergy[muscle];
        }

        return halves;
    }

    private double PullCosine(double[] first, double[] second)
    {
        double elbowRad = settings.Limb.RestDeg.InRadians.Elbow;
        JointPair Pull(double[] weights) => Musculature.NetTorqueNm(muscles, weights, elbowRad).Unit;
        return Pull(first).Dot(Pull(second));
    }

    /// <summary>Takes out the two synergies that pull most alike, since opposed ones would cancel.</summary>
    private double[] MergeClosestPair(List<double[]> synergies)
    {
        IEnumerable<(double[] First, double[] Second)> pairs =
            from i in Enumerable.Range(0, synergies.Count)
            from later in synergies.Skip(i + 1)
            select (synergies[i], later);
        (double[] first, double[] second) = pairs.MaxBy(pair => PullCosine(pair.First, pair.Second));
        synergies.Remove(first);
        synergies.Remove(second);
        return Vectors.Combine([Vectors.Unit(first), Vectors.Unit(second)], [1, 1]);
    }

    /// <summary>Pulling as the lost synergy did matters most, and lying outside the existing ones next.</summary>
    private double[] Replacement(double[] lost, double[][] existing, List<string> warnings)
    {
        SynergySettings single = settings.Synergies with { Count = 1, Seed = null, Weights = null };
        JointPair[] pulls = Musculature.Pulls(settings, muscles);
        double[] DrawOne(int _) => SynergyDraw.Weights(single, pulls, seeds.Below(int.MaxValue), [])[0];
        (double, double) Merit(double[] candidate) =>
            (
                Math.Min(PullCosine(candidate, lost), LeastPullCosine),
                Math.Min(SynergyDraw.DegreesOutside(existing, candidate), stroke.SpecificDeg)
            );

        double[] best = Enumerable.Range(0, Candidates).Select(DrawOne).MaxBy(Merit)!;
        double outsideDeg = SynergyDraw.DegreesOutside(existing, best);
        if (outsideDeg < stroke.SpecificDeg)
        {
            warnings.Add(
                Invariant(
                    $"A specific synergy lies only {outsideDeg:F0}° outside the unaffected arm's, "
                        + $"not the {stroke.SpecificDeg}° of stroke.specific_deg. More muscles leave more room."
                )
            );
        }

        return best;
    }
}
