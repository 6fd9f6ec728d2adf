using System.Runtime.CompilerServices;

namespace LimbSim.Core;

/// <summary>One second-order section: (B0 + B1/z + B2/z²) / (1 + A1/z + A2/z²).</summary>
internal readonly record struct Section(double B0, double B1, double B2, double A1, double A2)
{
    public static Section PassThrough => new(1, 0, 0, 0, 0);

    public double SteadyGain => (B0 + B1 + B2) / (1 + A1 + A2);

    /// <summary>The state that a constant input would have left.</summary>
    public (double First, double Second) SteadyState(double input) => ((SteadyGain - B0) * input, (B2 - (A2 * SteadyGain)) * input);
}

/// <summary>A recursive filter run as second-order sections, which stay accurate at low cut-offs where one polynomial does not.</summary>
internal sealed class SectionFilter(Section[] sections, int order, int settlingSamples)
{
    /// <summary>How long a disturbance takes to die away.</summary>
    public int SettlingSamples => settlingSamples;

    /// <summary>Filters once, in place, as if the input had always been <paramref name="earlierInput"/>.</summary>
    public void Forward(Span<double> samples, double earlierInput = 0)
    {
        for (int i = 0; i < sections.Length; i += 2)
        {
            Section first = sections[i], second = i + 1 < sections.Length ? sections[i + 1] : Section.PassThrough;
            RunPair(first, second, samples, earlierInput);
            earlierInput *= first.SteadyGain * second.SteadyGain;
        }
    }

    /// <summary>Filters forwards and backwards, with the record mirrored at each end until the filter settles.</summary>
    public double[] ZeroPhase(ReadOnlySpan<double> samples)
    {
        int margin = Math.Min(settlingSamples, samples.Length - 1);
        double[] padded = Mirror.Pad(samples, margin);
        for (int pass = 0; pass < 2; pass++)
        {
            Forward(padded, padded[0]);
            Array.Reverse(padded);
        }

        return padded[margin..^margin];
    }

    /// <summary>Filters forwards and backwards as R's signal::filtfilt does: from rest, with a few zeros appended.</summary>
    public double[] ZeroPhaseFromRest(ReadOnlySpan<double> samples)
    {
        double[] padded = [.. samples, .. new double[2 * (order + 1)]];
        for (int pass = 0; pass < 2; pass++)
        {
            Forward(padded);
            Array.Reverse(padded);
        }

        return padded[..samples.Length];
    }

    // Each section waits on its own last output, so two in one loop cost little more than one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RunPair(Section first, Section second, Span<double> samples, double earlierInput)
    {
        (double p1, double p2) = first.SteadyState(earlierInput);
        (double q1, double q2) = second.SteadyState(earlierInput * first.SteadyGain);
        foreach (ref double sample in samples)
        {
            double x = sample, y = (first.B0 * x) + p1, z = (second.B0 * y) + q1;
            (p1, p2) = ((first.B1 * x) + p2 - (first.A1 * y), (first.B2 * x) - (first.A2 * y));
            (q1, q2) = ((second.B1 * y) + q2 - (second.A1 * z), (second.B2 * y) - (second.A2 * z));
            sample = z;
        }
    }
}
