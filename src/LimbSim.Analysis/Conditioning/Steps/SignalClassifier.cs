namespace LimbSim.Analysis;

/// <summary>Tells raw EMG, rectified EMG, envelopes and other signals apart by their sign and roughness.</summary>
internal static class SignalClassifier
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

    /// <summary>
    /// Raw EMG if most channels are. Otherwise one signed channel is enough to keep all from being floored at zero.
    /// </summary>
    public static SignalKind Of(Recording recording, ConditioningNotes notes)
    {
        double? rateHz = recording.Clock.IsInSeconds ? 1 / recording.Clock.TypicalStepS() : null;
        int[] varying = [.. Enumerable.Range(0, recording.Rows.Length).Where(i => !Stats.IsFlat(recording[i]))];
        ILookup<SignalKind, string> channels = varying.ToLookup(
            channel => OfChannel(recording.Rows[channel], rateHz),
            channel => recording.Channels[channel]
        );
        if (2 * channels[SignalKind.RawEmg].Count() >= Math.Max(1, varying.Length))
        {
            WarnOfThoseNotRaw(channels, notes);
            return SignalKind.RawEmg;
        }

        if (channels.Contains(SignalKind.SmoothSigned) || channels.Contains(SignalKind.RawEmg))
        {
            return SignalKind.SmoothSigned;
        }

        bool isMostlyRectified = channels[SignalKind.RectifiedEmg].Count() > channels[SignalKind.Envelopes].Count();
        return isMostlyRectified ? SignalKind.RectifiedEmg : SignalKind.Envelopes;
    }

    private static void WarnOfThoseNotRaw(ILookup<SignalKind, string> channels, ConditioningNotes notes)
    {
        string[] others = [.. channels.Where(kind => kind.Key != SignalKind.RawEmg).SelectMany(names => names)];
        if (others.Length > 0)
        {
            notes.Warn(
                $"Treated as raw EMG like the rest, though they do not look like it: {Wording.List(others)}. "
                    + "Leave out what is not EMG with --channels."
            );
        }
    }

    private static SignalKind OfChannel(double[] samples, double? rateHz)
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
