using System.Numerics.Tensors;

namespace LimbSim.Formats;

/// <summary>What a channel's samples say of whether it is EMG.</summary>
internal sealed class ChannelLook
{
    // Fewer samples could count, or keep to a few levels, by chance.
    private const int LeastSamples = 50;
    private const int MostSamplesExamined = 20_000;

    // A counter of four bits rises at 15 steps in 16.
    private const double LeastRisingShare = 0.9;
    private const int LeastCounts = 64;
    private const double LeastClockCorrelation = 0.9999;

    private const double MostLabelChangeShare = 0.02;
    private const int MostLabelLevels = 12;

    // An envelope's undershoot is never this large a share of its peak.
    private const double LeastNegativeShare = 0.5;

    private readonly double[] known;
    private readonly Lazy<SignalShape?> shape;

    public ChannelLook(Signal signal)
    {
        Signal = signal;
        bool isWhole = signal.Samples.Length == 0 || TensorPrimitives.IsFiniteAll<double>(signal.Samples);
        known = isWhole ? signal.Samples : Array.FindAll(signal.Samples, double.IsFinite);
        Varies = known.Length > 1 && !Stats.IsFlat(known);
        shape = new(() => IsLongEnough ? SignalShape.Of(known, signal.Clock) : null);
    }

    public Signal Signal { get; }

    public bool IsEmpty => known.Length == 0;

    public bool Varies { get; }

    public bool IsRaw => shape.Value?.Kind == SignalKind.RawEmg;

    public bool IsEnvelope => shape.Value?.Kind is SignalKind.Envelopes or SignalKind.RectifiedEmg;

    public bool IsPlainlySlow => shape.Value?.IsPlainlySlow == true;

    public bool SwingsSmoothlyBelowZero =>
        shape.Value is { Kind: SignalKind.SmoothSigned, MayBeRaw: false }
        && TensorPrimitives.Min<double>(known) < -LeastNegativeShare * TensorPrimitives.Max<double>(known);

    private bool IsLongEnough => Varies && known.Length >= LeastSamples;

    private ReadOnlySpan<double> Examined => known.AsSpan(0, Math.Min(known.Length, MostSamplesExamined));

    /// <summary>It counts packets, perhaps starting again at a limit; or it is a second clock.</summary>
    public bool IsCounter()
    {
        (int rises, int falls) = CountChanges(Examined);
        if (!IsLongEnough || rises < LeastCounts || rises < LeastRisingShare * (rises + falls))
        {
            return false;
        }

        double[] order = [.. Enumerable.Range(0, Examined.Length).Select(index => (double)index)];
        return TensorPrimitives.IsIntegerAll(Examined) || Stats.Correlation(Examined, order) > LeastClockCorrelation;
    }

    /// <summary>
    /// It seldom changes, and then in one step, as the number of a task or the state of a switch. A floored muscle
    /// that is seldom active changes at every sample while it is.
    /// </summary>
    public bool IsStepwise()
    {
        (int rises, int falls) = CountChanges(known);
        if (!IsLongEnough || rises + falls >= MostLabelChangeShare * known.Length)
        {
            return false;
        }

        bool ChangesAgain(int i) => known[i] != known[i - 1] && known[i + 1] != known[i];
        int runningChanges = Enumerable.Range(1, known.Length - 2).Count(ChangesAgain);
        return runningChanges <= (rises + falls) / 2;
    }

    /// <summary>It takes only a few whole numbers, however often it changes.</summary>
    public bool IsCoded() =>
        IsLongEnough
        && TensorPrimitives.IsIntegerAll<double>(known)
        && known.Distinct().Take(MostLabelLevels + 1).Count() <= MostLabelLevels;

    public bool HasFractions() => Varies && !TensorPrimitives.IsIntegerAll(Examined);

    private static (int Rises, int Falls) CountChanges(ReadOnlySpan<double> samples)
    {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            rises += samples[i] > samples[i - 1] ? 1 : 0;
            falls += samples[i] < samples[i - 1] ? 1 : 0;
        }

        return (rises, falls);
    }
}
