namespace LimbSim.Papers;

/// <summary>Open-loop EMG with one true width at a time.</summary>
internal sealed record WidthConditions(Recipe Recipe, SeedRange Seeds, double DurationS)
{
    public double[] WidthsMs { get; init; } = [100, 150, 200, 240, 275, 320, 400, 500];

    /// <summary>The shortest block of the packets' grid.</summary>
    public double BlockMs { get; init; } = PacketSet.DefaultBlockMs;
}

/// <summary>The width that each method reads, and the share of best basis's packets in their fullest bin.</summary>
internal sealed record WidthReading(double BestBasisMs, double PursuitMs, double ContinuousMs, double PeakShare);

/// <summary>
/// Readings by true width and then by seed: of pulses, and of noise that is smoothed over the same width.
/// </summary>
internal sealed record WidthResults(double[] WidthsMs, WidthReading[][] Pulsed, WidthReading[][] Smooth)
{
    public WidthReading[] PulsedAt(double widthMs) => Pulsed[Array.IndexOf(WidthsMs, widthMs)];

    /// <summary>How much fuller the fullest bin is with pulses than with smooth noise, seed by seed.</summary>
    public Spread PeakShareRatio(double widthMs)
    {
        WidthReading[] smooth = Smooth[Array.IndexOf(WidthsMs, widthMs)];
        return new(PulsedAt(widthMs).Zip(smooth, (pulses, noise) => pulses.PeakShare / noise.PeakShare));
    }

    /// <summary>A method's largest error at any true width, seed by seed.</summary>
    public Spread WorstErrorPercent(Func<WidthReading, double> readMs)
    {
        double WorstOn(int seed) =>
            WidthsMs.Zip(Pulsed, (trueMs, readings) => 100 * Math.Abs((readMs(readings[seed]) / trueMs) - 1)).Max();

        return new(Enumerable.Range(0, Pulsed[0].Length).Select(WorstOn));
    }

    /// <summary>A method's median reading of the pulses, at each true width.</summary>
    public double[] MediansMs(Func<WidthReading, double> readMs) =>
        [.. Pulsed.Select(readings => Stats.Median([.. readings.Select(readMs)]))];
}

/// <summary>
/// Recovered against true burst width, for both packet searches and the continuous fit, with burst-free drives as a
/// control.
/// </summary>
internal static class WidthCalibration
{
    public static WidthResults Measure(WidthConditions conditions, Job job)
    {
        WidthReading[][] ReadAll(string stage, PulseShape shape) =>
            job.OverSeeds(stage, conditions.WidthsMs, conditions.Seeds, (widthMs, seed) =>
                Read(conditions, new() { Shape = shape, FwhmMs = widthMs }, seed, job)
            );

        WidthReading[][] pulsed = ReadAll("Calibrating burst width", PulseShape.RaisedCosine);
        WidthReading[][] smooth = ReadAll("Calibrating with no bursts", PulseShape.SmoothNoise);
        return new(conditions.WidthsMs, pulsed, smooth);
    }

    private static WidthReading Read(WidthConditions conditions, PulseSettings pulses, long seed, Job job)
    {
        SimulationSettings settings = new()
        {
            Mode = SimulationMode.OpenLoop,
            Seed = seed,
            DurationS = conditions.DurationS,
            Pulses = pulses,
        };
        Envelopes envelopes = conditions.Recipe.Apply(Simulator.Run(settings, job.Silent()).Emg);
        Extraction found = PaperIca
            .In(IcaSpace.Principal, seed)
            .Extract(envelopes, settings.DriveCount, job.Cancellation);
        Recording drives = found.Synergies.Drives!;

        Packet[] PacketsBy(PacketSearch search) =>
            new PacketSet(drives, search, conditions.BlockMs, job.Cancellation).Packets;

        Packet[] bestBasis = PacketsBy(PacketSearch.BestBasis);
        Packet[] pursuit = PacketsBy(PacketSearch.MatchingPursuit);
        double continuousMs = BurstTiming.Of(drives, seed, job.Cancellation).FwhmMs ?? double.NaN;
        return new(
            PacketSet.DominantMs(bestBasis),
            PacketSet.DominantMs(pursuit),
            continuousMs,
            PacketSet.Histogram(bestBasis).Max()
        );
    }
}
