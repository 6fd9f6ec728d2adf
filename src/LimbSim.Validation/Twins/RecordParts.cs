namespace LimbSim.Validation;

/// <summary>Takes parts of a record's envelopes, to be fitted apart.</summary>
internal static class RecordParts
{
    /// <summary>Some samples, joined end to end on a new clock.</summary>
    public static Envelopes Pick(Envelopes envelopes, int[] samples, double rateHz)
    {
        Recording data = envelopes.Data;
        Clock clock = data.Clock.IsInSeconds ? Clock.Even(samples.Length, rateHz) : Clock.Counted(samples.Length);
        Recording picked = data.With([.. data.Rows.Select(row => Vectors.Pick(row, samples))], clock);
        return new(picked, [.. envelopes.Scales], new()) { AreAmplitudesOfRawEmg = envelopes.AreAmplitudesOfRawEmg };
    }

    /// <summary>
    /// The first and the second half in time, in whole cycles or trials if there are several. Null if a half would have
    /// no more samples than muscles.
    /// </summary>
    public static Envelopes[]? Halves(Envelopes envelopes)
    {
        IReadOnlyList<Episode> episodes = envelopes.Episodes;
        int cut = episodes.Count > 1 ? episodes[episodes.Count / 2].First : envelopes.SampleCount / 2;
        if (Math.Min(cut, envelopes.SampleCount - cut) <= envelopes.MuscleCount)
        {
            return null;
        }

        int[] samples = [.. Enumerable.Range(0, envelopes.SampleCount)];
        double rateHz = 1 / envelopes.Data.Clock.TypicalStepS();
        return [Pick(envelopes, samples[..cut], rateHz), Pick(envelopes, samples[cut..], rateHz)];
    }
}
