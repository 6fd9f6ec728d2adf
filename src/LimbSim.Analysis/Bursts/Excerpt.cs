using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>The stretch of the drives on which the verdict is reached, so that a long record costs no more.</summary>
internal static class Excerpt
{
    private const int LeastSamples = 16;
    private const int MostSamples = 4096;
    private const int SamplesPerWidth = 10;

    // Narrower than this, a typical burst is a spike of noise at the fit's own limit.
    private const int LeastWidthSamples = 3;

    /// <summary>Its drives that are not flat. None if the bursts are too few or too narrow to judge.</summary>
    public static double[][] Of(Recording even, BurstTiming timing)
    {
        if (timing.Bursts.Count < BurstEvidence.LeastBursts || timing.FwhmMs is not { } fwhmMs)
        {
            return [];
        }

        if (fwhmMs < 1000 * LeastWidthSamples * even.Clock.TypicalStepS())
        {
            return [];
        }

        Clock clock = AboutMiddleBurst(even.Clock, timing, fwhmMs / 1000);
        return [.. DriveGrid.Averaged(even, clock).Rows.Where(row => !Stats.IsFlat(row))];
    }

    /// <summary>It has a power of two of samples, as surrogates need.</summary>
    private static Clock AboutMiddleBurst(Clock clock, BurstTiming timing, double fwhmS)
    {
        double spanS = Math.Min(clock.EndS - clock.StartS, MostSamples * fwhmS / SamplesPerWidth);
        double middleS = Stats.Median([.. timing.Bursts.Select(burst => burst.PeakS)]);
        double startS = Math.Max(clock.StartS, Math.Min(middleS - (spanS / 2), clock.EndS - spanS));
        double wantedCount = Math.Clamp(spanS / fwhmS * SamplesPerWidth, LeastSamples, MostSamples);
        int count = (int)BitOperations.RoundUpToPowerOf2((uint)wantedCount);
        return Clock.Even(count, (count - 1) / spanS, startS);
    }
}
