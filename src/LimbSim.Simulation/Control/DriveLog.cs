using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The gates as commanded and the drives as realised, which become the truth.</summary>
internal sealed class DriveLog
{
    private readonly double[][] drives;

    // Widths are measured without the noise of the moment, which would raise each peak and so narrow its half maximum.
    private readonly BurstMeter[] meters;

    // Roughness would do the same. Null if the gates have none.
    private readonly double[][]? smoothGates;
    private readonly double[] drivePerOpening;

    /// <summary>For the scenario's random pulse trains.</summary>
    public DriveLog(SimulationSettings settings)
        : this(settings, PulseTrains.Draw(settings)) { }

    /// <summary>
    /// For a task's own pulses, one train a drive, in order and not overlapping; the gates are made from them unless
    /// given.
    /// </summary>
    public DriveLog(SimulationSettings settings, Pulse[][] trains, double[][]? gates = null)
    {
        Clock = Clock.Even(settings.SampleCount, settings.RateHz);
        Gates = gates ?? Workers.Map(trains.Length, index => Gate.Sample(settings, index, trains[index]));
        Trains = trains;
        double[] sizes = DriveHabits.Sizes(settings, Gates.Length);
        if (settings.Body.SizeSpread > 0)
        {
            Workers.For(Gates.Length, index => Vectors.Scale(Gates[index], sizes[index]));
        }

        if (gates is null && settings.Pulses.Roughness > 0)
        {
            smoothGates = Workers.Map(trains.Length, index =>
                Vectors.Scaled(Gate.Pulsed(settings, trains[index]), sizes[index])
            );
        }

        drivePerOpening = new double[Gates.Length];
        Background = settings.Body.HasBackground ? DriveHabits.Background(settings, sizes) : null;
        Openings = Background is { } background
            ? Workers.Map(Gates.Length, index => OnBackground(index, background))
            : Gates;
        drives = [.. Gates.Select(_ => new double[Clock.Count])];
        meters = [.. trains.Select((train, index) => new BurstMeter(settings, index, train, Clock))];
        Latest = new double[Gates.Length];
    }

    public Clock Clock { get; }

    public Pulse[][] Trains { get; }

    /// <summary>The pulses alone.</summary>
    public double[][] Gates { get; }

    /// <summary>The slow activity beneath the pulses, if the body has any.</summary>
    public SlowSignals? Background { get; }

    /// <summary>How far each drive is let through: its gate plus its background.</summary>
    public double[][] Openings { get; }

    /// <summary>Each drive at the latest sample.</summary>
    public double[] Latest { get; }

    public IEnumerable<string> Warnings()
    {
        foreach ((int index, double[] gate) in Gates.Index())
        {
            if (!Array.Exists(gate, opening => opening > 0))
            {
                yield return Invariant(
                    $"Gate S{index + 1} fired no pulse, so nothing can recover it. "
                        + $"Raise duration_s, or lower pulses.mean_pause_s."
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int drive, int sample, double value, double noiseFreeValue)
    {
        drives[drive][sample] = Latest[drive] = value;
        if (Background is not null && noiseFreeValue != 0)
        {
            // A burst is what its pulse adds to the background.
            noiseFreeValue *= Gates[drive][sample] / Openings[drive][sample];
        }

        meters[drive].Add(sample, noiseFreeValue);
    }

    /// <summary>For a drive in proportion to its opening, whose bursts can be measured without the roughness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetGated(int drive, int sample, double value, double noiseFreeValue)
    {
        if (smoothGates is null)
        {
            Set(drive, sample, value, noiseFreeValue);
            return;
        }

        // Where roughness shuts the gate for a moment, the last ratio stands.
        if (Openings[drive][sample] > 0)
        {
            drivePerOpening[drive] = noiseFreeValue / Openings[drive][sample];
        }

        drives[drive][sample] = Latest[drive] = value;
        meters[drive].Add(sample, drivePerOpening[drive] * smoothGates[drive][sample]);
    }

    /// <summary>Ends the log. Each synergy's weights go to unit length, and its drive takes up their size.</summary>
    public SynergySet ToTruth(SynergyWeights? weightsAtElectrodes)
    {
        string[] names = SynergySet.NumberedNames(drives.Length);
        var bursts = new List<Burst>();
        for (int i = 0; i < drives.Length; i++)
        {
            // A synergy that no electrode sees has no size to take up, and keeps its drive.
            double length = weightsAtElectrodes is null ? 0 : Vectors.Length(weightsAtElectrodes[i]);
            double size = length > 0 ? length : 1;
            Vectors.Scale(drives[i], size);
            bursts.AddRange(meters[i].Bursts(size));
        }

        SynergyWeights? weights = weightsAtElectrodes is null ? null : AtUnitLength(weightsAtElectrodes);
        return new(weights, new(names, drives, Clock), bursts, new(names, Gates, Clock));
    }

    public static SynergyWeights AtUnitLength(SynergyWeights weights) =>
        new(weights.Muscles, [.. weights.Columns.Select(column => Vectors.Unit(column))]);

    private double[] OnBackground(int drive, SlowSignals background)
    {
        var opening = new double[Clock.Count];
        for (int sample = 0; sample < opening.Length; sample++)
        {
            opening[sample] = Gates[drive][sample] + background.At(drive, sample);
        }

        return opening;
    }
}
