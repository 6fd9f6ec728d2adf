namespace LimbSim.Reports;

/// <summary>The short tables that sum up a result.</summary>
internal static class ResultTables
{
    private static readonly (string Label, Func<Score, string> Cell)[] ScoreRows =
    [
        ("Synergies found / true", score => Invariant($"{score.RankFound} / {score.RankTrue}")),
        ("Missed", score => score.Missed.Count > 0 ? Wording.List(score.Missed) : Table.Missing),
        ("Spurious", score => score.Spurious.Count > 0 ? Wording.List(score.Spurious) : Table.Missing),
        ("Pattern cosine", score => Table.Cell(score.PatternCosine, "F3")),
        ("Pattern subspace angle, degrees", score => Table.Cell(score.PatternAngleDeg, "F1")),
        ("Order of bursts, -1 to 1", score => Table.Cell(score.BurstOrder, "F2")),
        ("Burst time error, % of movement", score => Table.Cell(score.BurstTimeErrorPercent, "F1")),
        ("Weight cosine (chance)", score => Beside(score.WeightCosine, score.ChanceCosine, "F3")),
        ("Weight angle, degrees", score => Table.Cell(score.WeightAngleDeg, "F1")),
        ("Subspace angle, degrees", score => Table.Cell(score.PrincipalAnglesDeg?.Max(), "F1")),
        ("Drive r² (linear ceiling)", score => Beside(score.DriveR2, score.DriveCeilingR2, "F3")),
        ("Gate r² (linear ceiling)", score => Beside(score.GateR2, score.GateCeilingR2, "F3")),
        ("Burst width, ms (true)", score => Beside(score.FwhmFoundMs, score.FwhmTrueMs, "F0")),
        ("Burst precision", score => Table.Cell(score.BurstPrecision, "F2")),
        ("Burst recall", score => Table.Cell(score.BurstRecall, "F2")),
    ];

    /// <summary>A column for each score; a row with nothing in it is left out.</summary>
    public static Table Scores(IReadOnlyList<(string Name, Score Score)> scores) =>
        new(
            ["Score", .. scores.Select(each => each.Name)],
            [
                .. ScoreRows
                    .Select(row => scores.Select(each => row.Cell(each.Score)).Prepend(row.Label).ToArray())
                    .Where(cells => cells[1..].Any(cell => cell != Table.Missing)),
            ]
        );

    public static Table Scores(Experiment experiment)
    {
        Table scores = Scores([
            .. experiment.Estimates.Select(estimate => (estimate.Analysis.Method.Name, estimate.Score)),
        ]);
        return scores with
        {
            Rows =
            [
                .. scores.Rows,
                [
                    "Burst verdict",
                    .. experiment.Estimates.Select(estimate => SettingKeys.NameOf(estimate.Analysis.Bursts.Verdict)),
                ],
            ],
        };
    }

    public static Table Pairs(Score score) =>
        new(
            ["True synergy", "Estimate", "Cosine", "Angle, degrees", "Drive r² (ceiling)", "Gate r² (ceiling)"],
            [
                .. score.Pairs.Select(pair =>
                    new[]
                    {
                        pair.TrueName,
                        pair.FoundName,
                        Table.Cell(pair.WeightCosine, "F3"),
                        Table.Cell(pair.WeightAngleDeg, "F1"),
                        Beside(pair.DriveR2, pair.DriveCeilingR2, "F3"),
                        Beside(pair.GateR2, pair.GateCeilingR2, "F3"),
                    }
                ),
            ]
        );

    public static Table Analysis(AnalysisResult result)
    {
        (FitQuality fit, BurstTiming bursts) = (result.Extraction.Fit, result.Bursts);
        return new(
            ["Result", result.Method.Name],
            [
                ["Recipe", result.Plan.Recipe.Name + (result.Envelopes.Choice is { } choice ? $" ({choice})" : "")],
                ["Synergies", Invariant($"{fit.Rank} ({result.RankChoice.Rule?.Name ?? "given"})")],
                ["R² about each muscle's mean", Table.Cell(fit.R2, "F3")],
                ["R² about the grand mean", Table.Cell(fit.R2GrandMean, "F3")],
                ["VAF, uncentred", Table.Cell(fit.Vaf, "F3")],
                [
                    "Burst width, ms (95% interval)",
                    Table.Cell(bursts.FwhmMs, "F0")
                        + (bursts.IntervalMs is var (low, high) ? Invariant($" ({low:F0}–{high:F0})") : ""),
                ],
                ["Burst verdict", SettingKeys.NameOf(bursts.Verdict)],
            ]
        );
    }

    public static Table Dataset(Dataset dataset) =>
        new(
            ["Dataset", SettingKeys.NameOf(dataset.Settings.Mode) + " mode"],
            [
                ["Channels", Table.Cell(dataset.Recording.Channels.Count, "F0")],
                ["Record", Invariant($"{dataset.Settings.DurationS:G6} s at {dataset.Settings.RateHz} Hz")],
                ["Drives", Table.Cell(dataset.Truth.Rank, "F0")],
                ["Bursts", Table.Cell(dataset.Truth.Bursts?.Count, "F0")],
                ["Median realised width, ms", Table.Cell(dataset.Truth.MedianFwhmMs, "F0")],
            ]
        );

    private static string Beside(double? value, double? yardstick, string format) =>
        Table.Cell(value, format) + (value is null || yardstick is null ? "" : $" ({Table.Cell(yardstick, format)})");
}
