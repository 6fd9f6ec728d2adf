using System.Globalization;

namespace LimbSim.Validation;

/// <summary>Cuts fitted drives into the pieces that a twin plays. All drives are cut together, which keeps their timing and coupling.</summary>
internal sealed class DrivePieces
{
    private const double KnotsInHalfLife = 5,
        HalfLivesInPiece = 12;
    private const int LeastPieces = 8;

    // Keeps the scenario's file well within the limit for reading it.
    private const int MostValues = 80_000;

    private readonly double[][] drives;
    private readonly double stride;

    /// <param name="drives">Each is scaled to a peak of about 1.</param>
    public DrivePieces(double[][] drives)
    {
        double halfLife = Stats.Median([.. drives.Select(drive => (double)BurstSearch.CorrelationLength(drive))]);
        stride = Math.Max(1, halfLife / KnotsInHalfLife);
        this.drives = [.. drives.Select(drive => Fir.Filtered(Fir.TaperedAverage(2 * stride, taperShare: 1), drive))];
    }

    public static double Rounded(double value, int digits = 4) =>
        double.Parse(
            value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );

    /// <summary>Stretches that end where the drives are quietest, so that any may follow any other.</summary>
    public Episode[] Stretches()
    {
        double[] total = Vectors.Combine(drives, [.. drives.Select(_ => 1.0)]);
        int length = (int)
            Math.Max(2, Math.Min(HalfLivesInPiece * KnotsInHalfLife * stride, total.Length / LeastPieces));
        List<int> cuts = [0];
        while (cuts[^1] + (2 * length) < total.Length)
        {
            cuts.Add(Enumerable.Range(cuts[^1] + ((length + 1) / 2), length).MinBy(sample => total[sample]));
        }

        return [.. cuts.Zip(cuts.Skip(1).Append(total.Length), (first, end) => new Episode(first, end - first))];
    }

    /// <summary>A piece for each episode, or for an even choice of them if all would be too much to store.</summary>
    public ReplayPiece[] Of(IReadOnlyList<Episode> episodes, Clock clock, int phases)
    {
        double values = drives.Length * (episodes.Sum(episode => episode.Count / stride) + (2 * episodes.Count));
        int kept = (int)Math.Clamp(episodes.Count * MostValues / values, 1, episodes.Count);
        return
        [
            .. Enumerable
                .Range(0, kept)
                .Select(i => Of(episodes[(int)((long)i * episodes.Count / kept)], clock, phases)),
        ];
    }

    public static double DurationS(Episode episode, Clock clock) =>
        episode.Count > 1
            ? (clock[episode.First + episode.Count - 1] - clock[episode.First]) * episode.Count / (episode.Count - 1)
            : clock.TypicalStepS();

    private ReplayPiece Of(Episode episode, Clock clock, int phases)
    {
        double startS = clock[episode.First],
            durationS = DurationS(episode, clock);
        int steps = (int)Math.Clamp(Math.Ceiling(episode.Count / stride), 1, MostValues / drives.Length);
        Recording whole = new(SynergySet.NumberedNames(drives.Length), drives, clock);
        Recording knots = Interpolation.OnClock(whole, Clock.Even(steps + 1, steps / durationS, startS));
        return new()
        {
            DurationS = Rounded(durationS, digits: 7),
            Task = episode.Task.Length > 0 ? episode.Task : null,
            Condition = episode.Condition.Length > 0 ? episode.Condition : null,
            EventsS =
            [
                .. Enumerable
                    .Range(1, Math.Max(0, phases - 1))
                    .Select(phase => Rounded(clock[episode.First + (phase * episode.Count / phases)] - startS)),
            ],
            Drives = [.. knots.Rows.Select(row => Array.ConvertAll(row, value => Math.Round(Math.Max(0, value), 3)))],
        };
    }
}
