using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Takes recordings through a recipe's stages.</summary>
internal static class Conditioner
{
    private const string Stage = "Conditioning";

    public static Envelopes Run(
        Recipe recipe,
        IReadOnlyList<Recording> recordings,
        Job job,
        bool checksRecordings = true
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(recordings.Count);
        SettingKeys.CheckRanges(recipe, "analysis.");
        job.Report(Stage, 0);
        var notes = new ConditioningNotes();
        recordings
            .SelectMany(recording => recording.Warnings.Append(recording.EventsNote))
            .OfType<string>()
            .ToList()
            .ForEach(notes.Warn);
        Recording[] usable = WithoutFlatChannels(WithSameChannels(recordings), notes);
        recipe = recipe.AdaptsToData ? AutoRecipe.Suit(recipe, usable, notes) : recipe;
        usable =
        [
            .. usable.Select(recording => EnvelopeFilter.NeedsRate(recipe) ? Evened(recording, notes) : recording),
        ];
        usable.Where(_ => checksRecordings).SelectMany(RecordingCheck.Of).ToList().ForEach(notes.Warn);
        if (
            usable.FirstOrDefault(recording =>
                recording.Events.DistinctBy(mark => mark.Label).Count()
                != usable[0].Events.DistinctBy(mark => mark.Label).Count()
            ) is
            { } odd
        )
        {
            throw InputException.At(
                odd.Source,
                $"its cycles have other phases than those of {usable[0].Source}. Give every recording the same kinds of event."
            );
        }

        Recording[] whole = [.. usable.Select(recording => EnvelopeFilter.Apply(recipe, recording, notes, job))];
        (Sampled kept, double[] scales) = recipe.OwnShaping?.Shape(recipe, whole, notes) ?? Shape(recipe, whole, notes);
        job.Report(Stage, 1);
        return new(kept.Data, scales, notes)
        {
            Episodes = kept.Episodes,
            Filtered = recipe.OwnShaping is null ? [] : whole,
            FirstRecording = usable[0],
            AreAmplitudesOfRawEmg = recipe.Rectify == true || recipe.RmsWindowMs > 0,
        };
    }

    /// <summary>Joins what was kept of each recording. Each later recording's clock is moved to follow on from the one before.</summary>
    public static Sampled Join(Sampled[] parts, Recording[] whole, ConditioningNotes notes) =>
        new(
            Join([.. parts.Select(part => part.Data)], whole, notes),
            [
                .. parts.SelectMany(
                    (part, i) =>
                        part.Episodes.Select(episode =>
                            episode with
                            {
                                First = episode.First + parts.Take(i).Sum(earlier => earlier.Data.Clock.Count),
                            }
                        )
                ),
            ]
        );

    private static (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] whole, ConditioningNotes notes)
    {
        Sampled kept = Join([.. whole.Select(recording => Sample(recipe, recording, notes))], whole, notes);
        (Recording scaled, double[] scales) = Normalizer.Apply(
            recipe.Normalize,
            kept,
            recipe.FollowsMusclesyneRgies ? whole : [kept.Data],
            notes
        );
        return (kept with { Data = scaled }, scales);
    }

    private static Recording Evened(Recording recording, ConditioningNotes notes)
    {
        Recording even = recording.Clock is { IsInSeconds: true, RateHz: null, Count: > 2 }
            ? Gaps.Evened(recording)
            : recording;
        even.Warnings.Skip(recording.Warnings.Count).ToList().ForEach(notes.Warn);
        return even;
    }

    private static Recording[] WithSameChannels(IReadOnlyList<Recording> recordings)
    {
        Recording first = recordings[0];
        return
        [
            .. recordings.Select(recording =>
                recording.Channels.Count == first.Channels.Count
                && recording.Clock.IsInSeconds == first.Clock.IsInSeconds
                    ? recording.WithChannels(first.Channels)
                    : throw InputException.At(
                        recording.Source,
                        $"it cannot be joined to {first.Source}, as it has other channels or only one of them has times. Name the channels they share with --channels, or give both a --rate."
                    )
            ),
        ];
    }

    private static Recording[] WithoutFlatChannels(Recording[] recordings, ConditioningNotes notes)
    {
        Recording first = recordings[0];
        string[] flat =
        [
            .. first.Channels.Where((_, channel) => recordings.All(recording => Stats.IsFlat(recording[channel]))),
        ];
        if (flat.Length == first.Channels.Count)
        {
            throw InputException.At(
                first.Source,
                $"no channel ever changes, so there is nothing to analyse. Check that the right signals were exported."
            );
        }

        if (flat.Length > 0)
        {
            notes.Warn($"Left out because flat: {Wording.List(flat)}.");
        }

        Array.ForEach(recordings, CheckMagnitudes);
        return [.. recordings.Select(recording => recording.WithChannels([.. recording.Channels.Except(flat)]))];
    }

    /// <summary>Sums of squares of products must neither overflow nor vanish.</summary>
    private static void CheckMagnitudes(Recording recording)
    {
        foreach ((string name, double[] row) in recording.Channels.Zip(recording.Rows))
        {
            if (Math.Abs(TensorPrimitives.MaxMagnitude<double>(row)) is (> 1e30 or (> 0 and < 1e-30)) and var largest)
            {
                throw InputException.At(
                    recording.Source,
                    $"the largest value of {Wording.Quote(name)} is {largest:G3}, outside the limits of 1e-30 to 1e30. Save it in another unit."
                );
            }
        }
    }

    /// <summary>Chooses the samples to factorise.</summary>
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

        Recording resampled =
            recipe.EnvelopeRateHz > 0 ? Resampler.Down(recipe, envelope, recipe.EnvelopeRateHz.Value, notes) : envelope;
        if (envelope.Trials.Count > 0)
        {
            return TrialCutter.Cut(resampled, TrialCutter.Of(envelope, recipe.Cycles), notes);
        }

        Recording active = recipe.RemoveInactivity ? Inactivity.Remove(resampled, notes) : resampled;
        return new(active.LongGaps.Count > 0 ? Gaps.Without(active) : active, []);
    }

    private static Recording Join(Recording[] parts, Recording[] whole, ConditioningNotes notes)
    {
        if (parts.Length == 1)
        {
            return parts[0];
        }

        var timesS = new List<double>();
        double nextStartS = whole[0].Clock.StartS;
        foreach ((Recording part, Clock clock) in parts.Zip(whole.Select(recording => recording.Clock)))
        {
            timesS.AddRange(Vectors.Shifted(part.Clock.ToArray(), nextStartS - clock.StartS));
            nextStartS += clock.EndS - clock.StartS + clock.TypicalStepS();
        }

        notes.Did($"joined from {parts.Length} recordings, each one's clock following on from the last");
        double[][] rows =
        [
            .. parts[0].Channels.Select((_, channel) => parts.SelectMany(part => part.Rows[channel]).ToArray()),
        ];
        return parts[0].With(rows, parts[0].Clock.IsInSeconds ? Clock.At([.. timesS]) : Clock.Counted(timesS.Count));
    }
}
