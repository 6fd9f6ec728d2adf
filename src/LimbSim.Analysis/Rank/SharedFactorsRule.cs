namespace LimbSim.Analysis;

/// <summary>
/// Our recommended rule. It counts what muscles share, and leaves each free to have anything to itself, however slow or
/// large. docs/rank.md derives it.
/// </summary>
internal static class SharedFactorsRule
{
    public const string Description =
        "the number of factors that the muscles share, by factor analysis "
        + "with each muscle's own variance left free";

    /// <summary>The chance with which the range is meant to hold the true rank.</summary>
    private const double RangeChance = 0.95;

    // The largest of many chance correlations gains two or three times what one set of parameters does.
    private const double LeastFirstGainRatio = 5;

    private const double LeastIndependentSamplesForEachMuscle = 2;

    // Factor analysis needs four channels to test even one factor, and is slow past some dozens.
    private const int LeastTestableChannels = 4;
    private const int MostChannels = 96;

    // Remainders with less memory than this are fast noise.
    private const double MostFastMemory = 0.1;

    // A filter's undershoot stays well within this share of the peaks.
    private const double MostUndershoot = 0.1;

    /// <summary>
    /// How much each of the <see cref="RankSigns"/> adds to a rank's log odds. The benchmark rank-weights fits
    /// them, on the development seeds.
    /// </summary>
    public static IReadOnlyList<double> SignWeights { get; } = [-1.2, 1.5, 0.7, 1.7, 1.9];

    public static int Choose(RankSearch search)
    {
        double[][] rows = [.. search.Envelopes.Data.Rows.Where(row => !Stats.IsFlat(row))];
        if (rows.Length < 2)
        {
            search.Range = (1, 1);
            return 1;
        }

        // A few torques are no muscles: each may well have a source of its own, as two from two controllers do.
        bool areAmplitudes = AreAmplitudes(rows);
        if ((!areAmplitudes && rows.Length < LeastTestableChannels) || rows.Length > MostChannels)
        {
            return CountSources(search);
        }

        MuscleCorrelations? muscles =
            rows[0].Length < MuscleCorrelations.LeastSamples ? null : SampleWeights.Correlate(rows, areAmplitudes);
        if (!(muscles?.IndependentSamples >= LeastIndependentSamplesForEachMuscle * rows.Length))
        {
            return DeferForBrevity(search, rows.Length);
        }

        // Weights that all muscles share correlate them slightly, so the grouping must show without them too.
        return ShowsGrouping(muscles) && ShowsGrouping(new(SampleWeights.Thinned(rows)))
            ? ChooseBySigns(search, new(muscles, search.Job.Cancellation), rows.Length)
            : FindNoGrouping(search);
    }

    public static bool AreAmplitudes(double[][] rows) => rows.All(row => row.Min() >= -MostUndershoot * row.Max());

    /// <summary>The chance of each rank, from 1.</summary>
    public static double[] Chances(double[][] signsByRank, IReadOnlyList<double> weights)
    {
        double[] logOdds = [.. signsByRank.Select(signs => Vectors.Dot(signs, [.. weights]))];
        double[] odds = Array.ConvertAll(Vectors.Shifted(logOdds, -logOdds.Max()), Math.Exp);
        return Vectors.Scaled(odds, 1 / odds.Sum());
    }

    private static bool ShowsGrouping(MuscleCorrelations muscles)
    {
        var none = CommonFactors.None(muscles.Matrix);
        double gain = none.Discrepancy - none.WithOneMore().Discrepancy;
        return gain >= LeastFirstGainRatio * muscles.Series.Length / muscles.IndependentSamples;
    }

    private static int ChooseBySigns(RankSearch search, RankSigns signs, int muscleCount)
    {
        double[] chances = Chances(signs.ByRank(), SignWeights);
        int rank = MiddleRank(chances);
        (int least, int most) = RangeAbout(rank, chances);

        // A model that can fit any correlations cannot show that there is no further synergy.
        bool isUntestable = CommonFactors.DegreesOfFreedom(muscleCount, rank) <= 0;
        if (isUntestable && CountByTime(search) is { } counted && counted >= rank && counted < muscleCount)
        {
            search.Range = (least, Math.Max(most, counted));
            return counted;
        }

        search.Range = (least, isUntestable ? Math.Min(muscleCount - 1, Math.Max(most, rank + 1)) : most);
        return rank;
    }

    /// <summary>The median. Where two ranks are about as likely, it is steadier than the likeliest.</summary>
    private static int MiddleRank(double[] chances) =>
        Enumerable.Range(1, chances.Length).First(rank => chances[..rank].Sum() >= 0.5);

    /// <summary>It grows from the chosen rank, to the likelier side each time.</summary>
    private static (int Least, int Most) RangeAbout(int rank, double[] chances)
    {
        int least = rank;
        int most = rank;
        while (chances[(least - 1)..most].Sum() < RangeChance)
        {
            bool growsDown = most == chances.Length || (least > 1 && chances[least - 2] > chances[most]);
            (least, most) = growsDown ? (least - 1, most) : (least, most + 1);
        }

        return (least, most);
    }

    /// <summary>
    /// Where all that muscles have to themselves is fast, persistence can count past factor analysis's limit.
    /// </summary>
    private static int? CountByTime(RankSearch search)
    {
        bool isOwnActivityFast = Fingerprinter.OfEnvelopes(search.Envelopes.Data)?.Memory < MostFastMemory;
        return isOwnActivityFast ? PersistenceRule.Count(search.Envelopes).Rank : null;
    }

    private static int FindNoGrouping(RankSearch search)
    {
        search.Range = (0, 0);
        search.Warnings.Add(
            "The channels show no grouping: they are no more correlated than by chance. "
                + "One component was fitted so that there is something to look at, and it is no synergy. "
                + "Check that the channels hold EMG; a longer record may show weak grouping."
        );
        return 1;
    }

    private static int CountSources(RankSearch search)
    {
        RankChoice choice = RankRule.Persistence.Choose(search);
        search.Substitute = choice.Rule;
        search.Range = (choice.Rank, choice.Rank);
        return choice.Rank;
    }

    private static int DeferForBrevity(RankSearch search, int muscleCount)
    {
        int counted = search.DeferToFit("shared-factors", "the record holds too few independent samples");
        int rank = Math.Min(counted, muscleCount - 1);
        search.Range = (Math.Max(1, rank - 1), Math.Min(muscleCount - 1, rank + 1));
        return rank;
    }
}
