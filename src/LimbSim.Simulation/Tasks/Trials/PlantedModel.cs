namespace LimbSim.Simulation;

/// <summary>One model's synergies, and how each trial uses them. A burst has a mean height of 1.</summary>
internal abstract class PlantedModel(SimulationSettings settings, TrialsSettings trials)
{
    /// <summary>Bursts' widths are spread evenly by this share either way.</summary>
    public const double WidthSpread = 0.25;

    protected SimulationSettings Settings => settings;

    protected TrialsSettings Trials => trials;

    protected TrialSchedule Schedule { get; } = new(trials, settings.RateHz);

    protected Clock Clock { get; } = Clock.Even(settings.SampleCount, settings.RateHz);

    /// <summary>The weights have one array a synergy.</summary>
    public static PlantedModel Of(SimulationSettings settings, TrialsSettings trials, double[][] weights) =>
        trials.Model switch
        {
            TrialModel.TimeVarying => new PlantedPatterns(settings, trials, weights),
            TrialModel.SpaceByTime => new PlantedModules(settings, trials, weights),
            _ => new PlantedDrives(settings, trials, weights),
        };

    /// <summary>Adds what the synergies ask of a muscle, over the whole record.</summary>
    public abstract void AddInput(double[] input, int muscle);

    /// <summary>
    /// The truth as the electrodes see it. <paramref name="gains"/> has, for each muscle, its gain in each channel.
    /// </summary>
    public abstract SynergySet Truth(SynergyWeights gains);

    /// <summary>Few uses are very small or very large, and none is negative: a gamma law of shape 2.</summary>
    protected static double DrawAmplitude(RandomStream random) => (random.Exponential() + random.Exponential()) / 2;

    /// <summary>Adds a raised cosine, whose whole length is twice its width at half maximum.</summary>
    protected static void AddBurst(Span<double> series, double peakSample, double widthSamples, double height)
    {
        int end = Math.Min(series.Length, (int)Math.Ceiling(peakSample + widthSamples));
        for (int sample = Math.Max(0, (int)Math.Ceiling(peakSample - widthSamples)); sample < end; sample++)
        {
            series[sample] += height * Math.Pow(Math.Cos(Math.PI * (sample - peakSample) / (2 * widthSamples)), 2);
        }
    }

    protected double DrawWidthSamples(RandomStream random) =>
        Schedule.Samples(trials.BurstMs) * random.Uniform(1 - WidthSpread, 1 + WidthSpread);

    /// <summary>The set of synchronous synergies, each at unit length, and the size that its drive took up.</summary>
    protected (SynergySet Set, double[] Sizes) Synchronous(SynergyWeights gains, double[][] weights, double[][] drives)
    {
        double[][] seen = [.. weights.Select(synergy => Vectors.Combine(gains.Columns, synergy))];
        double[] sizes = [.. seen.Select(synergy => Vectors.Length(synergy))];
        double[][] sized = [.. drives.Zip(sizes, (drive, size) => Vectors.Scaled(drive, size))];
        var series = new Recording(SynergySet.NumberedNames(drives.Length), sized, Clock);
        return (new(DriveLog.AtUnitLength(new(gains.Muscles, seen)), series), sizes);
    }
}
