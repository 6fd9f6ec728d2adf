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
    private const double LeastCycles = 0.25;
    private const double MostCycles = 3;
    private const int GridSteps = 40;
    private const int Refinements = 6;
    private const double LeastDeterminant = 1e-9;

    /// <summary>Searches the frequency on ever finer grids; at each frequency the fit is linear.</summary>
    public static SineFit Of(double[] waveform)
    {
        double best = 0;
        double from = LeastCycles;
        double to = MostCycles;
        for (int pass = 0; pass < Refinements; pass++)
        {
            double step = (to - from) / GridSteps;
            best = BestOnGrid(waveform, from, step);
            from = Math.Max(LeastCycles, best - step);
            to = Math.Min(MostCycles, best + step);
        }

        return WithCycles(waveform, best);
    }

    /// <summary>
    /// The correlation with a sine that starts with the movement: one cycle is the paper's short burst, and a half its
    /// long one.
    /// </summary>
    public static double Correlation(double[] waveform, double cycles) =>
        Stats.Correlation(waveform, Wave(waveform.Length, cycles, Math.Sin));

    public double At(double share) => Offset + (Amplitude * Math.Sin(Math.PI * (share - Onset) / HalfWave));

    private static double BestOnGrid(double[] waveform, double fromCycles, double step) =>
        Enumerable
            .Range(0, GridSteps + 1)
            .Select(i => fromCycles + (i * step))
            .MaxBy(cycles => WithCycles(waveform, cycles).R2);

    private static double[] Wave(int points, double cycles, Func<double, double> shape) =>
        [.. TemporalPatterns.Shares(points).Select(share => shape(Math.Tau * cycles * share))];

    private static SineFit WithCycles(double[] waveform, double cycles)
    {
        double[] sine = Wave(waveform.Length, cycles, Math.Sin);
        double[] cosine = Wave(waveform.Length, cycles, Math.Cos);
        double[] centered = Stats.Centered(waveform);
        (double ofSine, double ofCosine, double explained) = Regress(
            centered,
            Stats.Centered(sine),
            Stats.Centered(cosine)
        );

        // Of all the crests, a period apart, take the one nearest mid-movement.
        double crest = Math.Atan2(ofSine, ofCosine) / (Math.Tau * cycles);
        crest += Math.Round((0.5 - crest) * cycles) / cycles;
        double offset = Stats.Mean(waveform) - (ofSine * Stats.Mean(sine)) - (ofCosine * Stats.Mean(cosine));
        double r2 = Stats.IsFlat(waveform) ? 0 : explained / Vectors.Dot(centered, centered);
        return new(double.Hypot(ofSine, ofCosine), offset, Onset: crest - (0.25 / cycles), HalfWave: 0.5 / cycles, r2);
    }

    /// <summary>Solves the normal equations by Cramer's rule. Also gives the sum of squares explained.</summary>
    private static (double OfSine, double OfCosine, double Explained) Regress(
        double[] data,
        double[] sine,
        double[] cosine
    )
    {
        double sineSine = Vectors.Dot(sine, sine);
        double cosineCosine = Vectors.Dot(cosine, cosine);
        double sineCosine = Vectors.Dot(sine, cosine);
        double sineData = Vectors.Dot(sine, data);
        double cosineData = Vectors.Dot(cosine, data);
        double determinant = (sineSine * cosineCosine) - (sineCosine * sineCosine);
        bool isSolvable = determinant > LeastDeterminant;
        double ofSine = isSolvable ? ((cosineCosine * sineData) - (sineCosine * cosineData)) / determinant : 0;
        double ofCosine = isSolvable ? ((sineSine * cosineData) - (sineCosine * sineData)) / determinant : 0;
        return (ofSine, ofCosine, (ofSine * sineData) + (ofCosine * cosineData));
    }
}
