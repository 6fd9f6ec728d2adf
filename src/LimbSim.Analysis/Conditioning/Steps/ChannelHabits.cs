using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>What is true of a whole channel, against which a stretch of equal values is judged.</summary>
internal sealed class ChannelHabits
{
    private const int SamplesInBlock = 8;

    // An amplifier's noise keeps the quietest blocks about as large as the quiet ones, and a fair part of the mean.
    private const double QuietestQuantile = 0.005;
    private const double QuietQuantile = 0.05;
    private const double LeastQuietestOverQuiet = 0.25;
    private const double LeastQuietestOverMean = 0.004;

    public ChannelHabits(double[] samples, Clock clock)
    {
        // The zeros themselves would hide what kind of signal it is.
        double[] heard = Array.FindAll(samples, value => value != 0);
        Shape = SignalShape.Of(Stats.IsFlat(heard) ? samples : heard, clock);
        Least = TensorPrimitives.Min<double>(samples);
        Most = TensorPrimitives.Max<double>(samples);
        LeastButZero = TensorPrimitives.Min<double>(heard);
        SamplesAtLeast = samples.AsSpan().Count(Least);

        double[] steps = [.. heard.Zip(heard.Skip(1), (from, to) => Math.Abs(to - from)).Where(step => step > 0)];
        double[] sizes = Stats.Sorted([.. steps.Chunk(SamplesInBlock).Select(block => Stats.Mean(block))]);
        HasNoiseFloor = sizes.Length > 0 && IsFloored(sizes);
        LeastStepOfNoise = HasNoiseFloor ? LeastQuietestOverQuiet * Stats.Quantile(sizes, QuietQuantile) : 0;
    }

    public SignalShape Shape { get; }

    public double Least { get; }

    public double Most { get; }

    public double LeastButZero { get; }

    public int SamplesAtLeast { get; }

    /// <summary>Of a rough signal. One with no floor is free of noise, and truly fades to nothing.</summary>
    public bool HasNoiseFloor { get; }

    /// <summary>A rough signal whose steps are smaller than this has sunk below its own floor.</summary>
    public double LeastStepOfNoise { get; }

    private static bool IsFloored(double[] sortedSizes)
    {
        double quietest = Stats.Quantile(sortedSizes, QuietestQuantile);
        return quietest > LeastQuietestOverQuiet * Stats.Quantile(sortedSizes, QuietQuantile)
            && quietest > LeastQuietestOverMean * Stats.Mean(sortedSizes);
    }
}
