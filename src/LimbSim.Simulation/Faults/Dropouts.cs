namespace LimbSim.Simulation;

/// <summary>
/// Stretches in which a channel reads exactly zero. They never overlap, and one is cut short so that their share of the
/// time is exact.
/// </summary>
internal static class Dropouts
{
    public static void Apply(double[] row, int muscle, SimulationSettings settings)
    {
        var random = new RandomStream(settings.Seed, "dropouts", muscle);
        int droppedSamples = (int)Math.Round(settings.Recording.Dropouts * row.Length);
        int samplesEach = Math.Max(1, (int)Math.Round(settings.Recording.DropoutMs / 1000 * settings.RateHz));
        int count = (droppedSamples + samplesEach - 1) / samplesEach;

        // Each dropout comes after a random number of the samples that are kept.
        int keptSamples = row.Length - droppedSamples;
        int[] keptBefore = [.. Enumerable.Range(0, count).Select(_ => random.Below(keptSamples + 1)).Order()];
        for (int i = 0; i < count; i++)
        {
            int droppedBefore = i * samplesEach;
            row.AsSpan(keptBefore[i] + droppedBefore, Math.Min(samplesEach, droppedSamples - droppedBefore)).Clear();
        }
    }
}
