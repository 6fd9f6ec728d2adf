namespace LimbSim.Core;

/// <summary>
/// Designs Butterworth filters by the bilinear transform. The order is that of one pass, and one pass is 3 dB down at
/// the cut-off.
/// </summary>
internal static class Butterworth
{
    public static SectionFilter LowPass(int order, double cutoffHz, double rateHz) =>
        Design(order, cutoffHz, rateHz, isHighPass: false);

    public static SectionFilter HighPass(int order, double cutoffHz, double rateHz) =>
        Design(order, cutoffHz, rateHz, isHighPass: true);

    private static SectionFilter Design(int order, double cutoffHz, double rateHz, bool isHighPass)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cutoffHz);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(cutoffHz, rateHz / 2);

        // The cut-off as the bilinear transform warps it.
        double k = Math.Tan(Math.PI * cutoffHz / rateHz);
        var sections = new List<Section>();
        for (int pair = (order / 2) - 1; pair >= 0; pair--)
        {
            double damping = 2 * Math.Sin(Math.PI * ((2 * pair) + 1) / (2 * order));
            sections.Add(SecondOrder(k, damping, isHighPass));
        }

        if (order % 2 == 1)
        {
            sections.Add(FirstOrder(k, isHighPass));
        }

        // The slowest pole decays at 2π fc sin(π / 2n).
        double decayPerS = 2 * Math.PI * cutoffHz * Math.Sin(Math.PI / (2 * order));
        return new([.. sections], order, SectionFilter.SamplesToSettle(decayPerS, rateHz));
    }

    private static Section SecondOrder(double k, double damping, bool isHighPass)
    {
        double scale = 1 / (1 + (damping * k) + (k * k));
        double gain = isHighPass ? scale : k * k * scale;
        double middleGain = isHighPass ? -2 * gain : 2 * gain;
        double a1 = 2 * ((k * k) - 1) * scale;
        double a2 = (1 - (damping * k) + (k * k)) * scale;
        return new(gain, middleGain, gain, a1, a2);
    }

    private static Section FirstOrder(double k, bool isHighPass)
    {
        double gain = (isHighPass ? 1 : k) / (1 + k);
        return new(gain, isHighPass ? -gain : gain, 0, (k - 1) / (k + 1), 0);
    }
}
