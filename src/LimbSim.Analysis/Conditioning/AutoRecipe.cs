namespace LimbSim.Analysis;

/// <summary>Tells what kind of signal a recording holds, and fills in a recipe to suit it.</summary>
internal static class AutoRecipe
{
    private const double HighPassHz = 20,
        LowPassHz = 10,
        EnvelopeRateHz = 100;

    // Raw EMG has forgotten itself after this long, and an envelope has hardly moved.
    private const double LagS = 0.01;
    private const double LeastRawRateHz = 100;
    private const int MostSamplesExamined = 4000;

    private enum Kind
    {
        RawEmg,
        RectifiedEmg,
        Envelopes,
        SmoothSigned,
    }

    public static Recipe Suit(Recipe recipe, Recording[] recordings, ConditioningNotes notes)
    {
        Recording first = recordings[0];
        Kind kind = KindOf(first, notes);
        if (
            recordings.Skip(1).FirstOrDefault(other => KindOf(other, notes) == Kind.RawEmg != (kind == Kind.RawEmg)) is
            { } odd
        )
        {
            throw InputException.At(
                odd.Source,
                $"of this and {first.Source}, only one looks like raw EMG. Analyse them apart, or choose a --recipe."
            );
        }

        Recipe smoothed = recipe with
        {
            LowPassHz = recipe.LowPassHz ?? (recipe.RmsWindowMs > 0 ? null : LowPassHz),
            EnvelopeRateHz = recipe.EnvelopeRateHz ?? Math.Max(EnvelopeRateHz, 5 * recipe.LowPassHz ?? 0),
        };
        (notes.Choice, Recipe suited) = kind switch
        {
            Kind.RawEmg => (
                "raw EMG",
                smoothed with
                {
                    RemoveMean = recipe.RemoveMean ?? true,
                    HighPassHz = recipe.HighPassHz ?? HighPassHz,
                    Rectify = recipe.Rectify ?? true,
                }
            ),
            Kind.RectifiedEmg => ("rectified EMG, not yet smoothed", smoothed with { ExpectsAmplitudes = true }),
            Kind.Envelopes => ("envelopes", recipe with { ExpectsAmplitudes = !(recipe.HighPassHz > 0) }),
            _ => ("signed signals, such as torques", recipe),
        };
        return suited;
    }

    /// <summary>Raw EMG if most channels are. Otherwise one signed channel is enough to keep all from being floored at zero.</summary>
    private static Kind KindOf(Recording recording, ConditioningNotes notes)
    {
        double? rateHz = recording.Clock.IsInSeconds ? 1 / recording.Clock.TypicalStepS() : null;
        ILookup<Kind, string> channels = recording
            .Channels.Zip(recording.Rows)
            .Where(channel => !Stats.IsFlat(channel.Second))
            .ToLookup(channel => KindOf(channel.Second, rateHz), channel => channel.First);
        if (2 * channels[Kind.RawEmg].Count() >= Math.Max(1, channels.Sum(kind => kind.Count())))
        {
            if (channels.Where(kind => kind.Key != Kind.RawEmg).SelectMany(kind => kind).ToArray() is [_, ..] others)
            {
                notes.Warn(
                    $"Treated as raw EMG like the rest, though they do not look like it: {Wording.List(others)}. Leave out what is not EMG with --channels."
                );
            }

            return Kind.RawEmg;
        }

        return channels.Contains(Kind.SmoothSigned) || channels.Contains(Kind.RawEmg) ? Kind.SmoothSigned
            : channels[Kind.RectifiedEmg].Count() > channels[Kind.Envelopes].Count() ? Kind.RectifiedEmg
            : Kind.Envelopes;
    }

    private static Kind KindOf(double[] samples, double? rateHz)
    {
        int lag = Math.Min(Math.Max(1, (int)Math.Round(LagS * rateHz ?? 1)), samples.Length - 1),
            stride = 1 + (samples.Length / MostSamplesExamined);
        int[] examined = [.. Enumerable.Range(0, (samples.Length - lag + stride - 1) / stride).Select(i => i * stride)];
        double[] sorted = Stats.Sorted(Vectors.Pick(samples, examined));
        double low = Stats.Quantile(sorted, 0.005),
            middle = Stats.Quantile(sorted, 0.5),
            high = Stats.Quantile(sorted, 0.995);

        // 0 for a smooth signal and 1 for noise.
        double roughness =
            examined.Average(i => (samples[i + lag] - samples[i]) * (samples[i + lag] - samples[i]))
            / (2 * Stats.Variance(samples));

        // A filter's undershoot stays well within a tenth of the peaks.
        bool isSigned = low < -0.1 * high;

        // Raw EMG in converter counts never goes below zero, but swings both ways about its offset.
        bool swingsAboutOffset = middle - low > 0.4 * (high - middle) && (low > 0.5 * middle || roughness > 0.6);
        if (roughness > 0.1 && (isSigned || swingsAboutOffset) && !(rateHz < LeastRawRateHz))
        {
            return Kind.RawEmg;
        }

        return isSigned ? Kind.SmoothSigned
            : roughness > 0.2 && rateHz >= LeastRawRateHz ? Kind.RectifiedEmg
            : Kind.Envelopes;
    }
}
