namespace LimbSim.Simulation;

/// <summary>An arm's muscles, and their true excitation at the start of the record: enough to draw them.</summary>
/// <param name="Muscles">All of them, recorded or not.</param>
/// <param name="Recorded">Each channel's place among the muscles.</param>
/// <param name="Levels">For each muscle, its mean excitation in each frame.</param>
internal sealed record MuscleActivity(Muscle[] Muscles, int[] Recorded, double[][] Levels)
{
    public const double FramesPerS = 50;
    public const double MostS = 20;

    /// <summary>It reads the excitations, so it is made before the electrodes write over them.</summary>
    public static MuscleActivity Of(Musculature musculature, ElectrodeArray electrodes, Clock clock)
    {
        int[] starts = Starts(clock, FramesPerS);
        double[][] levels = [.. musculature.Pool.Excitations.Select(row => Means(row, starts))];
        return new(musculature.Muscles, electrodes.Recorded, levels);
    }

    /// <summary>The first sample of each of the stretches that fill the first seconds, and of the one after.</summary>
    public static int[] Starts(Clock clock, double stretchesPerS)
    {
        double shownS = Math.Min(MostS, clock.EndS - clock.StartS);
        var starts = new int[Math.Max(1, (int)Math.Round(shownS * stretchesPerS)) + 1];
        for (int i = 0; i < starts.Length; i++)
        {
            starts[i] = Math.Min(clock.FirstAtOrAfter(clock.StartS + (i / stretchesPerS)), clock.Count - 1);
        }

        return starts;
    }

    /// <summary>One stretch of a series. It has at least one sample.</summary>
    public static ReadOnlySpan<double> Stretch(double[] series, int[] starts, int index) =>
        series.AsSpan(starts[index], Math.Max(1, starts[index + 1] - starts[index]));

    public static double[] Means(double[] series, int[] starts)
    {
        var means = new double[starts.Length - 1];
        for (int i = 0; i < means.Length; i++)
        {
            means[i] = Stats.Mean(Stretch(series, starts, i));
        }

        return means;
    }
}
