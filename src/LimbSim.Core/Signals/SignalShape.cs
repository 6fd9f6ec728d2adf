namespace LimbSim.Core;

/// <summary>Tells raw EMG, rectified EMG, envelopes and other signals apart, from one channel's samples.</summary>
/// <param name="Kind">What the channel is by itself.</param>
/// <param name="MayBeRaw">
/// It is raw EMG, or steady noise on a moving level. That could be a drifting muscle that never rests, or a noisy
/// sensor of something slow, and only its neighbours can say which.
/// </param>
/// <param name="IsPlainlySlow">It has next to nothing at the frequencies of raw EMG.</param>
internal sealed record SignalShape(SignalKind Kind, bool MayBeRaw, bool IsPlainlySlow)
{
    // Raw EMG has forgotten itself after this long, and an envelope has hardly moved.
    private const double LagS = 0.01;
    private const double LeastRawRateHz = 100;
    private const int MostSamplesExamined = 4000;

    // Roughness is 0 for a smooth signal and 1 for noise.
    private const double LeastRawRoughness = 0.1;
    private const double LeastRectifiedRoughness = 0.2;
    private const double NoiseRoughness = 0.6;

    // A filter's undershoot stays well within this share of the peaks.
    private const double MostUndershoot = 0.1;

    // Raw EMG in converter counts never goes below zero, but swings both ways about its offset. Its downward swing is
    // at least this share of its upward one, and its lows are at least that share of the offset.
    private const double LeastDownwardSwing = 0.4;
    private const double LeastLowOverOffset = 0.5;

    /// <summary>It jumps from one sample to the next, as EMG does until it is smoothed.</summary>
    public bool IsRough => Kind is SignalKind.RawEmg or SignalKind.RectifiedEmg || MayBeRaw;

    /// <summary>The samples must be finite, and not all the same.</summary>
    public static SignalShape Of(double[] samples, Clock clock)
    {
        double? rateHz = clock.IsInSeconds ? clock.RateHz ?? 1 / clock.TypicalStepS() : null;
        SignalKind kind = BySignAndRoughness(samples, rateHz);
        if (kind == SignalKind.RawEmg || FastPart.Of(samples, rateHz) is not { } fast)
        {
            return new(kind, MayBeRaw: kind == SignalKind.RawEmg, IsPlainlySlow: false);
        }

        // A drift hides the roughness of the raw EMG that rides on it.
        return fast.IsBurstingEmg
            ? new(SignalKind.RawEmg, MayBeRaw: true, IsPlainlySlow: false)
            : new(kind, MayBeRaw: fast.IsNoiseOfItsOwn && !fast.IsSlight, IsPlainlySlow: fast.IsSlight);
    }

    private static SignalKind BySignAndRoughness(double[] samples, double? rateHz)
    {
        int samplesInLag = rateHz is null ? 1 : (int)Math.Round(LagS * rateHz.Value);
        int lag = Math.Min(Math.Max(1, samplesInLag), samples.Length - 1);
        int[] examined = SpreadOver(samples.Length - lag, stride: 1 + (samples.Length / MostSamplesExamined));
        double roughness = Roughness(samples, examined, lag);

        double[] sorted = Stats.Sorted(Vectors.Pick(samples, examined));
        double low = Stats.Quantile(sorted, 0.005);
        double middle = Stats.Quantile(sorted, 0.5);
        double high = Stats.Quantile(sorted, 0.995);
        bool isSigned = low < -MostUndershoot * high;
        bool swingsBothWays = middle - low > LeastDownwardSwing * (high - middle);
        bool swingsAboutOffset = swingsBothWays && (low > LeastLowOverOffset * middle || roughness > NoiseRoughness);

        bool isTooSlowToBeRaw = rateHz < LeastRawRateHz;
        if (roughness > LeastRawRoughness && (isSigned || swingsAboutOffset) && !isTooSlowToBeRaw)
        {
            return SignalKind.RawEmg;
        }

        if (isSigned)
        {
            return SignalKind.SmoothSigned;
        }

        bool isRectified = roughness > LeastRectifiedRoughness && rateHz >= LeastRawRateHz;
        return isRectified ? SignalKind.RectifiedEmg : SignalKind.Envelopes;
    }

    private static int[] SpreadOver(int count, int stride) =>
        [.. Enumerable.Range(0, (count + stride - 1) / stride).Select(i => i * stride)];

    /// <summary>One less the autocorrelation at the lag: the mean squared change over twice the variance.</summary>
    private static double Roughness(double[] samples, int[] examined, int lag)
    {
        IEnumerable<double> changes = examined.Select(i => samples[i + lag] - samples[i]);
        return changes.Average(change => change * change) / (2 * Stats.Variance(samples));
    }
}
