using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Lowers the rate of envelopes by linear interpolation.</summary>
internal static class Resampler
{
    private const int AntiAliasOrder = 4;
    private const double AntiAliasShareOfRate = 0.4;

    /// <summary>To the recipe's envelope rate, if it has one and that is the lower.</summary>
    public static Recording Down(Recipe recipe, Recording envelope, ConditioningNotes notes)
    {
        if (recipe.EnvelopeRateHz is not (> 0 and double rateHz))
        {
            return envelope;
        }

        double fromHz = SampleRate.HzOf(envelope, "resampling");
        if (rateHz >= fromHz)
        {
            return envelope;
        }

        // An RMS window is its recipe's own smoothing, and a second filter would hide its effect.
        bool isSmoothEnough = recipe.RmsWindowMs > 0 || (recipe.LowPassHz > 0 && recipe.LowPassHz <= rateHz / 2);
        Recording smooth = isSmoothEnough ? envelope : AntiAliased(envelope, fromHz, rateHz, notes);
        notes.Did($"resampled to {rateHz} Hz");
        return Interpolation.OnClock(smooth, Interpolation.EvenClockOver(smooth.Clock, rateHz));
    }

    private static Recording AntiAliased(Recording envelope, double fromHz, double toHz, ConditioningNotes notes)
    {
        double cutoffHz = AntiAliasShareOfRate * toHz;
        SectionFilter filter = Butterworth.LowPass(AntiAliasOrder, cutoffHz, fromHz);
        notes.Did($"low-pass filtered at {cutoffHz:G6} Hz against aliasing");
        return envelope.With(Workers.Map(envelope.Rows.Length, channel => Smoothed(filter, envelope.Rows[channel])));
    }

    /// <summary>A channel that was never negative stays so.</summary>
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
