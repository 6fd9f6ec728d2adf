namespace LimbSim.Tests;

/// <summary>
/// A real record's fitted drives through new, known weights. Each muscle gets a real muscle's misfit, as a ratio, from
/// another time, so the record is as untidy as the real one.
/// </summary>
internal static class Hybrid
{
    // As a share of a muscle's mean. It keeps the ratio finite where the fit is zero.
    private const double RestingShare = 0.1;

    public static KnownCase Of(Recording real, int seed)
    {
        Random random = CaseRandom.For(string.Join(' ', real.Channels), seed);
        Envelopes envelopes = Recipe.Auto.Apply(real);
        int rank = random.Next(3, Math.Min(5, envelopes.MuscleCount / 2) + 1);
        Extraction fit = new Nmf { Restarts = 3 }.Extract(envelopes, rank);
        double[][] drives = [.. fit.Synergies.Drives.Rows.Select(drive => Vectors.Scaled(drive, 1 / Stats.Rms(drive)))];
        double[][] ratios = [.. envelopes.Data.Rows.Select((row, muscle) => Misfit(row, Fitted(fit, muscle)))];
        random.Shuffle(ratios);

        int muscles = RandomWeights.MuscleCount(rank, random);
        double[][] weights = RandomWeights.Draw(rank, muscles, areDense: false, random);
        var rows = new double[muscles][];
        for (int muscle = 0; muscle < muscles; muscle++)
        {
            double[] shared = Vectors.Combine(drives, [.. weights.Select(synergy => synergy[muscle])]);
            double[] ratio = ratios[muscle % ratios.Length];
            int shift = (int)(ratio.Length * (muscle + 0.5 + (0.5 * random.NextDouble())) / (muscles + 1));
            rows[muscle] = Vectors.Product(WithRest(shared), [.. ratio.AsSpan(shift), .. ratio.AsSpan(0, shift)]);
        }

        return KnownCase.Of(rows, weights, drives, envelopes.Data.Clock);
    }

    private static double[] Fitted(Extraction fit, int muscle) =>
        Vectors.Combine(
            fit.Synergies.Drives.Rows,
            [.. fit.NormalizedWeights.Columns.Select(synergy => synergy[muscle])]
        );

    private static double[] WithRest(double[] row) => Vectors.Shifted(row, RestingShare * Stats.Mean(row));

    /// <summary>The data over the fit, with a mean of 1.</summary>
    private static double[] Misfit(double[] data, double[] fitted)
    {
        double[] ratio = [.. WithRest(data).Zip(WithRest(fitted), (value, fit) => value / fit)];
        return Vectors.Scaled(ratio, 1 / Stats.Mean(ratio));
    }
}
