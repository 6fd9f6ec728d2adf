namespace LimbSim.Papers;

/// <summary>EMG with one planted width at a time.</summary>
/// <param name="Seeds">For the paper's width.</param>
/// <param name="CurveSeeds">For each width of the calibration.</param>
/// <param name="DurationS">Of each record.</param>
internal sealed record WidthConditions(SeedRange Seeds, SeedRange CurveSeeds, double DurationS)
{
    public const double PublishedMs = 275;

    public double[] WidthsMs { get; init; } = [100, 150, 200, 275, 400, 500];
}

/// <summary>One record's packets, by grid and search.</summary>
/// <param name="TrueMs">The median width of its bursts as realised; NaN if it has none.</param>
/// <param name="Packets">By the shortest block and the search.</param>
internal sealed record WidthRun(double TrueMs, Dictionary<(double BlockMs, PacketSearch Search), Packet[]> Packets)
{
    /// <summary>The width by LimbSim's own fit, where that was made.</summary>
    public double ContinuousMs { get; init; } = double.NaN;

    public double DominantMs(PacketChoice choice) => PacketSet.DominantMs(PacketsBy(choice), choice.Weight);

    /// <summary>The fullest bin's share.</summary>
    public double PeakShare(PacketChoice choice) => PacketSet.Histogram(PacketsBy(choice), choice.Weight).Max();

    private Packet[] PacketsBy(PacketChoice choice) => Packets[(choice.BlockMs, choice.Search)];
}

/// <summary>One body's runs, each by seed.</summary>
/// <param name="WidthsMs">As planted.</param>
/// <param name="ByWidth">Pulses of each of those.</param>
/// <param name="Published">Pulses of the paper's width.</param>
/// <param name="Smooth">No pulses, but noise that is smoothed over the paper's width.</param>
internal sealed record WidthResults(double[] WidthsMs, WidthRun[][] ByWidth, WidthRun[] Published, WidthRun[] Smooth)
{
    public Spread DominantMs(PacketChoice choice) => Spread.Of(Published, run => run.DominantMs(choice));

    /// <summary>How much fuller the fullest bin is with pulses than with smooth noise.</summary>
    public Spread PeakShareRatio(PacketChoice choice) =>
        new(Published.Zip(Smooth, (pulses, noise) => pulses.PeakShare(choice) / noise.PeakShare(choice)));

    /// <summary>The dominant duration at one planted width, over that at another.</summary>
    public Spread DominantRatio(double widthMs, double otherMs, PacketChoice choice) =>
        new(At(widthMs).Zip(At(otherMs), (own, other) => own.DominantMs(choice) / other.DominantMs(choice)));

    public Spread WorstErrorPercent(PacketChoice choice) => WorstErrorPercent(run => run.DominantMs(choice));

    /// <summary>A method's largest error at any width, seed by seed.</summary>
    public Spread WorstErrorPercent(Func<WidthRun, double> readMs)
    {
        double WorstOn(int seed) => ByWidth.Max(runs => 100 * Math.Abs((readMs(runs[seed]) / runs[seed].TrueMs) - 1));

        return new(Enumerable.Range(0, ByWidth[0].Length).Select(WorstOn));
    }

    private WidthRun[] At(double widthMs) => ByWidth[Array.IndexOf(WidthsMs, widthMs)];
}

internal sealed record WidthStudy(WidthResults Tidy, WidthResults Lifelike)
{
    /// <summary>Best basis's reading of the paper's width on each grid, by count and by variance.</summary>
    public static IEnumerable<PacketChoice> Sweep =>
        from blockMs in PacketChoice.BlocksMs
        from weight in Enum.GetValues<PacketWeight>()
        select new PacketChoice(blockMs, weight);
}

/// <summary>Recovered against true burst width, on each grid, with burst-free drives as a control.</summary>
internal static class WidthCalibration
{
    private static readonly double[] PursuitBlocksMs = [PacketChoice.UsualBlockMs, PacketChoice.LongBlockMs];

    public static WidthStudy Measure(WidthConditions conditions, Job job) =>
        new(
            Measure("Burst width, tidy body", new() { Mode = SimulationMode.OpenLoop }, conditions, job),
            Measure("Burst width, lifelike body", Scenario.BuiltIn("lifelike"), conditions, job)
        );

    private static WidthResults Measure(string stage, SimulationSettings body, WidthConditions conditions, Job job)
    {
        SimulationSettings Planted(double widthMs, long seed) =>
            body with
            {
                Seed = seed,
                DurationS = conditions.DurationS,
                Pulses = new() { FwhmMs = widthMs },
            };

        const double publishedMs = WidthConditions.PublishedMs;
        WidthRun[] published = job.OverSeeds($"{stage}: grids", conditions.Seeds, seed =>
            Read(Planted(publishedMs, seed), PursuitBlocksMs, job).Run
        );
        WidthRun[] smooth = job.OverSeeds($"{stage}: no bursts", conditions.Seeds, seed =>
            Read(WithoutBursts(Planted(publishedMs, seed)), pursuitBlocksMs: [], job).Run
        );
        WidthRun[][] byWidth = job.OverSeeds(stage, conditions.WidthsMs, conditions.CurveSeeds, (widthMs, seed) =>
            ReadAndFit(Planted(widthMs, seed), job)
        );
        return new(conditions.WidthsMs, byWidth, published, smooth);
    }

    /// <summary>Weights cannot then change from burst to burst.</summary>
    private static SimulationSettings WithoutBursts(SimulationSettings settings) =>
        settings with
        {
            Pulses = settings.Pulses with { Shape = PulseShape.SmoothNoise },
            Body = settings.Body with { WeightJitter = 0 },
        };

    private static WidthRun ReadAndFit(SimulationSettings settings, Job job)
    {
        (WidthRun run, Recording drives) = Read(settings, pursuitBlocksMs: [], job);
        return run with { ContinuousMs = BurstTiming.Of(drives, settings.Seed, job.Cancellation).FwhmMs ?? double.NaN };
    }

    /// <summary>Best basis is run on every grid, and the slow pursuit only on those given.</summary>
    private static (WidthRun Run, Recording Drives) Read(SimulationSettings settings, double[] pursuitBlocksMs, Job job)
    {
        Dataset dataset = Simulator.Run(settings, job.Silent());
        Envelopes envelopes = Recipe.HartGiszter.Apply(dataset.Emg);
        Infomax ica = PaperIca.In(IcaSpace.Principal, settings.Seed);
        Recording drives = ica.Extract(envelopes, settings.DriveCount, job.Cancellation).Synergies.Drives!;

        (double BlockMs, PacketSearch Search)[] searches =
        [
            .. PacketChoice.BlocksMs.Select(blockMs => (blockMs, PacketSearch.BestBasis)),
            .. pursuitBlocksMs.Select(blockMs => (blockMs, PacketSearch.MatchingPursuit)),
        ];
        var packets = searches.ToDictionary(
            each => each,
            each => new PacketSet(drives, each.Search, each.BlockMs, job.Cancellation).Packets
        );
        double[] trueWidthsMs = [.. dataset.Truth.Bursts!.Select(burst => burst.FwhmMs)];
        double trueMs = trueWidthsMs.Length > 0 ? Stats.Median(trueWidthsMs) : double.NaN;
        return (new(trueMs, packets), drives);
    }
}
