namespace LimbSim.Analysis;

/// <summary>Makes a drive as it would be if it did come from a generator of fixed bursts.</summary>
internal static class PlantedBursts
{
    // From the end of one burst to the start of the next.
    private const double MeanPauseWidths = 3;
    private const double HeightLogSpread = 0.3;

    /// <summary>
    /// Keeps a fit's baseline and residual, and replaces its bumps by raised cosines of one width at random times, with
    /// as much variance.
    /// </summary>
    public static double[] In(BumpFit fit, double width, RandomStream random)
    {
        double[] background = Vectors.Combine([fit.Baseline.ToArray(), fit.Residual.ToArray()], [1, 1]);
        double[] fitted = Vectors.Combine([fit.Series, background], [1, -1]);
        double[] planted = Train(fitted.Length, width, random);
        if (!Stats.IsFlat(planted))
        {
            Vectors.AddScaled(background, planted, Stats.StandardDeviation(fitted) / Stats.StandardDeviation(planted));
        }

        return background;
    }

    private static double[] Train(int count, double width, RandomStream random)
    {
        // The residual of a fit to nothing is its bumps, upside down.
        var train = new BumpFit(new double[count], 0);
        for (double center = width + Pause(); center + width < count; center += (2 * width) + Pause())
        {
            train.Add(new(center, width, Math.Exp(HeightLogSpread * random.Normal())));
        }

        return Vectors.Scaled(train.Residual, -1);

        double Pause() => MeanPauseWidths * width * random.Exponential();
    }
}
