namespace LimbSim.Validation;

/// <summary>
/// Cuts fitted drives, and the muscles' misfits, into the pieces that a twin plays. All are cut together, which keeps
/// their timing and coupling.
/// </summary>
internal sealed class DrivePieces
{
    // A half-life is the lag, in samples, at which a drive's autocorrelation has halved.
    private const double KnotsInHalfLife = 5;
    private const double HalfLivesInPiece = 12;
    private const int LeastPieces = 8;
    private const int LeastSamplesInPiece = 2;
    private const int KnotDecimals = 3;

    // Envelopes hold next to nothing that is faster. A long record's misfits are stored at half this rate.
    private const double MisfitRateHz = 100;

    // Keeps the scenario's file within the limit for reading it.
    private const int MostBytes = 800_000;
    private const int BytesOfDriveKnot = 7;
    private const int BytesOfMisfitKnot = 4;
    private const int BytesOfEmptyPiece = 100;

    private readonly Courses drives;
    private readonly Courses misfits;

    /// <param name="drives">Each is scaled to a peak of about 1.</param>
    /// <param name="misfits">Each is large enough to be stored in whole numbers.</param>
    /// <param name="stepS">The time between two samples of either.</param>
    public DrivePieces(double[][] drives, double[][] misfits, double stepS)
    {
        HalfLife = Stats.Median([.. drives.Select(drive => (double)BurstSearch.CorrelationLength(drive))]);
        this.drives = new(drives, Math.Max(1, HalfLife / KnotsInHalfLife), BytesOfDriveKnot);

        Episode[] whole = [new(0, drives[0].Length)];
        double samplesInKnot = 1 / (MisfitRateHz * stepS);
        this.misfits = new(misfits, Math.Max(1, Math.Round(samplesInKnot)), BytesOfMisfitKnot);
        if (BytesOf(whole) > MostBytes)
        {
            this.misfits = new(misfits, Math.Max(1, Math.Round(2 * samplesInKnot)), BytesOfMisfitKnot);
        }
    }

    /// <summary>The median drive's, in samples.</summary>
    public double HalfLife { get; }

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
        double[] total = Vectors.Combine(drives.Rows, [.. drives.Rows.Select(_ => 1.0)]);
        double wanted = Math.Min(HalfLivesInPiece * Math.Max(KnotsInHalfLife, HalfLife), total.Length / LeastPieces);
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
        int kept = (int)Math.Clamp(episodes.Count * (MostBytes / BytesOf(episodes)), 1, episodes.Count);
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

    private static double[] AsWholeNumbers(double[] knots) =>
        Array.ConvertAll(knots, value => (double)(long)Math.Round(value));

    private static string? NullIfEmpty(string label) => label.Length > 0 ? label : null;

    private double BytesOf(IReadOnlyList<Episode> episodes) =>
        episodes.Sum(episode => BytesOfEmptyPiece + drives.BytesOf(episode) + misfits.BytesOf(episode));

    private ReplayPiece PieceOf(Episode episode, Clock clock, int phases)
    {
        double durationS = DurationS(episode, clock);
        double[][] driveKnots = [.. drives.KnotsOf(episode, clock).Select(AsStored)];
        double[][] misfitKnots = [.. misfits.KnotsOf(episode, clock).Select(AsWholeNumbers)];
        return new()
        {
            DurationS = Significant.Round(durationS, Significant.OfTimes),
            Task = NullIfEmpty(episode.Task),
            Condition = NullIfEmpty(episode.Condition),
            EventsS = PhaseStartsS(episode, clock, phases),
            Drives = driveKnots,
            Misfits = misfitKnots,
        };
    }

    /// <summary>Time courses, of which only evenly spaced knots are stored.</summary>
    private sealed class Courses(double[][] rows, double samplesInKnot, int bytesOfKnot)
    {
        /// <summary>Smoothed over two knots, so that what is finer does not alias into them.</summary>
        public double[][] Rows { get; } =
        [.. rows.Select(row => Fir.Filtered(Fir.TaperedAverage(2 * samplesInKnot, taperShare: 1), row))];

        public double BytesOf(Episode episode) => bytesOfKnot * Rows.Length * ((episode.Count / samplesInKnot) + 2);

        public double[][] KnotsOf(Episode episode, Clock clock)
        {
            // The drives and the misfits may each take half the room.
            int mostSteps = Math.Max(1, MostBytes / (2 * bytesOfKnot * Rows.Length));
            int steps = (int)Math.Clamp(Math.Ceiling(episode.Count / samplesInKnot), 1, mostSteps);
            Clock knotClock = Clock.Even(steps + 1, steps / DurationS(episode, clock), clock[episode.First]);
            var whole = new Recording(SynergySet.NumberedNames(Rows.Length), Rows, clock);
            return Interpolation.OnClock(whole, knotClock).Rows;
        }
    }
}
