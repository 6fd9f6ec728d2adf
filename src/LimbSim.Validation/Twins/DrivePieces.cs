namespace LimbSim.Validation;

/// <summary>
/// Cuts fitted drives into the pieces that a twin plays. All drives are cut together, which keeps their timing and
/// coupling.
/// </summary>
internal sealed class DrivePieces
{
    // A half-life is the lag, in samples, at which a drive's autocorrelation has halved.
    private const double KnotsInHalfLife = 5;
    private const double HalfLivesInPiece = 12;
    private const int LeastPieces = 8;
    private const int LeastSamplesInPiece = 2;
    private const int KnotDecimals = 3;

    // Keeps the scenario's file well within the limit for reading it.
    private const int MostValues = 80_000;

    private readonly double[][] drives;
    private readonly double samplesInKnot;

    /// <param name="drives">Each is scaled to a peak of about 1.</param>
    public DrivePieces(double[][] drives)
    {
        double halfLife = Stats.Median([.. drives.Select(drive => (double)BurstSearch.CorrelationLength(drive))]);
        samplesInKnot = Math.Max(1, halfLife / KnotsInHalfLife);

        // Smoothed over two knots, so that what is finer does not alias into them.
        double[] taps = Fir.TaperedAverage(2 * samplesInKnot, taperShare: 1);
        this.drives = [.. drives.Select(drive => Fir.Filtered(taps, drive))];
    }

    /// <summary>From an episode's first sample to where the one after its last would be.</summary>
    public static double DurationS(Episode episode, Clock clock)
    {
        if (episode.Count <= 1)
        {
            return clock.TypicalStepS();
        }

        double firstToLastS = clock[episode.First + episode.Count - 1] - clock[episode.First];
        return firstToLastS * episode.Count / (episode.Count - 1);
    }

    /// <summary>Stretches that end where the drives are quietest, so that any may follow any other.</summary>
    public Episode[] Stretches()
    {
        double[] total = Vectors.Combine(drives, [.. drives.Select(_ => 1.0)]);
        double wanted = Math.Min(HalfLivesInPiece * KnotsInHalfLife * samplesInKnot, total.Length / LeastPieces);
        int length = (int)Math.Max(LeastSamplesInPiece, wanted);
        var stretches = new List<Episode>();
        int first = 0;
        while (first + (2 * length) < total.Length)
        {
            // Each is from half the usual length to one and a half.
            int cut = Enumerable.Range(first + ((length + 1) / 2), length).MinBy(sample => total[sample]);
            stretches.Add(new(first, cut - first));
            first = cut;
        }

        return [.. stretches, new(first, total.Length - first)];
    }

    /// <summary>A piece for each episode, or for an even choice of them if all would be too much to store.</summary>
    public ReplayPiece[] Of(IReadOnlyList<Episode> episodes, Clock clock, int phases)
    {
        double knots = episodes.Sum(episode => episode.Count / samplesInKnot) + (2 * episodes.Count);
        double values = drives.Length * knots;
        int kept = (int)Math.Clamp(episodes.Count * MostValues / values, 1, episodes.Count);
        IEnumerable<int> chosen = Enumerable.Range(0, kept).Select(i => (int)((long)i * episodes.Count / kept));
        return [.. chosen.Select(episode => PieceOf(episodes[episode], clock, phases))];
    }

    /// <summary>
    /// From the episode's start, for each phase but the first. The phases have equal numbers of samples.
    /// </summary>
    private static double[] PhaseStartsS(Episode episode, Clock clock, int phases)
    {
        IEnumerable<int> samples = Enumerable
            .Range(1, Math.Max(0, phases - 1))
            .Select(phase => episode.First + (phase * episode.Count / phases));
        return [.. samples.Select(sample => Significant.Round(clock[sample] - clock[episode.First]))];
    }

    private static double[] AsStored(double[] knots) =>
        Array.ConvertAll(knots, value => Math.Round(Math.Max(0, value), KnotDecimals));

    private static string? NullIfEmpty(string label) => label.Length > 0 ? label : null;

    private ReplayPiece PieceOf(Episode episode, Clock clock, int phases)
    {
        double durationS = DurationS(episode, clock);
        int steps = (int)Math.Clamp(Math.Ceiling(episode.Count / samplesInKnot), 1, MostValues / drives.Length);
        Clock knotClock = Clock.Even(steps + 1, steps / durationS, clock[episode.First]);
        var whole = new Recording(SynergySet.NumberedNames(drives.Length), drives, clock);
        double[][] knots = [.. Interpolation.OnClock(whole, knotClock).Rows.Select(AsStored)];
        return new()
        {
            DurationS = Significant.Round(durationS, Significant.OfTimes),
            Task = NullIfEmpty(episode.Task),
            Condition = NullIfEmpty(episode.Condition),
            EventsS = PhaseStartsS(episode, clock, phases),
            Drives = knots,
        };
    }
}
