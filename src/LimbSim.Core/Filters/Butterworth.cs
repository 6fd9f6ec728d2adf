namespace LimbSim.Core;

/// <summary>Designs Butterworth filters by the bilinear transform. The order is that of one pass, and one pass is 3 dB down at the cut-off.</summary>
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
        double k = Math.Tan(Math.PI * cutoffHz / rateHz),
            sign = isHighPass ? -1 : 1;
        var sections = new List<Section>();
        for (int pair = (order / 2) - 1; pair >= 0; pair--)
        {
            double damping = 2 * Math.Sin(Math.PI * ((2 * pair) + 1) / (2 * order));
            double scale = 1 / (1 + (damping * k) + (k * k)),
                gain = isHighPass ? scale : k * k * scale;
            sections.Add(
                new(gain, 2 * sign * gain, gain, 2 * ((k * k) - 1) * scale, (1 - (damping * k) + (k * k)) * scale)
            );
        }

        if (order % 2 == 1)
        {
            double gain = (isHighPass ? 1 : k) / (1 + k);
            sections.Add(new(gain, sign * gain, 0, (k - 1) / (k + 1), 0));
        }

        // The slowest pole decays at 2π fc sin(π / 2n); seven time constants leave a thousandth.
        double settlingS = 7 / (2 * Math.PI * cutoffHz * Math.Sin(Math.PI / (2 * order)));
        return new([.. sections], order, (int)Math.Min(Math.Ceiling(settlingS * rateHz), int.MaxValue));
    }
}
