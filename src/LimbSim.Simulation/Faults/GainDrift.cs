namespace LimbSim.Simulation;

/// <summary>An electrode's gain wanders: its logarithm is an Ornstein-Uhlenbeck process.</summary>
internal static class GainDrift
{
    // Drawn at every sample, the process would also roughen the signal.
    private const int PointsPerTimeConstant = 32;

    public static void Apply(double[] row, int muscle, SimulationSettings settings)
    {
        double timeConstantS = settings.Recording.GainDriftS;
        double pointsPerS = PointsPerTimeConstant / timeConstantS;
        double pointsPerSample = pointsPerS / settings.RateHz;
        var random = new RandomStream(settings.Seed, "gain-drift", muscle);
        var wander = new BandLimitedNoise(random, 1, 1 / (2 * Math.PI * timeConstantS), pointsPerS);
        var gains = new double[(int)(row.Length * pointsPerSample) + 2];
        foreach (ref double gain in gains.AsSpan())
        {
            gain = Math.Exp(settings.Recording.GainDrift * wander.Next()[0]);
        }

        for (int sample = 0; sample < row.Length; sample++)
        {
            row[sample] *= Interpolation.At(gains, sample * pointsPerSample);
        }
    }
}
