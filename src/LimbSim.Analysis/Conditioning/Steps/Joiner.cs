namespace LimbSim.Analysis;

/// <summary>Lays what was kept of several recordings end to end.</summary>
internal static class Joiner
{
    /// <summary>
    /// Takes what <paramref name="keep"/> leaves of each recording. Each later recording's clock is moved to follow on
    /// from the whole of the one before.
    /// </summary>
    public static Sampled Join(Recording[] whole, Func<Recording, Sampled> keep, ConditioningNotes notes) =>
        Join([.. whole.Select(keep)], whole, notes);

    /// <summary>Likewise, for parts that have been cut already, one from each of <paramref name="whole"/>.</summary>
    public static Sampled Join(Sampled[] parts, Recording[] whole, ConditioningNotes notes)
    {
        if (parts is [var only])
        {
            return only;
        }

        notes.Did($"joined from {parts.Length} recordings, each one's clock following on from the last");
        Recording first = parts[0].Data;
        double[][] rows = [.. first.Channels.Select((_, channel) => JoinedRow(parts, channel))];
        double[] timesS = JoinedTimesS(parts, whole);
        Clock clock = first.Clock.IsInSeconds ? Clock.At(timesS) : Clock.Counted(timesS.Length);
        return new(first.With(rows, clock), JoinedEpisodes(parts));
    }

    private static double[] JoinedRow(Sampled[] parts, int channel) =>
        [.. parts.SelectMany(part => part.Data.Rows[channel])];

    private static double[] JoinedTimesS(Sampled[] parts, Recording[] whole)
    {
        var timesS = new List<double>();
        double nextStartS = whole[0].Clock.StartS;
        foreach ((Sampled part, Recording recording) in parts.Zip(whole))
        {
            Clock clock = recording.Clock;
            timesS.AddRange(Vectors.Shifted(part.Data.Clock.ToArray(), nextStartS - clock.StartS));
            nextStartS += clock.EndS - clock.StartS + clock.TypicalStepS();
        }

        return [.. timesS];
    }

    private static List<Episode> JoinedEpisodes(Sampled[] parts)
    {
        var episodes = new List<Episode>();
        int samplesBefore = 0;
        foreach (Sampled part in parts)
        {
            foreach (Episode episode in part.Episodes)
            {
                episodes.Add(episode with { First = episode.First + samplesBefore });
            }

            samplesBefore += part.Data.Clock.Count;
        }

        return episodes;
    }
}
