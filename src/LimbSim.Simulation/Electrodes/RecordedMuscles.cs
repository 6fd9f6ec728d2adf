namespace LimbSim.Simulation;

/// <summary>Chooses the muscles that have an electrode.</summary>
internal static class RecordedMuscles
{
    /// <summary>Their places in the list of muscles, in the order of the channels.</summary>
    public static int[] Of(SimulationSettings settings, Muscle[] muscles, double[][]? synergies = null)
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

        return [.. ByPreference(settings, muscles, synergies ?? []).Take(count).Order()];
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

    /// <summary>
    /// All the muscles, in one order whatever the count, so that a larger count keeps those of a smaller one.
    /// </summary>
    private static IEnumerable<int> ByPreference(SimulationSettings settings, Muscle[] muscles, double[][] synergies)
    {
        // The shuffle also breaks the other choices' ties.
        int[] shuffled = [.. Enumerable.Range(0, muscles.Length)];
        new RandomStream(settings.Seed, "recorded-muscles").Shuffle(shuffled);
        int StepsAfterFirst(int muscle) => (muscle - shuffled[0] + muscles.Length) % muscles.Length;
        return settings.Recording.ChannelChoice switch
        {
            ChannelSelection.Strongest => shuffled.OrderByDescending(muscle => muscles[muscle].MaxForceN),
            ChannelSelection.Neighbors => shuffled.OrderBy(StepsAfterFirst),
            ChannelSelection.Dominant => DominantInTurn(synergies, [.. shuffled]),
            _ => shuffled,
        };
    }

    /// <summary>The synergies take turns, and each takes the muscle left in which its weight is largest.</summary>
    private static List<int> DominantInTurn(double[][] synergies, List<int> left)
    {
        var taken = new List<int>();
        while (left.Count > 0 && synergies.Length > 0)
        {
            double[] weights = synergies[taken.Count % synergies.Length];
            taken.Add(left.MaxBy(muscle => Math.Abs(weights[muscle])));
            left.Remove(taken[^1]);
        }

        return [.. taken, .. left];
    }
}
