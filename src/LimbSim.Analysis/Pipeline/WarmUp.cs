namespace LimbSim.Analysis;

/// <summary>Runs an analysis on a toy record while a file is read or an arm simulated, so that an idle core compiles its code.</summary>
internal static class WarmUp
{
    private const int Channels = 4,
        Samples = 400;

    private static int starts;

    /// <summary>Nothing waits for it, or depends on how it ends.</summary>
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
        var random = new RandomStream(0, "warm-up");
        double[][] rows =
        [
            .. Enumerable
                .Range(0, Channels)
                .Select(channel => Array.ConvertAll(Curve(channel), value => value * (1 + (0.1 * random.Uniform())))),
        ];
        Envelopes toy = new(
            new(SynergySet.NumberedNames(Channels), rows, Clock.Even(Samples, 100)),
            [1, 1, 1, 1],
            new()
        );
        foreach (
            IExtractionMethod method in plan
                .Settings.Methods!.Except(["temporal-pca"], StringComparer.OrdinalIgnoreCase)
                .Select(name =>
                    ExtractionMethods.Catalogue.Find(name, "method")(plan.Settings with { Restarts = 1 }, 0)
                )
        )
        {
            _ = BurstTiming.Of(method.Extract(toy, 2).Synergies.Drives!);
        }

        static double[] Curve(int channel) =>
            [
                .. Enumerable
                    .Range(0, Samples)
                    .Select(i =>
                        (channel * Math.Pow(Math.Sin(0.1 * i), 8))
                        + ((Channels - channel) * Math.Pow(Math.Sin(0.07 * i), 8))
                    ),
            ];
    }
}
