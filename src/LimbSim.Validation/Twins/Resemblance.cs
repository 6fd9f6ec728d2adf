namespace LimbSim.Validation;

/// <summary>The same measures of the real envelopes, and of a twin's.</summary>
internal sealed class Resemblance
{
    private const int LagSteps = 30;
    private const int HalfLivesInLongestLag = 4;

    public Resemblance(StoredResult result, Envelopes twin, Job job)
    {
        Envelopes real = result.Envelopes;
        int wanted = HalfLivesInLongestLag * BurstSearch.CorrelationLength(real.Data.Rows[0]);
        int longest = Math.Min(wanted, Math.Min(twin.SampleCount / 2, real.SampleCount - 1));
        Lags = [.. Enumerable.Range(0, LagSteps + 1).Select(step => step * longest / LagSteps).Distinct()];
        Real = new(real, result, Lags, job);
        Twin = new(twin, result, Lags, job);
    }

    /// <summary>Those of the autocorrelations, in samples.</summary>
    public int[] Lags { get; }

    public Likeness Real { get; }

    public Likeness Twin { get; }
}
