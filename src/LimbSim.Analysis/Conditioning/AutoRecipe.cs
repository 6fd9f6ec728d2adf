namespace LimbSim.Analysis;

/// <summary>Fills in the stages that a recipe leaves open, to suit the kind of signal that it is given.</summary>
internal static class AutoRecipe
{
    private const double HighPassHz = 20;
    private const double LowPassHz = 10;
    private const double LeastEnvelopeRateHz = 100;
    private const double LeastRateOverCutoff = 5;

    public static Recipe Suit(Recipe recipe, Recording[] recordings, ConditioningNotes notes)
    {
        SignalKind kind = SharedKind(recordings, notes);
        bool removesOffset =
            recipe.RemoveMean == true || recipe.HighPassHz > 0 || recipe.Normalize == Normalization.MinMax;
        if (kind != SignalKind.RawEmg && !removesOffset)
        {
            SignalClassifier.WarnOfOffset(recordings[0], notes);
        }

        switch (kind)
        {
            case SignalKind.RawEmg:
                notes.Choice = "raw EMG";
                return WithSmoothing(WithRectifying(recipe));
            case SignalKind.RectifiedEmg:
                notes.Choice = "rectified EMG, not yet smoothed";
                return WithSmoothing(recipe) with { ExpectsAmplitudes = true };
            case SignalKind.Envelopes:
                notes.Choice = "envelopes";
                return recipe with { ExpectsAmplitudes = !(recipe.HighPassHz > 0) };
            default:
                notes.Choice = "signed signals, such as torques";
                return recipe;
        }
    }

    /// <summary>The first recording's kind. The others must be raw EMG if it is, and not otherwise.</summary>
    private static SignalKind SharedKind(Recording[] recordings, ConditioningNotes notes)
    {
        SignalKind kind = SignalClassifier.Of(recordings[0], notes);
        bool isFirstRaw = kind == SignalKind.RawEmg;
        foreach (Recording other in recordings.Skip(1))
        {
            bool isRaw = SignalClassifier.Of(other, notes) == SignalKind.RawEmg;
            if (isRaw != isFirstRaw)
            {
                throw InputException.At(
                    other.Source,
                    $"of this and {recordings[0].Source}, only one looks like raw EMG. "
                        + $"Analyse them apart, or choose a --recipe."
                );
            }
        }

        return kind;
    }

    private static Recipe WithRectifying(Recipe recipe) =>
        recipe with
        {
            RemoveMean = recipe.RemoveMean ?? true,
            HighPassHz = recipe.HighPassHz ?? HighPassHz,
            Rectify = recipe.Rectify ?? true,
        };

    private static Recipe WithSmoothing(Recipe recipe)
    {
        double? usualLowPassHz = recipe.RmsWindowMs > 0 ? null : LowPassHz;
        double usualRateHz = Math.Max(LeastEnvelopeRateHz, LeastRateOverCutoff * (recipe.LowPassHz ?? 0));
        return recipe with
        {
            LowPassHz = recipe.LowPassHz ?? usualLowPassHz,
            EnvelopeRateHz = recipe.EnvelopeRateHz ?? usualRateHz,
        };
    }
}
