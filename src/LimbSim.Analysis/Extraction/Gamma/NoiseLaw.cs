using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// How the variance grows with the mean: it is dispersion × (mean² + knee²). The square alone is the gamma
/// distribution's law; the knee, which the data choose, lets the same fit serve where the noise is additive.
/// </summary>
internal static class NoiseLaw
{
    private const int MostBinsExamined = 500;
    private const double LeastDispersion = 1e-12;

    // What a missing synergy leaves does not vanish with the mean, and a muscle that is trusted less for it would be
    // fitted worse still.
    private const double KneeForStructuredMisfit = 1;

    // The mean, over a muscle's root mean square, at which the two parts are equal.
    private static readonly double[] Knees = [0.03, 0.06, 0.12, 0.25, 0.5, 1, 4];

    /// <summary>
    /// Writes each muscle's precisions: the residuals' reciprocal variances, lowered where neighbouring bins share
    /// their noise.
    /// </summary>
    public static void Weigh(MuscleSeries[] muscles, double[] fills, bool areOnlyNoise)
    {
        double knee = areOnlyNoise ? Knees.MinBy(each => Surprise(muscles, fills, each)) : KneeForStructuredMisfit;
        Scatter[] scatters = [.. muscles.Select(muscle => WeighByMean(muscle, fills, knee))];

        // A free drive can follow one muscle's noise, so no muscle is trusted above the median.
        double medianDispersion = Stats.Median([.. scatters.Select(scatter => scatter.Dispersion)]);
        double leastDispersion = Math.Max(LeastDispersion, medianDispersion);

        // Where neighbours correlate by ρ, a sum over bins varies 1 + 2ρ times as much as if they did not.
        double correlation = Stats.Median([.. scatters.Select(scatter => scatter.NeighbourCorrelation)]);
        double sharing = 1 + (2 * Math.Max(0, correlation));
        foreach ((MuscleSeries muscle, Scatter scatter) in muscles.Zip(scatters))
        {
            double dispersion = areOnlyNoise ? Math.Max(leastDispersion, scatter.Dispersion) : leastDispersion;
            TensorPrimitives.Divide(muscle.Precision, sharing * dispersion, muscle.Precision);
        }
    }

    /// <summary>Writes the precisions for a dispersion of 1, and measures the residuals against them.</summary>
    private static Scatter WeighByMean(MuscleSeries muscle, double[] fills, double knee)
    {
        (_, double[] means, double[] precisions, double[] residuals) = muscle;
        double kneeSquared = knee * knee;
        double squares = 0;
        double neighbourProducts = 0;
        double previous = 0;
        double filledBins = 0;
        for (int bin = 0; bin < means.Length; bin++)
        {
            precisions[bin] = fills[bin] / ((means[bin] * means[bin]) + kneeSquared);
            double standardized = residuals[bin] * Math.Sqrt(precisions[bin]);
            squares += standardized * standardized;
            neighbourProducts += standardized * previous;
            previous = standardized;
            filledBins += Math.Ceiling(fills[bin]);
        }

        return new(squares / filledBins, neighbourProducts / filledBins);
    }

    private static double Surprise(MuscleSeries[] muscles, double[] fills, double knee) =>
        muscles.Sum(muscle => Surprise(muscle, fills, knee));

    /// <summary>
    /// Twice the negative log likelihood of normal residuals with this knee and their best dispersion, less a constant.
    /// </summary>
    private static double Surprise(MuscleSeries muscle, double[] fills, double knee)
    {
        (_, double[] means, _, double[] residuals) = muscle;
        int stride = 1 + (fills.Length / MostBinsExamined);
        double kneeSquared = knee * knee;
        double squares = 0;
        double logVariances = 0;
        double count = 0;
        for (int bin = 0; bin < means.Length; bin += stride)
        {
            if (fills[bin] > 0)
            {
                double variance = (means[bin] * means[bin]) + kneeSquared;
                squares += fills[bin] * residuals[bin] * residuals[bin] / variance;
                logVariances += Math.Log(variance);
                count++;
            }
        }

        return logVariances + (count * Math.Log(LeastDispersion + (squares / count)));
    }

    /// <summary>
    /// The mean square of a muscle's standardised residuals, and the mean product of neighbouring ones.
    /// </summary>
    private readonly record struct Scatter(double Dispersion, double NeighbourProduct)
    {
        public double NeighbourCorrelation => NeighbourProduct / Math.Max(LeastDispersion, Dispersion);
    }
}
