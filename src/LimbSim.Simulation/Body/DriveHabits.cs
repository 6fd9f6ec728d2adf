namespace LimbSim.Simulation;

/// <summary>
/// What a body does to the drives themselves: unequal sizes, and a slow background beneath the pulses.
/// </summary>
internal static class DriveHabits
{
    private const double TonicLogSpread = 0.5;

    /// <summary>
    /// A factor on each gate. Their logarithms have a mean of zero and exactly the spread that was asked for, since a
    /// few free draws would often be nearly equal.
    /// </summary>
    public static double[] Sizes(SimulationSettings settings, int driveCount)
    {
        double[] draws = Stats.Centered(new RandomStream(settings.Seed, "synergy-sizes").Normals(driveCount));
        double scale = driveCount > 1 ? settings.Body.SizeSpread / Stats.StandardDeviation(draws) : 0;
        return Array.ConvertAll(draws, draw => Math.Exp(scale * draw));
    }

    /// <summary>What is added to each gate: a tonic part of its own, and a part that all share.</summary>
    public static SlowSignals Background(SimulationSettings settings, double[] sizes)
    {
        BodySettings body = settings.Body;
        double[] common = SlowSignals.Rectified(settings, body.SlowDriveHz, new(settings.Seed, "common-drive"));
        var rows = new double[sizes.Length][];
        for (int drive = 0; drive < rows.Length; drive++)
        {
            var random = new RandomStream(settings.Seed, "tonic-drive", drive);
            double[] tonic = SlowSignals.LogNormal(settings, body.SlowDriveHz, TonicLogSpread, random);
            double amplitude = settings.Pulses.Amplitude * sizes[drive];
            rows[drive] = Vectors.Combine([tonic, common], [amplitude * body.TonicDrive, amplitude * body.CommonDrive]);
        }

        return new(rows, settings);
    }
}
