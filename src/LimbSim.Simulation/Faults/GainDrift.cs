namespace LimbSim.Simulation;

/// <summary>An electrode's gain wanders: its logarithm is an Ornstein-Uhlenbeck process.</summary>
internal static class GainDrift
{
    // Drawn at every sample, the process would also roughen the signal.
    private const int PointsPerTimeConstant = 32;

    public static void Apply(double[] row, int muscle, SimulationSettings settings)
    {
        double pointsPerS = PointsPerTimeConstant / settings.Recording.GainDriftS,
            pointsPerSample = pointsPerS / settings.RateHz;
        var wander = new BandLimitedNoise(
            new(settings.Seed, "gain-drift", muscle),
            1,
            1 / (2 * Math.PI * settings.Recording.GainDriftS),
            pointsPerS
        );
        double[] gains =
        [
            .. Enumerable
                .Range(0, (int)(row.Length * pointsPerSample) + 2)
                .Select(_ => Math.Exp(settings.Recording.GainDrift * wander.Next()[0])),
        ];
        for (int sample = 0; sample < row.Length; sample++)
        {
            row[sample] *= Interpolation.At(gains, sample * pointsPerSample);
        }
    }
}
