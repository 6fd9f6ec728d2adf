namespace LimbSim.Validation;

/// <summary>A number by which a study's rows are judged.</summary>
/// <param name="Key">Its name in a study file.</param>
/// <param name="DefaultBar">The level that counts as good enough, unless the study sets one.</param>
/// <param name="ScoreKey">The score's number that it is made from, if that has another key.</param>
internal sealed record Metric(string Key, double DefaultBar, string? ScoreKey = null)
{
    private readonly int scoreIndex = ScoreJson.IndexOf(ScoreKey ?? Key);

    public static Metric WeightAngle { get; } = new("weight_angle_deg", 10) { HigherIsBetter = false };

    public static Metric GateR2 { get; } = new("gate_r2", 0.8);

    public static Metric RankCorrect { get; } =
        new("rank_correct", 0.9, ScoreKey: "rank_error") { FromScore = OneIfZero };

    public static IReadOnlyList<Metric> All { get; } =
    [
        WeightAngle,
        new("weight_cosine", 0.98),
        new("weight_cosine_min", 0.95),
        new("drive_r2", 0.8),
        GateR2,
        RankCorrect,
        new("fwhm_error_ms", 15) { HigherIsBetter = false, FromScore = Math.Abs },
        new("burst_precision", 0.9),
        new("burst_recall", 0.9),
        new("pattern_angle_deg", 25) { HigherIsBetter = false },
        new("burst_order", 0.9),
        new("recovery", 0.9),
        new("pattern_cosine", 0.95),
        new("temporal_cosine", 0.95),
        new("torque_angle_deg", 15) { HigherIsBetter = false },
        new("held_out_r2", 0.5),
        new("held_out_best", 0.9, ScoreKey: "held_out_lead") { FromScore = OneIfPositive },
    ];

    public bool HigherIsBetter { get; private init; } = true;

    private Func<double, double> FromScore { get; init; } = number => number;

    /// <summary><paramref name="settingKey"/> is the study's key that named it, for a refusal.</summary>
    public static Metric Find(string key, string settingKey = "metric")
    {
        if (All.FirstOrDefault(metric => metric.Key == key) is { } found)
        {
            return found;
        }

        string known = Wording.List(All.Select(metric => metric.Key), "or");
        throw InputException.ForKey(
            settingKey,
            $"names {Wording.Quote(key)}, which is no score that a study can be judged by. Use {known}."
        );
    }

    /// <summary>A value of NaN never passes.</summary>
    public bool Passes(double value, double bar) => HigherIsBetter ? value >= bar : value <= bar;

    /// <summary>Its value, given a score's <see cref="ScoreJson.Numbers"/>; NaN if there is none.</summary>
    public double In(double[] scoreNumbers)
    {
        double number = scoreNumbers[scoreIndex];
        return double.IsNaN(number) ? double.NaN : FromScore(number);
    }

    private static double OneIfZero(double error) => error == 0 ? 1 : 0;

    private static double OneIfPositive(double lead) => lead > 0 ? 1 : 0;
}
