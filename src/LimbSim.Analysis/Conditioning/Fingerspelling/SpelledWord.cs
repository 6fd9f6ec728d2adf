namespace LimbSim.Analysis;

/// <summary>One trial of a word, cut into transitions of the same number of points.</summary>
/// <param name="Trial">Its word and block.</param>
/// <param name="TimesS">When each point of EMG was taken, on the joined clock.</param>
/// <param name="Emg">One array a muscle, with the gain corrected.</param>
/// <param name="Speed">The joint speed at each point.</param>
/// <param name="TransitionS">The mean length of its transitions.</param>
internal sealed record SpelledWord(Trial Trial, double[] TimesS, double[][] Emg, double[] Speed, double TransitionS)
{
    /// <summary>How long the EMG comes before the movement that it causes.</summary>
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

        double[] movementTimesS = [.. boundsS.Zip(boundsS[1..]).SelectMany(span => PointTimesS(span, points))];
        double[] emgTimesS = Vectors.Shifted(movementTimesS, -DelayMs / 1000);
        Recording recorded = Interpolation.OnClock(envelope, Clock.At(emgTimesS));
        double[][] emg = [.. recorded.Rows.Zip(gains, (row, gain) => Vectors.Scaled(row, 1 / gain))];
        double transitionS = (boundsS[^1] - boundsS[0]) / (boundsS.Length - 1);
        return new(trial, Vectors.Shifted(emgTimesS, clockShiftS), emg, speed.At(movementTimesS), transitionS);
    }

    /// <summary>The repeats whose speed correlates best with the others', best first.</summary>
    public static SpelledWord[] MostAlike(SpelledWord[] repeats, int count)
    {
        double Agreement(SpelledWord repeat) => repeats.Sum(other => Stats.Correlation(repeat.Speed, other.Speed));

        return [.. repeats.OrderByDescending(Agreement).Take(count)];
    }

    private static IEnumerable<double> PointTimesS((double FromS, double ToS) transition, int points) =>
        TemporalPatterns.Shares(points).Select(share => double.Lerp(transition.FromS, transition.ToS, share));
}
