namespace LimbSim.Analysis;

/// <summary>
/// The pieces of a record that cross-validation keeps whole, since neighbouring samples share their noise.
/// </summary>
internal static class Episodes
{
    private const double StretchS = 2;
    private const int LeastStretches = 4;
    private const int StretchesWithoutTimes = 10;

    /// <summary>
    /// The sample numbers of each episode: the trials or cycles if there are several, or else stretches of about 2 s.
    /// </summary>
    public static int[][] Of(Envelopes envelopes)
    {
        int samples = envelopes.SampleCount;
        Clock clock = envelopes.Data.Clock;
        if (envelopes.Episodes.Count > 1)
        {
            return [.. envelopes.Episodes.Select(episode => Enumerable.Range(episode.First, episode.Count).ToArray())];
        }

        double wanted = clock.IsInSeconds
            ? Math.Max(LeastStretches, Math.Round(samples * clock.TypicalStepS() / StretchS))
            : StretchesWithoutTimes;
        long count = (long)Math.Min(wanted, samples);
        var stretches = Enumerable.Range(0, samples).GroupBy(sample => sample * count / samples);
        return [.. stretches.Select(stretch => stretch.ToArray())];
    }
}
