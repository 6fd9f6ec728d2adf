namespace LimbSim.Analysis;

/// <summary>
/// How well synergies that were fitted to some samples predict each muscle, in others, from the rest of the muscles.
/// </summary>
internal static class HeldOutMuscles
{
    /// <summary>Each muscle's R² in <paramref name="heldOut"/>, whatever its mean there.</summary>
    public static double[] R2(Extraction fit, Envelopes fitted, Envelopes heldOut)
    {
        return [.. LinearPrediction.ErrorFactors(fit, fitted.Data.Rows).Zip(heldOut.Data.Rows, R2Of)];

        double R2Of(double[] errorFactors, double[] row)
        {
            double variance = Stats.Variance(row);
            double[] error = Vectors.Combine(heldOut.Data.Rows, errorFactors);
            return variance > 0 ? 1 - (Stats.Variance(error) / variance) : 0;
        }
    }
}
