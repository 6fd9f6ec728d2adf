namespace LimbSim.Analysis;

/// <summary>A synergy of one set that is a sum of several from another. Seen from the affected arm it is a merging, and from the unaffected a splitting.</summary>
/// <param name="Synergy">Its index in its own set.</param>
/// <param name="Parts">The other set's synergies that make it up.</param>
/// <param name="Coefficients">How much of each, with all at unit length.</param>
/// <param name="Cosine">How like it their sum is.</param>
internal sealed record Blend(int Synergy, int[] Parts, double[] Coefficients, double Cosine)
{
    private const double LeastCoefficient = 0.2,
        LeastCosine = 0.9;

    // A sum always fits a little better than one synergy does.
    private const double LeastGain = 0.05;

    /// <summary>By non-negative least squares.</summary>
    public static Blend[] In(double[][] wholes, double[][] parts)
    {
        double[][] units = [.. parts.Select(part => Vectors.Unit(part))],
            targets = [.. wholes.Select(whole => Vectors.Unit(whole))];
        return
        [
            .. Vectors
                .Transpose(LeastSquares.NonNegativeDrives(units, Vectors.Transpose(targets)))
                .Select(
                    (coefficients, whole) =>
                    {
                        int[] used =
                        [
                            .. Enumerable.Range(0, units.Length).Where(part => coefficients[part] > LeastCoefficient),
                        ];
                        return new Blend(
                            whole,
                            used,
                            Vectors.Pick(coefficients, used),
                            Vectors.Cosine(
                                Vectors.Combine(
                                    units,
                                    [.. coefficients.Select(size => size > LeastCoefficient ? size : 0)]
                                ),
                                targets[whole]
                            )
                        );
                    }
                )
                .Where(blend =>
                    blend.Parts.Length > 1
                    && blend.Cosine
                        >= Math.Max(
                            LeastCosine,
                            LeastGain + units.Max(unit => Vectors.Dot(unit, targets[blend.Synergy]))
                        )
                ),
        ];
    }
}
