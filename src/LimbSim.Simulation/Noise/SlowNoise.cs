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
            return Fir.Filtered(RaisedCosine(Math.Max(1, fwhmSamples)), random.Normals(count));
        }

        // A wide filter is run on a coarse grid, and interpolated.
        int pointsInWidth = (int)Math.Min(fwhmSamples, MostPointsInWidth);
        double pointsInSample = pointsInWidth / fwhmSamples;
        double[] coarse = random.Normals((int)(count * pointsInSample) + (2 * pointsInWidth) + 2);
        Fir.Apply(RaisedCosine(pointsInWidth), coarse);
        var noise = new double[count];
        for (int sample = 0; sample < count; sample++)
        {
            noise[sample] = Interpolation.At(coarse, pointsInWidth + (sample * pointsInSample));
        }

        return noise;
    }

    private static double[] RaisedCosine(double fwhmPoints) =>
        Vectors.Unit(Fir.TaperedAverage(2 * fwhmPoints, taperShare: 1));
}
