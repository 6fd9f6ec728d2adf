using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>The gates as commanded and the drives as realised, which become the truth.</summary>
internal sealed class DriveLog
{
    private readonly Pulse[][] trains;
    private readonly double[][] drives;

    // Widths are measured without the noise of the moment, which would raise each peak and so narrow its half maximum.
    private readonly double[][] noiseFreeDrives;
    private readonly PulseShape shape;
    private readonly double rateHz;

    public DriveLog(SimulationSettings settings)
    {
        (shape, rateHz) = (settings.Pulses.Shape, settings.RateHz);
        Clock = Clock.Even(settings.SampleCount, rateHz);
        trains = PulseTrains.Draw(settings);
        Gates = Workers.Map(trains.Length, index => Gate.Sample(settings, index, trains[index]));
        drives = [.. Gates.Select(_ => new double[Clock.Count])];
        noiseFreeDrives = [.. Gates.Select(_ => new double[Clock.Count])];
        Latest = new double[Gates.Length];
    }

    public Clock Clock { get; }

    public double[][] Gates { get; }

    /// <summary>Each drive at the latest sample.</summary>
    public double[] Latest { get; }

    public IEnumerable<string> Warnings => Gates.Index()
        .Where(gate => TensorPrimitives.Max(gate.Item) == 0)
        .Select(gate => Invariant($"Gate S{gate.Index + 1} fired no pulse, so nothing can recover it. Raise duration_s, or lower pulses.mean_pause_s."));

    public void Set(int drive, int sample, double value, double noiseFreeValue)
    {
        drives[drive][sample] = Latest[drive] = value;
        noiseFreeDrives[drive][sample] = noiseFreeValue;
    }

    /// <summary>Ends the log. Each synergy's weights go to unit length, and its drive takes up their size.</summary>
    public SynergySet ToTruth(SynergyWeights? weightsAtElectrodes)
    {
        string[] names = SynergySet.NumberedNames(drives.Length);
        var bursts = new List<Burst>();
        for (int i = 0; i < drives.Length; i++)
        {
            // A synergy that no electrode sees has no size to take up, and keeps its drive.
            double size = weightsAtElectrodes is not null && Vectors.Length(weightsAtElectrodes[i]) is > 0 and var length ? length : 1;
            TensorPrimitives.Multiply(drives[i], size, drives[i]);
            bursts.AddRange(trains[i].Select(pulse => Realised(i, pulse, size)).OfType<Burst>());
        }

        SynergyWeights? weights = weightsAtElectrodes is null ? null : new(weightsAtElectrodes.Muscles, [.. weightsAtElectrodes.Columns.Select(column => Vectors.Unit(column))]);
        return new(weights, new(names, drives, Clock), bursts, new(names, Gates, Clock));
    }

    /// <summary>The burst that a pulse became; null if feedback silenced it.</summary>
    private Burst? Realised(int drive, Pulse pulse, double size)
    {
        int first = Clock.FirstAtOrAfter(pulse.StartS), end = Clock.FirstAtOrAfter(pulse.StartS + PulseShapes.DurationS(shape, pulse.FwhmS));
        double[] burst = [0, .. noiseFreeDrives[drive].AsSpan(first..end), 0];
        int peak = TensorPrimitives.IndexOfMax(burst);
        if (burst[peak] <= 0)
        {
            return null;
        }

        // The middle of the burst, since a flat or lopsided one's highest sample says little of when it is.
        (double left, double right) = Peak.Crossings(burst, peak, burst[peak] / 2);
        return new(drive, (first - 1 + ((left + right) / 2)) / rateHz, 1000 * (right - left) / rateHz, burst[peak] * size);
    }
}
