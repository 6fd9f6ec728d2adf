namespace LimbSim.Analysis;

/// <summary>The least-squares sine through a waveform. Times are shares of the movement.</summary>
/// <param name="Amplitude">Half its height from trough to crest.</param>
/// <param name="Offset">The level about which it swings.</param>
/// <param name="Onset">Where it rises through that level, before the crest that is nearest mid-movement.</param>
/// <param name="HalfWave">How long it then stays above.</param>
/// <param name="R2">The share of the waveform's variance that it fits.</param>
internal sealed record SineFit(double Amplitude, double Offset, double Onset, double HalfWave, double R2)
{
    // Cycles in a movement. A slower sine is a parabola, and a faster one fits noise.
    private const double LeastCycles = 0.25,
        MostCycles = 3;
    private const int GridSteps = 40,
        Refinements = 6;

    public static SineFit Of(double[] waveform)
    {
        double best = 0;
        (double from, double to) = (LeastCycles, MostCycles);
        for (int pass = 0; pass < Refinements; pass++)
        {
            (double start, double step) = (from, (to - from) / GridSteps);
            best = Enumerable
                .Range(0, GridSteps + 1)
                .Select(i => start + (i * step))
                .MaxBy(cycles => WithCycles(waveform, cycles).R2);
            (from, to) = (Math.Max(LeastCycles, best - step), Math.Min(MostCycles, best + step));
        }

        return WithCycles(waveform, best);
    }

    /// <summary>The correlation with a sine that starts with the movement: one cycle is the paper's short burst, and a half its long one.</summary>
    public static double Correlation(double[] waveform, double cycles) =>
        Stats.Correlation(waveform, Wave(waveform.Length, cycles, Math.Sin));

    public double At(double share) => Offset + (Amplitude * Math.Sin(Math.PI * (share - Onset) / HalfWave));

    private static double[] Wave(int points, double cycles, Func<double, double> shape) =>
        [.. TemporalPatterns.Shares(points).Select(share => shape(Math.Tau * cycles * share))];

    private static SineFit WithCycles(double[] waveform, double cycles)
    {
        double[] sine = Wave(waveform.Length, cycles, Math.Sin),
            cosine = Wave(waveform.Length, cycles, Math.Cos),
            s = Stats.Centered(sine),
            c = Stats.Centered(cosine),
            y = Stats.Centered(waveform);
        double ss = Vectors.Dot(s, s),
            cc = Vectors.Dot(c, c),
            sc = Vectors.Dot(s, c),
            sy = Vectors.Dot(s, y),
            cy = Vectors.Dot(c, y),
            determinant = (ss * cc) - (sc * sc);
        (double a, double b) =
            determinant > 1e-9
                ? (((cc * sy) - (sc * cy)) / determinant, ((ss * cy) - (sc * sy)) / determinant)
                : (0, 0);
        double crest = Math.Atan2(a, b) / (Math.Tau * cycles);
        crest += Math.Round((0.5 - crest) * cycles) / cycles;
        double r2 = Stats.IsFlat(waveform) ? 0 : ((a * sy) + (b * cy)) / Vectors.Dot(y, y);
        return new(
            double.Hypot(a, b),
            Stats.Mean(waveform) - (a * Stats.Mean(sine)) - (b * Stats.Mean(cosine)),
            crest - (0.25 / cycles),
            0.5 / cycles,
            r2
        );
    }
}
