namespace LimbSim.Analysis;

/// <summary>
/// Runs an analysis on a toy record while a file is read or an arm simulated, so that an idle core compiles its code.
/// </summary>
internal static class WarmUp
{
    private const int Channels = 4;
    private const int Samples = 400;
    private const int Rank = 2;
    private const double RateHz = 100;
    private const double NoiseShare = 0.1;

    private static int starts;

    /// <summary>Nothing waits for it, or depends on how it ends. The plan's methods must be built-in ones.</summary>
    public static void Start(AnalysisPlan plan)
    {
        if (Workers.Limit > 1 && Interlocked.Increment(ref starts) == 1)
        {
            _ = Task.Factory.StartNew(
                () => Run(plan),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    private static void Run(AnalysisPlan plan)
    {
        using var alone = new RunScope(threads: 1);
        Envelopes toy = ToyEnvelopes();
        AnalysisSettings quick = plan.Settings with { Restarts = 1, Signed = null };

        // The toy has no cycles, which a temporal model needs.
        foreach (IExtractionMethod planned in plan.Methods.Where(method => ModelShape.Of(method).IsSynchronous))
        {
            IExtractionMethod method = ExtractionMethods.Catalogue.Find(planned.Name, "method")(quick, 0);
            _ = BurstTiming.Of(method.Extract(toy, Rank).Synergies.Drives!);
        }
    }

    /// <summary>Two pulse trains, mixed in each channel in another proportion.</summary>
    private static Envelopes ToyEnvelopes()
    {
        var random = new RandomStream(0, "warm-up");
        var rows = new double[Channels][];
        for (int channel = 0; channel < Channels; channel++)
        {
            rows[channel] = new double[Samples];
            for (int sample = 0; sample < Samples; sample++)
            {
                double mixture = (channel * Pulses(0.1 * sample)) + ((Channels - channel) * Pulses(0.07 * sample));
                rows[channel][sample] = mixture * (1 + (NoiseShare * random.Uniform()));
            }
        }

        var recording = new Recording(SynergySet.NumberedNames(Channels), rows, Clock.Even(Samples, RateHz));
        return new(recording, [.. Enumerable.Repeat(1.0, Channels)], new());
    }

    private static double Pulses(double phaseRad) => Math.Pow(Math.Sin(phaseRad), 8);
}
