using System.Buffers;
using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>
/// Everything that befalls the EMG between the muscles and the file, in the order that it happens. A fault that is off
/// costs nothing.
/// </summary>
internal static class RecordingChain
{
    /// <summary>
    /// Works in place, on every muscle's signal, so that a channel is the same whichever others are recorded.
    /// </summary>
    public static void Apply(double[][] rows, SimulationSettings settings, MotionLog? motion)
    {
        RecordingSettings faults = settings.Recording;
        if (faults.Crosstalk > 0)
        {
            Crosstalk.Mix(rows, faults.Crosstalk);
        }

        if (faults.GainDrift > 0)
        {
            Workers.For(rows.Length, muscle => GainDrift.Apply(rows[muscle], muscle, settings));
        }

        // Measured once, so that no added signal changes the size of another.
        double[] signalRms = RecordingNoise.SignalRms(rows);
        foreach (IInterference source in Interference(settings, motion))
        {
            Workers.For(rows.Length, muscle => Add(source, rows[muscle], muscle, signalRms[muscle]));
        }

        RecordingNoise.AddTo(rows, signalRms, settings);
        if (faults.Clipping > 0)
        {
            Workers.For(rows.Length, muscle => Clip(rows[muscle], faults.Clipping));
        }

        if (faults.Dropouts > 0)
        {
            Workers.For(rows.Length, muscle => Dropouts.Apply(rows[muscle], muscle, settings));
        }
    }

    /// <summary>Names the faults that are on and can do nothing.</summary>
    public static IEnumerable<string> Warnings(SimulationSettings settings)
    {
        if (settings.Mode == SimulationMode.Torque)
        {
            foreach (string key in KeysOfFaults(settings.Recording))
            {
                yield return $"recording.{key} has no effect in torque mode, which records no EMG. "
                    + "Leave it out, or set mode = \"muscle\".";
            }
        }

        if (settings is { Mode: SimulationMode.Muscle, Limb.Isometric: true, Recording.MotionArtifact: > 0 })
        {
            yield return "recording.motion_artifact has no effect on an arm that is held still. "
                + "Leave it out, or set limb.isometric = false.";
        }
    }

    private static IEnumerable<string> KeysOfFaults(RecordingSettings faults)
    {
        (string Key, double? Size)[] sizes =
        [
            ("crosstalk", faults.Crosstalk),
            ("gain_drift", faults.GainDrift),
            ("mains", faults.Mains),
            ("motion_artifact", faults.MotionArtifact),
            ("ecg", faults.Ecg),
            ("clipping", faults.Clipping),
            ("dropouts", faults.Dropouts),
            ("channel_count", faults.ChannelCount),
            ("channels", faults.Channels is null ? 0 : 1),
        ];
        return sizes.Where(fault => fault.Size > 0).Select(fault => fault.Key);
    }

    private static IEnumerable<IInterference> Interference(SimulationSettings settings, MotionLog? motion)
    {
        if (settings.Recording.Mains > 0)
        {
            yield return new MainsHum(settings);
        }

        if (settings.Recording.MotionArtifact > 0)
        {
            yield return motion is null ? new TransientArtifact(settings) : new ArmArtifact(settings, motion);
        }

        if (settings.Recording.Ecg > 0)
        {
            yield return new Heartbeat(settings);
        }
    }

    private static void Add(IInterference source, double[] row, int muscle, double signalRms)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(row.Length);
        Span<double> wave = buffer.AsSpan(0, row.Length);
        double share = source.Write(muscle, wave);
        double waveRms = Stats.Rms(wave);
        Vectors.AddScaled(row, wave, waveRms > 0 ? share * signalRms / waveRms : 0);
        ArrayPool<double>.Shared.Return(buffer);
    }

    private static void Clip(double[] row, double share)
    {
        double limit = (1 - share) * Math.Abs(TensorPrimitives.MaxMagnitude<double>(row));
        TensorPrimitives.Clamp<double>(row, -limit, limit, row);
    }
}
