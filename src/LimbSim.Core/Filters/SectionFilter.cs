using System.Runtime.CompilerServices;

namespace LimbSim.Core;

/// <summary>One second-order section: (B0 + B1/z + B2/z²) / (1 + A1/z + A2/z²).</summary>
internal readonly record struct Section(double B0, double B1, double B2, double A1, double A2)
{
    public static Section PassThrough => new(1, 0, 0, 0, 0);

    public double SteadyGain => (B0 + B1 + B2) / (1 + A1 + A2);

    /// <summary>The state that a constant input would have left.</summary>
    public (double First, double Second) SteadyState(double input) =>
        ((SteadyGain - B0) * input, (B2 - (A2 * SteadyGain)) * input);
}

/// <summary>
/// A recursive filter run as second-order sections, which stay accurate at low cut-offs where one polynomial does not.
/// </summary>
internal sealed class SectionFilter(Section[] sections, int order, int settlingSamples)
{
    // Seven time constants leave a thousandth.
    private const double TimeConstantsToSettle = 7;

    /// <summary>How long a disturbance takes to die away.</summary>
    public int SettlingSamples => settlingSamples;

    /// <summary>How long a filter takes to settle, given the rate at which its slowest pole decays.</summary>
    public static int SamplesToSettle(double decayPerS, double rateHz)
    {
        double settlingS = TimeConstantsToSettle / decayPerS;
        return (int)Math.Min(Math.Ceiling(settlingS * rateHz), int.MaxValue);
    }

    /// <summary>Filters once, in place, from rest.</summary>
    public void Forward(Span<double> samples) => Pass([], samples, [], earlierInput: 0, step: 1);

    /// <summary>
    /// Filters forwards and backwards, in place, with the record mirrored at each end until the filter settles.
    /// </summary>
    public void ZeroPhase(Span<double> samples)
    {
        int margin = Math.Min(settlingSamples, samples.Length - 1);
        double[] before = samples.Slice(1, margin).ToArray();
        double[] after = samples[^(margin + 1)..^1].ToArray();
        Array.Reverse(before);
        Array.Reverse(after);
        Pass(before, samples, after, margin > 0 ? before[0] : samples[0], step: 1);
        Pass(after, samples, [], margin > 0 ? after[^1] : samples[0], step: -1);
    }

    /// <summary>
    /// Filters forwards and backwards, in place, as R's signal::filtfilt does: from rest, with a few zeros appended.
    /// </summary>
    public void ZeroPhaseFromRest(Span<double> samples)
    {
        var after = new double[2 * (order + 1)];
        Pass([], samples, after, earlierInput: 0, step: 1);
        Pass(after, samples, [], earlierInput: 0, step: -1);
    }

    // Each section waits on its own last output, so two in one loop cost little more than one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RunPair(
        Section first,
        Section second,
        Span<double> samples,
        int step,
        ref (double, double, double, double) state
    )
    {
        (double p1, double p2, double q1, double q2) = state;
        for (int i = step > 0 ? 0 : samples.Length - 1; (uint)i < (uint)samples.Length; i += step)
        {
            // Transposed direct form II: x passes the first section to become y, and the second to become z.
            double x = samples[i];
            double y = (first.B0 * x) + p1;
            double z = (second.B0 * y) + q1;
            p1 = (first.B1 * x) + p2 - (first.A1 * y);
            p2 = (first.B2 * x) - (first.A2 * y);
            q1 = (second.B1 * y) + q2 - (second.A1 * z);
            q2 = (second.B2 * y) - (second.A2 * z);
            samples[i] = z;
        }

        state = (p1, p2, q1, q2);
    }

    /// <summary>
    /// Runs through three stretches in turn, each in the direction of <paramref name="step"/>, as if the input had
    /// always been <paramref name="earlierInput"/>.
    /// </summary>
    private void Pass(Span<double> lead, Span<double> body, Span<double> tail, double earlierInput, int step)
    {
        for (int i = 0; i < sections.Length; i += 2)
        {
            Section first = sections[i];
            Section second = i + 1 < sections.Length ? sections[i + 1] : Section.PassThrough;
            (double p1, double p2) = first.SteadyState(earlierInput);
            (double q1, double q2) = second.SteadyState(earlierInput * first.SteadyGain);
            (double, double, double, double) state = (p1, p2, q1, q2);
            RunPair(first, second, lead, step, ref state);
            RunPair(first, second, body, step, ref state);
            RunPair(first, second, tail, step, ref state);
            earlierInput *= first.SteadyGain * second.SteadyGain;
        }
    }
}
