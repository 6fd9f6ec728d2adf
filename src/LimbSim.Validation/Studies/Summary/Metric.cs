namespace LimbSim.Validation;

/// <summary>A number by which a study's rows are judged.</summary>
/// <param name="Key">Its name in a study file.</param>
/// <param name="Title">Its name and unit on an axis.</param>
/// <param name="DefaultBar">The level that counts as good enough, unless the study sets one.</param>
/// <param name="HigherIsBetter">Which way is good.</param>
/// <param name="Of">Its value, given a score's numbers by key; NaN if there is none.</param>
internal sealed record Metric(
    string Key,
    string Title,
    double DefaultBar,
    bool HigherIsBetter,
    Func<Func<string, double>, double> Of
)
{
    public static readonly Metric Angle = Plain(
            "weight_angle_deg",
            "Angle to the true weights (°)",
            10,
            higherIsBetter: false
        ),
        GateR2 = Plain("gate_r2", "Gate r² (0–1)", 0.8);
    public static readonly Metric RankCorrect = new(
        "rank_correct",
        "Share with the true rank (0–1)",
        0.9,
        true,
        number =>
            double.IsNaN(number("rank_error")) ? double.NaN
            : number("rank_error") == 0 ? 1
            : 0
    );

    public static IReadOnlyList<Metric> All { get; } =
    [
        Angle,
        Plain("weight_cosine", "Weight cosine (0–1)", 0.98),
        Plain("weight_cosine_min", "Worst weight cosine (0–1)", 0.95),
        Plain("drive_r2", "Drive r² (0–1)", 0.8),
        GateR2,
        RankCorrect,
        new("fwhm_error_ms", "Error in burst width (ms)", 15, false, number => Math.Abs(number("fwhm_error_ms"))),
        Plain("burst_precision", "Burst precision (0–1)", 0.9),
        Plain("burst_recall", "Burst recall (0–1)", 0.9),
        Plain("pattern_angle_deg", "Angle to the true patterns (°)", 25, higherIsBetter: false),
        Plain("burst_order", "Order of the bursts (−1 to 1)", 0.9),
    ];

    public static void Check(string? key)
    {
        if (key is not null && All.All(metric => metric.Key != key))
        {
            throw InputException.ForKey(
                "metric",
                $"is {Wording.Quote(key)}, which is no score that a study can be judged by. Use {Wording.List(All.Select(metric => metric.Key), "or")}."
            );
        }
    }

    /// <summary>The study's own choice; else the rank if that is what it varies, the gates in torque mode, or the weights.</summary>
    public static Metric For(Study study) =>
        All.FirstOrDefault(metric => metric.Key == study.Settings.Metric)
        ?? (
            study.VariedKeys.Contains("analysis.rank") ? RankCorrect
            : SettingsBinder.Apply(new Scenario(), study.Base.Settings).Mode == SimulationMode.Torque ? GateR2
            : Angle
        );

    public bool Passes(double value, double bar) => HigherIsBetter ? value >= bar : value <= bar;

    public double In(Entry entry) => Of(key => entry.Numbers[ScoreJson.IndexOf(key)]);

    private static Metric Plain(string key, string title, double bar, bool higherIsBetter = true) =>
        new(key, title, bar, higherIsBetter, number => number(key));
}
