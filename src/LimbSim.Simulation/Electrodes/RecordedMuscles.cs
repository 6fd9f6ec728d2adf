namespace LimbSim.Simulation;

/// <summary>Chooses the muscles that have an electrode.</summary>
internal static class RecordedMuscles
{
    /// <summary>Their places in the list of muscles, in the order of the channels.</summary>
    public static int[] Of(SimulationSettings settings, Muscle[] muscles)
    {
        RecordingSettings recording = settings.Recording;
        if (recording is { Channels: not null, ChannelCount: not null })
        {
            throw InputException.ForKey(
                "recording.channel_count",
                $"is set, and so is recording.channels. Give the count or the names, not both.",
                "recording.channels"
            );
        }

        if (recording.Channels is { } wanted)
        {
            return Named(wanted, [.. muscles.Select(muscle => muscle.Name)]);
        }

        int count = recording.ChannelCount ?? muscles.Length;
        if (count > muscles.Length)
        {
            throw InputException.ForKey(
                "recording.channel_count",
                $"is {count}, more than the {muscles.Length} muscles. Use at most {muscles.Length}.",
                "muscles.count",
                "muscles.custom"
            );
        }

        return Drawn(count, muscles.Length, settings.Seed);
    }

    private static int[] Named(IReadOnlyList<string> wanted, string[] names)
    {
        int[] indices = [.. wanted.Select(name => NameMatch.IndexOf(name, names))];
        if (wanted.Where((_, i) => indices[i] < 0).FirstOrDefault() is { } unknown)
        {
            string nearest = Wording.Nearest(unknown, names);
            throw InputException.ForKey(
                "recording.channels",
                $"names {Wording.Quote(unknown)}, which is no muscle; the nearest is {Wording.Quote(nearest)}. "
                    + $"Use names from: {Wording.List(names)}."
            );
        }

        if (indices.Length == 0 || indices.Distinct().Count() < indices.Length)
        {
            throw InputException.ForKey(
                "recording.channels",
                $"is empty or repeats a muscle. Name each once, from: {Wording.List(names)}."
            );
        }

        return indices;
    }

    /// <summary>The first few of one shuffle, so that a larger count keeps the muscles of a smaller one.</summary>
    private static int[] Drawn(int count, int muscleCount, long seed)
    {
        int[] muscles = [.. Enumerable.Range(0, muscleCount)];
        new RandomStream(seed, "recorded-muscles").Shuffle(muscles);
        return [.. muscles.Take(count).Order()];
    }
}
