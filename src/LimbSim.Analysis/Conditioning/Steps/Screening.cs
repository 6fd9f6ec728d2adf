using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Makes recordings ready to be conditioned together, or refuses them.</summary>
internal static class Screening
{
    // Sums of squares of products must neither overflow nor vanish.
    private const double LeastMagnitude = 1e-30;
    private const double MostMagnitude = 1e30;

    /// <summary>The recordings with the first one's channels, in its order, less those that are flat in all.</summary>
    public static Recording[] Usable(IReadOnlyList<Recording> recordings, ConditioningNotes notes)
    {
        foreach (Recording recording in recordings)
        {
            notes.WarnOfEach(recording.Warnings);
            if (recording.EventsNote is { } eventsNote)
            {
                notes.Warn(eventsNote);
            }
        }

        Recording[] matched = [.. recordings.Select(recording => WithChannelsOf(recordings[0], recording))];
        string[] flat = FlatChannels(matched, notes);
        foreach (Recording recording in matched)
        {
            CheckMagnitudes(recording);
        }

        return [.. matched.Select(recording => recording.WithChannels([.. recording.Channels.Except(flat)]))];
    }

    /// <summary>Puts a recording with uneven times on an even clock, which filters need.</summary>
    public static Recording Evened(Recording recording, ConditioningNotes notes)
    {
        if (recording.Clock is not { IsInSeconds: true, RateHz: null, Count: > 2 })
        {
            return recording;
        }

        Recording even = Gaps.Evened(recording);
        notes.WarnOfEach(even.Warnings.Skip(recording.Warnings.Count));
        return even;
    }

    /// <summary>Cycles can be joined only if they have the same number of phases.</summary>
    public static void CheckSamePhases(Recording[] recordings)
    {
        Recording first = recordings[0];
        if (recordings.FirstOrDefault(recording => PhaseCount(recording) != PhaseCount(first)) is { } odd)
        {
            throw InputException.At(
                odd.Source,
                $"its cycles have other phases than those of {first.Source}. "
                    + $"Give every recording the same kinds of event."
            );
        }
    }

    private static int PhaseCount(Recording recording) => recording.Events.DistinctBy(mark => mark.Label).Count();

    private static Recording WithChannelsOf(Recording first, Recording recording)
    {
        bool hasAsManyChannels = recording.Channels.Count == first.Channels.Count;
        if (!hasAsManyChannels || recording.Clock.IsInSeconds != first.Clock.IsInSeconds)
        {
            throw InputException.At(
                recording.Source,
                $"it cannot be joined to {first.Source}, as it has other channels or only one of them has times. "
                    + $"Name the channels they share with --channels, or give both a --rate."
            );
        }

        return recording.WithChannels(first.Channels);
    }

    private static string[] FlatChannels(Recording[] recordings, ConditioningNotes notes)
    {
        bool IsFlatInAll(int channel) => recordings.All(recording => Stats.IsFlat(recording[channel]));

        Recording first = recordings[0];
        string[] flat = [.. first.Channels.Where((_, channel) => IsFlatInAll(channel))];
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

        return flat;
    }

    private static void CheckMagnitudes(Recording recording)
    {
        foreach ((string name, double[] row) in recording.Channels.Zip(recording.Rows))
        {
            double largest = Math.Abs(TensorPrimitives.MaxMagnitude<double>(row));
            if (largest is > MostMagnitude or (> 0 and < LeastMagnitude))
            {
                throw InputException.At(
                    recording.Source,
                    $"the largest value of {Wording.Quote(name)} is {largest:G3}, "
                        + $"outside the limits of 1e-30 to 1e30. Save it in another unit."
                );
            }
        }
    }
}
