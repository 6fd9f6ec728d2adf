namespace LimbSim.Simulation;

/// <summary>White noise through a raised cosine, at unit variance.</summary>
internal static class SlowNoise
{
    private const int MostPointsInWidth = 32;

    /// <summary>Under a width of one sample it stays white.</summary>
    public static double[] Of(int count, double fwhmSamples, RandomStream random)
    {
        if (fwhmSamples < 2)
        {
            return Fir.Filtered(
                Vectors.Unit(Fir.TaperedAverage(2 * Math.Max(1, fwhmSamples), taperShare: 1)),
                random.Normals(count)
            );
        }

        int pointsInWidth = (int)Math.Min(fwhmSamples, MostPointsInWidth);
        double pointsInSample = pointsInWidth / fwhmSamples;
        double[] smooth = random.Normals((int)(count * pointsInSample) + (2 * pointsInWidth) + 2),
            noise = new double[count];
        Fir.Apply(Vectors.Unit(Fir.TaperedAverage(2 * pointsInWidth, taperShare: 1)), smooth);
        for (int sample = 0; sample < count; sample++)
        {
            noise[sample] = Interpolation.At(smooth, pointsInWidth + (sample * pointsInSample));
        }

        return noise;
    }
}
