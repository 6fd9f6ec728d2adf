using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// Measures the burst that each pulse of one drive becomes, as it happens, so that only one pulse's samples are kept.
/// </summary>
internal sealed class BurstMeter
{
    private readonly (int First, int End)[] spans;
    private readonly List<(double PeakS, double FwhmMs, double Height)> bursts;
    private readonly int drive;
    private readonly double rateHz;

    // The present pulse, with a zero at each end for the half maximum to be crossed.
    private readonly double[] samples;
    private int nextPulse;
    private int first;
    private int end;

    public BurstMeter(SimulationSettings settings, int drive, Pulse[] train, Clock clock)
    {
        this.drive = drive;
        rateHz = settings.RateHz;
        PulseShape shape = settings.Pulses.Shape;
        spans =
        [
            .. train.Select(pulse => (clock.FirstAtOrAfter(pulse.StartS), clock.FirstAtOrAfter(pulse.EndS(shape)))),
        ];
        int longest = spans.Select(span => span.End - span.First).DefaultIfEmpty().Max();
        samples = new double[longest + 2];
        bursts = new(spans.Length);
        AwaitNextPulse();
    }

    /// <summary>
    /// The bursts so far, with their heights times <paramref name="size"/>. A pulse that feedback silenced has none.
    /// </summary>
    public IEnumerable<Burst> Bursts(double size) =>
        bursts.Select(burst => new Burst(drive, burst.PeakS, burst.FwhmMs, burst.Height * size));

    /// <summary>Takes every sample of the drive, in order. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int sample, double value)
    {
        if (sample < first)
        {
            return;
        }

        samples[sample - first + 1] = value;
        if (sample + 1 >= end)
        {
            Measure();
            AwaitNextPulse();
        }
    }

    private void AwaitNextPulse() =>
        (first, end) = nextPulse < spans.Length ? spans[nextPulse++] : (int.MaxValue, int.MaxValue);

    private void Measure()
    {
        Span<double> burst = samples.AsSpan(0, end - first + 2);
        burst[^1] = 0;
        int peak = TensorPrimitives.IndexOfMax<double>(burst);
        if (burst[peak] > 0)
        {
            // The middle of the burst, since a flat or lopsided one's highest sample says little of when it is.
            (double left, double right) = Peak.Crossings(burst, peak, burst[peak] / 2);
            double middleS = (first - 1 + ((left + right) / 2)) / rateHz;
            double fwhmMs = 1000 * (right - left) / rateHz;
            bursts.Add((middleS, fwhmMs, burst[peak]));
        }
    }
}
