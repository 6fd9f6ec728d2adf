namespace LimbSim.Analysis;

/// <summary>Each muscle's correlation, in one temporal synergy, with a sine and with a half sine.</summary>
internal sealed record SineLikeness(double[] WithSine, double[] WithHalfSine)
{
    /// <summary><paramref name="pattern"/> has one waveform a muscle.</summary>
    public static SineLikeness Of(double[][] pattern)
    {
        double[] With(double cycles) => [.. pattern.Select(waveform => SineFit.Correlation(waveform, cycles))];

        return new(With(cycles: 1), With(cycles: 0.5));
    }
}
