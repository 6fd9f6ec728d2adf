using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Says what kind of signal a recording holds, by a vote of its channels.</summary>
internal static class SignalClassifier
{
    // No muscle's envelope stays above this share of its peak for a whole record, and a converter's offset does.
    private const double LeastOffsetShare = 0.7;

    /// <summary>
    /// Raw EMG if most channels are. Otherwise one signed channel is enough to keep all from being floored at zero.
    /// </summary>
    public static SignalKind Of(Recording recording, ConditioningNotes notes)
    {
        int[] varying = [.. Enumerable.Range(0, recording.Rows.Length).Where(i => !Stats.IsFlat(recording[i]))];
        SignalShape[] shapes = Workers.Map(varying.Length, i =>
            SignalShape.Of(recording.Rows[varying[i]], recording.Clock)
        );
        int CountOf(SignalKind kind) => shapes.Count(shape => shape.Kind == kind);

        // Channels that are in doubt count as raw once a quarter are plainly so.
        int channels = Math.Max(1, varying.Length);
        if (4 * CountOf(SignalKind.RawEmg) >= channels && 2 * shapes.Count(shape => shape.MayBeRaw) >= channels)
        {
            IEnumerable<int> others = varying.Where((_, i) => !shapes[i].MayBeRaw);
            WarnOfThoseNotRaw([.. others.Select(channel => recording.Channels[channel])], notes);
            return SignalKind.RawEmg;
        }

        if (CountOf(SignalKind.SmoothSigned) + CountOf(SignalKind.RawEmg) > 0)
        {
            return SignalKind.SmoothSigned;
        }

        bool isMostlyRectified = CountOf(SignalKind.RectifiedEmg) > CountOf(SignalKind.Envelopes);
        return isMostlyRectified ? SignalKind.RectifiedEmg : SignalKind.Envelopes;
    }

    /// <summary>
    /// For signals that are to be factorised as they stand, where an offset would pass for a synergy.
    /// </summary>
    public static void WarnOfOffset(Recording recording, ConditioningNotes notes)
    {
        static bool SitsOnOffset(double[] row)
        {
            double farthest = TensorPrimitives.MaxMagnitude<double>(row);
            double nearest = farthest > 0 ? TensorPrimitives.Min<double>(row) : TensorPrimitives.Max<double>(row);
            return nearest / farthest > LeastOffsetShare;
        }

        if (2 * recording.Rows.Count(SitsOnOffset) > recording.Rows.Length)
        {
            notes.Warn(
                $"{recording.Source}: most channels sit on an offset far larger than their changes, "
                    + "which will pass for a synergy. If they are raw EMG, filter them, "
                    + "as with --high-pass 20 --rectify --low-pass 10. If they are envelopes, "
                    + "--normalize min-max takes the offset away."
            );
        }
    }

    private static void WarnOfThoseNotRaw(string[] others, ConditioningNotes notes)
    {
        if (others.Length > 0)
        {
            notes.Warn(
                $"Treated as raw EMG like the rest, though they do not look like it: {Wording.List(others)}. "
                    + "Leave out what is not EMG with --channels."
            );
        }
    }
}
