using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Lowers the rate of envelopes by linear interpolation.</summary>
internal static class Resampler
{
    private const int AntiAliasOrder = 4;
    private const double AntiAliasShareOfRate = 0.4;

    public static Recording Down(Recipe recipe, Recording envelope, double rateHz, ConditioningNotes notes)
    {
        double fromHz = EnvelopeFilter.RateOf(envelope, "resampling");
        if (rateHz >= fromHz)
        {
            return envelope;
        }

        // An RMS window is its recipe's own smoothing, and a second filter would hide its effect.
        if (!(recipe.RmsWindowMs > 0 || (recipe.LowPassHz > 0 && recipe.LowPassHz <= rateHz / 2)))
        {
            SectionFilter antiAlias = Butterworth.LowPass(AntiAliasOrder, AntiAliasShareOfRate * rateHz, fromHz);
            notes.Did($"low-pass filtered at {AntiAliasShareOfRate * rateHz:G6} Hz against aliasing");
            envelope = envelope.With(
                Workers.Map(envelope.Rows.Length, channel => Smoothed(antiAlias, envelope.Rows[channel]))
            );
        }

        notes.Did($"resampled to {rateHz} Hz");
        return Interpolation.OnClock(envelope, Interpolation.EvenClockOver(envelope.Clock, rateHz));
    }

    private static double[] Smoothed(SectionFilter filter, double[] samples)
    {
        double[] smoothed = [.. samples];
        filter.ZeroPhase(smoothed);
        if (TensorPrimitives.Min<double>(samples) >= 0)
        {
            TensorPrimitives.Max(smoothed, 0, smoothed);
        }

        return smoothed;
    }
}
