namespace LimbSim.Analysis;

/// <summary>
/// How the variance grows with the mean: as its square, which is the gamma distribution's law, plus a constant that the data choose.
/// The constant lets the same fit serve where the noise is additive.
/// </summary>
internal static class NoiseLaw
{
    private const int MostBinsExamined = 500;
    private const double LeastDispersion = 1e-12;

    // The mean, over a muscle's root mean square, at which the two parts are equal.
    private static readonly double[] Knees = [0.03, 0.06, 0.12, 0.25, 0.5, 1, 4];

    /// <summary>Writes each residual's reciprocal variance, lowered where neighbouring bins share their noise.</summary>
    public static void Weigh(
        double[][] means,
        double[][] residuals,
        double[] fills,
        double[][] precisions,
        bool areOnlyNoise
    )
    {
        // What a missing synergy leaves does not vanish with the mean, and a muscle that is trusted less for it would be fitted worse still.
        int stride = 1 + (fills.Length / MostBinsExamined);
        double knee = !areOnlyNoise
            ? 1
            : Knees.MinBy(each =>
                means.Select((row, muscle) => Surprise(row, residuals[muscle], fills, each * each, stride)).Sum()
            );
        (double Dispersion, double Lagged)[] muscles =
        [
            .. means.Select((row, muscle) => Weigh(row, residuals[muscle], fills, knee * knee, precisions[muscle])),
        ];

        // A free drive can follow one muscle's noise, so no muscle is trusted above the median.
        double least = Math.Max(LeastDispersion, Stats.Median([.. muscles.Select(muscle => muscle.Dispersion)]));
        double sharing =
            1
            + (
                2
                * Math.Max(
                    0,
                    Stats.Median([
                        .. muscles.Select(muscle => muscle.Lagged / Math.Max(LeastDispersion, muscle.Dispersion)),
                    ])
                )
            );
        foreach ((double[] row, (double dispersion, _)) in precisions.Zip(muscles))
        {
            System.Numerics.Tensors.TensorPrimitives.Divide(
                row,
                sharing * Math.Max(least, areOnlyNoise ? dispersion : 0),
                row
            );
        }
    }

    private static (double Dispersion, double Lagged) Weigh(
        double[] means,
        double[] residuals,
        double[] fills,
        double constant,
        double[] precisions
    )
    {
        double squares = 0,
            lagged = 0,
            last = 0,
            count = 0;
        for (int bin = 0; bin < means.Length; bin++)
        {
            precisions[bin] = fills[bin] / ((means[bin] * means[bin]) + constant);
            double standard = residuals[bin] * Math.Sqrt(precisions[bin]);
            (squares, lagged, last, count) = (
                squares + (standard * standard),
                lagged + (standard * last),
                standard,
                count + Math.Ceiling(fills[bin])
            );
        }

        return (squares / count, lagged / count);
    }

    /// <summary>Twice the negative log likelihood of normal residuals under this law.</summary>
    private static double Surprise(double[] means, double[] residuals, double[] fills, double constant, int stride)
    {
        double squares = 0,
            logarithms = 0,
            count = 0;
        for (int bin = 0; bin < means.Length; bin += stride)
        {
            if (fills[bin] > 0)
            {
                double variance = (means[bin] * means[bin]) + constant;
                (squares, logarithms, count) = (
                    squares + (fills[bin] * residuals[bin] * residuals[bin] / variance),
                    logarithms + Math.Log(variance),
                    count + 1
                );
            }
        }

        return logarithms + (count * Math.Log(LeastDispersion + (squares / count)));
    }
}
