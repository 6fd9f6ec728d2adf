namespace LimbSim.Analysis;

/// <summary>One minus the residual sum of squares over a total. The field uses several totals, so each is named.</summary>
public sealed class FitQuality
{
    private FitQuality(int rank, double r2, double r2GrandMean, double vaf, double[] muscleVaf) =>
        (Rank, R2, R2GrandMean, Vaf, MuscleVaf) = (rank, r2, r2GrandMean, vaf, muscleVaf);

    /// <summary>The number of synergies in the fit.</summary>
    public int Rank { get; }

    /// <summary>With the total taken about each muscle's own mean.</summary>
    public double R2 { get; }

    /// <summary>With the total taken about the mean of the whole matrix.</summary>
    public double R2GrandMean { get; }

    /// <summary>With the total taken about zero: the uncentred variance accounted for.</summary>
    public double Vaf { get; }

    /// <summary>The uncentred variance accounted for in each muscle.</summary>
    public IReadOnlyList<double> MuscleVaf { get; }

    internal static FitQuality Of(double[][] envelopes, Components components) => Of(envelopes, components.Reconstruction(), components.Weights.Length);

    /// <summary>The arrays of <paramref name="reconstruction"/> are written over.</summary>
    internal static FitQuality Of(double[][] envelopes, IEnumerable<double[]> reconstruction, int rank)
    {
        double[] residuals = [.. reconstruction.Zip(envelopes, (fit, envelope) =>
        {
            Vectors.AddScaled(fit, envelope, -1);
            return Vectors.Dot(fit, fit);
        })];
        double residual = residuals.Sum(), grandMean = envelopes.Average(envelope => Stats.Mean(envelope));
        double[] powers = [.. envelopes.Select(envelope => Vectors.Dot(envelope, envelope))];
        return new(
            rank,
            Explained(residual, envelopes.Sum(envelope => Stats.Variance(envelope) * envelope.Length)),
            Explained(residual, envelopes.Sum(envelope => Vectors.SumOfSquaresAbout(envelope, grandMean))),
            Explained(residual, powers.Sum()),
            [.. residuals.Zip(powers, Explained)]);
    }

    private static double Explained(double residual, double total) => total > 0 ? 1 - (residual / total) : 1;
}
