namespace LimbSim.Core;

/// <summary>When each sample of a recording was taken. Times always rise.</summary>
public sealed class Clock
{
    // A time typed as a sample's own must not be rounded past that sample.
    private const double SlackSamples = 1e-6;

    private readonly double startS;
    private readonly double[]? listedS;

    private Clock(int count, double startS, double? rateHz, double[]? listedS)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        Count = count;
        RateHz = rateHz;
        this.startS = startS;
        this.listedS = listedS;
    }

    /// <summary>The number of samples.</summary>
    public int Count { get; }

    /// <summary>The sample rate; null if the samples are uneven, or only counted.</summary>
    public double? RateHz { get; }

    /// <summary>False if the samples are only counted, so that no time can be given in seconds.</summary>
    public bool IsInSeconds => RateHz is not null || listedS is not null;

    internal double StartS => this[0];

    internal double EndS => this[Count - 1];

    /// <summary>The time of a sample in seconds, or its number from 0 if the samples are only counted.</summary>
    public double this[int sample] => listedS is null ? startS + (sample / (RateHz ?? 1)) : listedS[sample];

    /// <summary>Evenly spaced samples.</summary>
    public static Clock Even(int count, double rateHz, double startS = 0)
    {
        if (!double.IsFinite(rateHz) || rateHz <= 0 || !double.IsFinite(startS))
        {
            throw new ArgumentOutOfRangeException(
                nameof(rateHz),
                "The rate must be positive, and the rate and start finite."
            );
        }

        return new(count, startS, rateHz, null);
    }

    /// <summary>Samples in order, with no known rate: the points of a time-normalised cycle, for instance.</summary>
    public static Clock Counted(int count) => new(count, 0, null, null);

    /// <summary>Samples at the given times, which must rise.</summary>
    public static Clock At(ReadOnlySpan<double> timesS)
    {
        for (int i = 0; i < timesS.Length; i++)
        {
            if (!double.IsFinite(timesS[i]) || (i > 0 && timesS[i] <= timesS[i - 1]))
            {
                throw new ArgumentException(
                    Invariant($"Times must be finite and rise, and that of sample {i} does not."),
                    nameof(timesS)
                );
            }
        }

        return new(timesS.Length, 0, null, timesS.ToArray());
    }

    /// <summary>As many evenly spaced samples as fit from one time to another.</summary>
    internal static Clock EvenBetween(double startS, double endS, double rateHz)
    {
        int steps = (int)(((endS - startS) * rateHz) + SlackSamples);
        return Even(steps + 1, rateHz, startS);
    }

    internal double[] ToArray()
    {
        var timesS = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            timesS[i] = this[i];
        }

        return timesS;
    }

    /// <summary>The usual time from one sample to the next, which gaps do not affect.</summary>
    internal double TypicalStepS() =>
        listedS is { Length: > 1 }
            ? Stats.Median([.. listedS.Skip(1).Zip(listedS, (next, last) => next - last)])
            : 1 / (RateHz ?? 1);

    /// <summary>The first sample at or after a time; <see cref="Count"/> if there is none.</summary>
    internal int FirstAtOrAfter(double timeS)
    {
        if (listedS is not null)
        {
            int found = Array.BinarySearch(listedS, timeS);
            return found >= 0 ? found : ~found;
        }

        double position = (timeS - startS) * (RateHz ?? 1);
        return (int)Math.Clamp(Math.Ceiling(position - SlackSamples), 0, Count);
    }
}
