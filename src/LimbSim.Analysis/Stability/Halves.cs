namespace LimbSim.Analysis;

/// <summary>The first and the second half of a record, in whole trials or cycles where it has several.</summary>
internal static class Halves
{
    // With fewer samples, a record with no episodes is one movement or one mean cycle, whose halves differ by nature.
    private const int LeastSamples = 400;

    /// <summary>Null if the record is too short to halve.</summary>
    public static (Envelopes First, Envelopes Second)? Of(Envelopes envelopes)
    {
        IReadOnlyList<Episode> episodes = envelopes.Episodes;
        if (episodes.Count > 1)
        {
            int firstCount = episodes.Count / 2;
            return (Part(envelopes, [.. episodes.Take(firstCount)]), Part(envelopes, [.. episodes.Skip(firstCount)]));
        }

        int[] samples = [.. Enumerable.Range(0, envelopes.SampleCount)];
        int middle = samples.Length / 2;
        return samples.Length < LeastSamples
            ? null
            : (envelopes.At(samples[..middle]), envelopes.At(samples[middle..]));
    }

    private static Envelopes Part(Envelopes envelopes, Episode[] episodes)
    {
        var samples = new List<int>();
        var moved = new List<Episode>();
        foreach (Episode episode in episodes)
        {
            moved.Add(episode with { First = samples.Count });
            samples.AddRange(Enumerable.Range(episode.First, episode.Count));
        }

        return envelopes.At([.. samples], moved);
    }
}
