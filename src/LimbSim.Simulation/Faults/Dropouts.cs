namespace LimbSim.Simulation;

/// <summary>Stretches in which a channel reads exactly zero. They never overlap, and one is cut short so that their share of the time is exact.</summary>
internal static class Dropouts
{
    public static void Apply(double[] row, int muscle, SimulationSettings settings)
    {
        var random = new RandomStream(settings.Seed, "dropouts", muscle);
        int total = (int)Math.Round(settings.Recording.Dropouts * row.Length),
            each = Math.Max(1, (int)Math.Round(settings.Recording.DropoutMs / 1000 * settings.RateHz));

        // Each dropout comes after a random number of the samples that are kept.
        int[] keptBefore =
        [
            .. Enumerable.Range(0, (total + each - 1) / each).Select(_ => random.Below(row.Length - total + 1)).Order(),
        ];
        for (int i = 0; i < keptBefore.Length; i++)
        {
            row.AsSpan(keptBefore[i] + (i * each), Math.Min(each, total - (i * each))).Clear();
        }
    }
}
