namespace LimbSim.Analysis;

/// <summary>Arithmetic on waveforms of the same length.</summary>
internal static class Waveforms
{
    /// <summary>The mean at each point.</summary>
    public static double[] Mean(IEnumerable<double[]> waveforms)
    {
        double[][] all = [.. waveforms];
        return Vectors.Combine(all, [.. all.Select(_ => 1.0 / all.Length)]);
    }
}
