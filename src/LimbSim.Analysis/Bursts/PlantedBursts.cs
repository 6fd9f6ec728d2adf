namespace LimbSim.Analysis;

/// <summary>Makes a drive as it would be if it did come from a generator of fixed bursts.</summary>
internal static class PlantedBursts
{
    private const double HeightLogSpread = 0.3;

    // Such raised cosines at random times, n to a width, have a skewness of this over √n (Campbell's theorem).
    private const double SkewnessAtOnePerWidth = 1.26;

    // More than this look no different.
    private const double MostPerWidth = 2;

    /// <summary>
    /// Replaces the bumps of a fit by raised cosines of this width, with as much variance, at random times, where they
    /// may overlap. The baseline stays, and so does the residual, which grows under the new bumps as under the old.
    /// </summary>
    public static double[] In(BumpFit fit, double width, RandomStream random)
    {
        double[] baseline = [.. fit.Baseline];
        double[] residual = [.. fit.Residual];
        double[] fitted = Vectors.Combine([fit.Series, baseline, residual], [1, -1, -1]);
        NoiseGrowth noise = NoiseGrowth.Of(fitted, residual, fitted.Max());
        double[] drive = Scattered(fitted.Length, BurstCount(fit, fitted, width), width, random);
        Vectors.Scale(
            drive,
            Stats.IsFlat(drive) ? 0 : Stats.StandardDeviation(fitted) / Stats.StandardDeviation(drive)
        );
        for (int sample = 0; sample < drive.Length; sample++)
        {
            double noiseRatio = noise.SizeAt(drive[sample]) / noise.SizeAt(fitted[sample]);
            drive[sample] += baseline[sample] + (noiseRatio * residual[sample]);
        }

        return drive;
    }

    /// <summary>Crowded bursts merge, and so are fitted as too few. The drive's skewness then tells how many.</summary>
    private static int BurstCount(BumpFit fit, double[] fitted, double width)
    {
        if (fit.Bumps.Count == 0)
        {
            return 0;
        }

        double skewness = Math.Max(0, Stats.Skewness(fitted));
        double perWidth = Math.Min(MostPerWidth, Math.Pow(SkewnessAtOnePerWidth / skewness, 2));
        return Math.Max(fit.Bumps.Count, (int)(perWidth * fitted.Length / width));
    }

    private static double[] Scattered(int samples, int burstCount, double width, RandomStream random)
    {
        // The residual of a fit to nothing is its bumps, upside down.
        var train = new BumpFit(new double[samples], 0);
        for (int burst = 0; burst < burstCount; burst++)
        {
            train.Add(new(random.Uniform(0, samples - 1), width, Math.Exp(HeightLogSpread * random.Normal())));
        }

        return Vectors.Scaled(train.Residual, -1);
    }
}
