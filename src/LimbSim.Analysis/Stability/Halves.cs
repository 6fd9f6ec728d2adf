namespace LimbSim.Analysis;

/// <summary>The first and the second half of a record, in whole trials or cycles where it has several.</summary>
internal static class Halves
{
    // With fewer samples, a record with no episodes is one movement or one mean cycle, whose halves differ by nature.
    private const int LeastSamples = 400;

    /// <summary>Null if the record is too short to halve, or a half would have no more samples than muscles.</summary>
    public static (Envelopes First, Envelopes Second)? Of(Envelopes envelopes)
    {
        IReadOnlyList<Episode> episodes = envelopes.Episodes;
        if (episodes.Count <= 1)
        {
            return envelopes.SampleCount < LeastSamples ? null : CutAt(envelopes, envelopes.SampleCount / 2);
        }

        Envelopes first = envelopes.Only([.. episodes.Take(episodes.Count / 2)]);
        Envelopes second = envelopes.Only([.. episodes.Skip(episodes.Count / 2)]);
        return Math.Min(first.SampleCount, second.SampleCount) > envelopes.MuscleCount ? (first, second) : null;
    }

    /// <summary>The samples before this one, and the rest. Null if either has no more samples than muscles.</summary>
    public static (Envelopes First, Envelopes Second)? CutAt(Envelopes envelopes, int sample)
    {
        int[] samples = [.. Enumerable.Range(0, envelopes.SampleCount)];
        return Math.Min(sample, samples.Length - sample) > envelopes.MuscleCount
            ? (envelopes.At(samples[..sample]), envelopes.At(samples[sample..]))
            : null;
    }
}
