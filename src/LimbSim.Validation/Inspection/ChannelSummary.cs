namespace LimbSim.Validation;

/// <summary>One channel of an inspected file, as the file holds it: nothing is filtered or mended.</summary>
public sealed class ChannelSummary
{
    internal ChannelSummary(Signal signal, bool isTakenForEmg)
    {
        Name = signal.Name;
        Unit = signal.Unit;
        SampleCount = signal.Samples.Length;
        IsTakenForEmg = isTakenForEmg;
        if (signal.Clock.IsInSeconds)
        {
            RateHz = signal.Clock.RateHz ?? 1 / signal.Clock.TypicalStepS();
            StartS = signal.Clock.StartS;
        }

        // Most channels have no gap, and may be too long to copy lightly.
        bool isWhole = Array.TrueForAll(signal.Samples, double.IsFinite);
        double[] known = isWhole ? signal.Samples : Array.FindAll(signal.Samples, double.IsFinite);
        Mean = Stats.Mean(known);
        Rms = Stats.Rms(known);
    }

    /// <summary>Unique within the file. <see cref="ReadOptions.Channels"/> takes it.</summary>
    public string Name { get; }

    /// <summary>The file's own; null if it gives none.</summary>
    public string? Unit { get; }

    /// <summary>
    /// The sample rate, or that of the median step if the times are uneven; null if there are no times.
    /// </summary>
    public double? RateHz { get; }

    /// <summary>The time of the first sample; null if there are no times.</summary>
    public double? StartS { get; }

    /// <summary>The number of samples, missing ones included.</summary>
    public int SampleCount { get; }

    /// <summary>The mean of the samples that are not missing; NaN if all are.</summary>
    public double Mean { get; }

    /// <summary>Their root mean square, about zero; NaN if all are missing.</summary>
    public double Rms { get; }

    /// <summary>Whether the channel is among those analysed when none is named.</summary>
    public bool IsTakenForEmg { get; }
}
