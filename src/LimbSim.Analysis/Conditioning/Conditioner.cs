namespace LimbSim.Analysis;

/// <summary>Takes recordings through a recipe's stages: screening, filtering, then shaping.</summary>
internal static class Conditioner
{
    private const string Stage = "Conditioning";

    public static Envelopes Run(
        Recipe recipe,
        IReadOnlyList<Recording> recordings,
        Job job,
        bool checksRecordings = true,
        SignedChannels? signed = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(recordings.Count);
        SettingKeys.CheckRanges(recipe, "analysis.");
        job.Report(Stage, 0);
        var notes = new ConditioningNotes();
        IReadOnlyList<Recording> mended = recipe.KeepDropouts ? recordings : [.. recordings.Select(DropoutGaps.Mend)];
        Recording[] usable = Screening.Usable(mended, notes);
        if (recipe.AdaptsToData)
        {
            recipe = AutoRecipe.Suit(recipe, usable, notes);
        }

        if (recipe.NeedsRate)
        {
            usable = [.. usable.Select(recording => Screening.Evened(recording, notes))];
        }

        if (checksRecordings)
        {
            notes.WarnOfEach(usable.SelectMany(RecordingCheck.Of));
        }

        Screening.CheckSamePhases(usable);
        Recording[] filtered = [.. usable.Select(recording => EnvelopeFilter.Apply(recipe, recording, notes, job))];
        filtered = signed?.AddTo(filtered, recipe, notes, job) ?? filtered;
        int signedCount = signed?.Count ?? 0;
        (Sampled kept, double[] scales) = recipe.OwnShaping is { } shaping
            ? shaping.Shape(recipe, filtered, notes)
            : ShapeAsUsual(recipe, filtered, signedCount, notes);
        job.Report(Stage, 1);
        return new(kept.Data, scales, notes)
        {
            Episodes = kept.Episodes,
            Filtered = recipe.OwnShaping is null ? [] : filtered,
            FirstRecording = usable[0],
            AreAmplitudesOfRawEmg = recipe.Rectifies,
            SignedCount = signedCount,
        };
    }

    private static (Sampled Kept, double[] Scales) ShapeAsUsual(
        Recipe recipe,
        Recording[] filtered,
        int signedCount,
        ConditioningNotes notes
    )
    {
        Sampled kept = Joiner.Join(filtered, recording => Sample(recipe, recording, notes), notes);
        Recording[] scaledBy = recipe.FollowsMusclesyneRgies ? filtered : [kept.Data];
        return Normalizer.Apply(recipe.Normalize, kept, scaledBy, notes, signedCount);
    }

    /// <summary>Chooses the samples to factorise: the cycles, or else the trials, or else the whole record.</summary>
    private static Sampled Sample(Recipe recipe, Recording envelope, ConditioningNotes notes)
    {
        if (envelope.Events.Count > 0)
        {
            return CycleCutter.Cut(envelope, recipe.Cycles, recipe.PointsPerPhase, notes);
        }

        if (recipe.Cycles is not null && envelope.Trials.Count == 0)
        {
            throw InputException.ForKey(
                "analysis.cycles",
                $"chooses cycles, and {envelope.Source} has no events to mark them. Pass --events FILE."
            );
        }

        Recording resampled = Resampler.Down(recipe, envelope, notes);
        if (envelope.Trials.Count > 0)
        {
            return TrialCutter.Cut(resampled, TrialCutter.Of(envelope, recipe.Cycles), notes);
        }

        Recording active = recipe.RemoveInactivity ? Inactivity.Remove(resampled, notes) : resampled;
        return new(active.LongGaps.Count > 0 ? Gaps.Without(active) : active, []);
    }
}
