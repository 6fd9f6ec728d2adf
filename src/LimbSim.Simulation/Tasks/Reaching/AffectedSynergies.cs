namespace LimbSim.Simulation;

/// <summary>Makes the affected arm's synergies from the unaffected arm's: the preserved come first, then the specific, merged and split.</summary>
internal static class AffectedSynergies
{
    private const int Candidates = 400;

    // A replacement must pull much as the lost synergy did, or the arm could no longer reach.
    private const double LeastPullCosine = 0.7;

    public static double[][] From(Musculature unaffected, SimulationSettings settings, List<string> warnings)
    {
        StrokeSettings stroke = settings.Stroke!;
        double[][] own = unaffected.Weights;
        int preserved = own.Length - stroke.Specific - (2 * stroke.Merged) - stroke.Split;
        JointPair[] torquesNm =
        [
            .. unaffected.Muscles.Select(muscle => muscle.MaxTorqueNm(settings.Limb.RestDeg.InRadians.Elbow)),
        ];
        JointPair Pull(double[] weights) =>
            torquesNm
                .Zip(weights, (torque, weight) => torque.Times(weight))
                .Aggregate((sum, part) => sum.Plus(part))
                .Unit;

        // Synergies that pull alike are the ones that merge; opposed ones would cancel.
        List<double[]> left = [.. own],
            merged = [],
            specific = [];
        while (merged.Count < stroke.Merged)
        {
            (double[] first, double[] second) = left.SelectMany((a, i) => left.Skip(i + 1).Select(b => (a, b)))
                .MaxBy(pair => Pull(pair.a).Dot(Pull(pair.b)));
            merged.Add(Vectors.Combine([Vectors.Unit(first), Vectors.Unit(second)], [1, 1]));
            left.RemoveAll(synergy => synergy == first || synergy == second);
        }

        var random = new RandomStream(settings.Synergies.Seed ?? settings.Seed, "specific-synergies");
        foreach (double[] lost in left.Skip(preserved).Take(stroke.Specific))
        {
            (double[] weights, double degrees) = Enumerable
                .Range(0, Candidates)
                .Select(_ =>
                    SynergyDraw.Weights(
                        settings.Synergies with
                        {
                            Count = 1,
                            Seed = null,
                            Weights = null,
                        },
                        [.. torquesNm.Select(torque => torque.Unit)],
                        random.Below(int.MaxValue),
                        []
                    )[0]
                )
                .Select(candidate =>
                    (Weights: candidate, Degrees: SynergyDraw.DegreesOutside([.. own, .. specific], candidate))
                )
                .MaxBy(candidate =>
                    (
                        Math.Min(Pull(candidate.Weights).Dot(Pull(lost)), LeastPullCosine),
                        Math.Min(candidate.Degrees, stroke.SpecificDeg)
                    )
                );
            specific.Add(weights);
            if (degrees < stroke.SpecificDeg)
            {
                warnings.Add(
                    Invariant(
                        $"A specific synergy lies only {degrees:F0}° outside the unaffected arm's, not the {stroke.SpecificDeg}° of stroke.specific_deg. More muscles leave more room."
                    )
                );
            }
        }

        return
        [
            .. left.Take(preserved),
            .. specific,
            .. merged,
            .. left.Skip(preserved + stroke.Specific).SelectMany(Halves),
        ];
    }

    /// <summary>The muscles are dealt to two parts in order of weight, so that each gets some dominant ones.</summary>
    private static double[][] Halves(double[] synergy)
    {
        int[] order = [.. Enumerable.Range(0, synergy.Length).OrderByDescending(muscle => synergy[muscle])];
        return
        [
            .. Enumerable
                .Range(0, 2)
                .Select(half =>
                    synergy.Select((weight, muscle) => Array.IndexOf(order, muscle) % 2 == half ? weight : 0).ToArray()
                ),
        ];
    }
}
