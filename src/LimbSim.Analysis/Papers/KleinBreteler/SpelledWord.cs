namespace LimbSim.Analysis;

/// <summary>One trial of a word, cut into transitions of the same number of points.</summary>
/// <param name="Trial">Its word and block.</param>
/// <param name="TimesS">When each point of EMG was taken, on the joined clock.</param>
/// <param name="Emg">One array a muscle, with the gain corrected.</param>
/// <param name="Speed">The joint speed at each point.</param>
/// <param name="TransitionS">The mean length of its transitions.</param>
internal sealed record SpelledWord(Trial Trial, double[] TimesS, double[][] Emg, double[] Speed, double TransitionS)
{
    public const double DelayMs = 36;

    /// <summary>One transition a letter, the first being from rest.</summary>
    public static string[] TransitionsOf(string word)
    {
        string[] shapes = ["rest", .. word.Where(char.IsLetter).Select(letter => letter.ToString())];
        return [.. shapes.Zip(shapes[1..], (from, to) => $"{from}-{to}")];
    }

    /// <summary>Null if the speed shows too few transitions.</summary>
    public static SpelledWord? Cut(
        Trial trial,
        Recording envelope,
        JointSpeed speed,
        int points,
        double[] gains,
        double clockShiftS
    )
    {
        if (speed.BoundsS(trial, TransitionsOf(trial.Task).Length) is not { } boundsS)
        {
            return null;
        }

        double[] movedS =
        [
            .. boundsS
                .Zip(boundsS[1..])
                .SelectMany(span =>
                    TemporalPatterns.Shares(points).Select(share => double.Lerp(span.First, span.Second, share))
                ),
        ];
        double[] timesS = Vectors.Shifted(movedS, -DelayMs / 1000);
        double[][] emg =
        [
            .. Interpolation
                .OnClock(envelope, Clock.At(timesS))
                .Rows.Zip(gains, (row, gain) => Vectors.Scaled(row, 1 / gain)),
        ];
        return new(
            trial,
            Vectors.Shifted(timesS, clockShiftS),
            emg,
            speed.At(movedS),
            (boundsS[^1] - boundsS[0]) / (boundsS.Length - 1)
        );
    }

    /// <summary>The repeats whose speed correlates best with the others', best first.</summary>
    public static SpelledWord[] MostAlike(SpelledWord[] repeats, int count) =>
        [
            .. repeats
                .OrderByDescending(repeat => repeats.Sum(other => Stats.Correlation(repeat.Speed, other.Speed)))
                .Take(count),
        ];
}
