namespace LimbSim.Analysis;

/// <summary>
/// A synergy of one set that is a sum of several from another. Seen from the affected arm it is a merging, and from the
/// unaffected a splitting.
/// </summary>
/// <param name="Synergy">Its index in its own set.</param>
/// <param name="Parts">The other set's synergies that make it up.</param>
/// <param name="Coefficients">How much of each, with all at unit length.</param>
/// <param name="Cosine">How like it their sum is.</param>
internal sealed record Blend(int Synergy, int[] Parts, double[] Coefficients, double Cosine)
{
    private const double LeastCoefficient = 0.2;
    private const double LeastCosine = 0.9;

    // A sum always fits a little better than one synergy does.
    private const double LeastGain = 0.05;

    /// <summary>By non-negative least squares.</summary>
    public static Blend[] In(double[][] wholes, double[][] parts)
    {
        double[][] unitParts = RowWise.Units(parts);
        double[][] unitWholes = RowWise.Units(wholes);

        // Each whole is fitted as if it were one sample of the muscles, with the parts for synergies.
        double[][] byPart = LeastSquares.NonNegativeDrives(unitParts, Vectors.Transpose(unitWholes));
        var blends = new List<Blend>();
        foreach ((int synergy, double[] whole) in unitWholes.Index())
        {
            Blend blend = OfLargeParts(synergy, whole, unitParts, RowWise.Column(byPart, synergy));
            double bestSingleCosine = unitParts.Max(part => Vectors.Dot(part, whole));
            if (blend.Parts.Length > 1 && blend.Cosine >= Math.Max(LeastCosine, LeastGain + bestSingleCosine))
            {
                blends.Add(blend);
            }
        }

        return [.. blends];
    }

    private static Blend OfLargeParts(int synergy, double[] whole, double[][] parts, double[] coefficients)
    {
        int[] used = [.. Enumerable.Range(0, parts.Length).Where(part => coefficients[part] > LeastCoefficient)];
        var sum = new double[whole.Length];
        foreach (int part in used)
        {
            Vectors.AddScaled(sum, parts[part], coefficients[part]);
        }

        return new(synergy, used, Vectors.Pick(coefficients, used), Vectors.Cosine(sum, whole));
    }
}
