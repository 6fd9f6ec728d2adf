namespace LimbSim.Simulation;

/// <summary>Chooses the muscles that have an electrode.</summary>
internal static class RecordedMuscles
{
    /// <summary>Their places in the list of muscles, in the order of the channels.</summary>
    public static int[] Of(SimulationSettings settings)
    {
        string[] names = [.. MusclePresets.For(settings).Select(muscle => muscle.Name)];
        return (settings.Recording.Channels, settings.Recording.ChannelCount) switch
        {
            (not null, not null) => throw InputException.ForKey(
                "recording.channel_count",
                $"is set, and so is recording.channels. Give the count or the names, not both.",
                "recording.channels"
            ),
            ({ } wanted, null) => Named(wanted, names),
            (null, int count) when count > names.Length => throw InputException.ForKey(
                "recording.channel_count",
                $"is {count}, more than the {names.Length} muscles. Use at most {names.Length}.",
                "muscles.count",
                "muscles.custom"
            ),
            (null, var count) => Drawn(count ?? names.Length, names.Length, settings.Seed),
        };
    }

    private static int[] Named(IReadOnlyList<string> wanted, string[] names)
    {
        int[] indices = [.. wanted.Select(name => NameMatch.IndexOf(name, names))];
        if (wanted.Where((_, i) => indices[i] < 0).FirstOrDefault() is { } unknown)
        {
            throw InputException.ForKey(
                "recording.channels",
                $"names {Wording.Quote(unknown)}, which is no muscle; the nearest is {Wording.Quote(Wording.Nearest(unknown, names))}. Use names from: {Wording.List(names)}."
            );
        }

        return indices.Length > 0 && indices.Distinct().Count() == indices.Length
            ? indices
            : throw InputException.ForKey(
                "recording.channels",
                $"is empty or repeats a muscle. Name each once, from: {Wording.List(names)}."
            );
    }

    /// <summary>The first few of one shuffle, so that a larger count keeps the muscles of a smaller one.</summary>
    private static int[] Drawn(int count, int muscleCount, long seed)
    {
        int[] muscles = [.. Enumerable.Range(0, muscleCount)];
        new RandomStream(seed, "recorded-muscles").Shuffle(muscles);
        return [.. muscles.Take(count).Order()];
    }
}
