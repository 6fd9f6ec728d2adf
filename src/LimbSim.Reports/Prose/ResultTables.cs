namespace LimbSim.Reports;

/// <summary>The short tables that sum up a result.</summary>
internal static class ResultTables
{
    private static readonly (string Label, Func<Score, string> Cell)[] ScoreRows =
    [
        ("Synergies found / true", score => Invariant($"{score.RankFound} / {score.RankTrue}")),
        ("Recovery (0 chance, 1 truth)", score => Table.Cell(score.Recovery, "F2")),
        ("Missed", score => score.Missed.Count > 0 ? Wording.List(score.Missed) : Table.Missing),
        ("Spurious", score => score.Spurious.Count > 0 ? Wording.List(score.Spurious) : Table.Missing),
        ("Pattern cosine (chance)", score => Beside(score.PatternCosine, score.PatternChanceCosine, "F3")),
        ("Pattern subspace angle, degrees", score => Table.Cell(score.PatternAngleDeg, "F1")),
        ("Order of bursts, -1 to 1", score => Table.Cell(score.BurstOrder, "F2")),
        ("Burst time error, % of movement", score => Table.Cell(score.BurstTimeErrorPercent, "F1")),
        ("Weight cosine (chance)", score => Beside(score.WeightCosine, score.ChanceCosine, "F3")),
        ("Weight angle, degrees", score => Table.Cell(score.WeightAngleDeg, "F1")),
        ("Subspace angle, degrees", score => Table.Cell(score.PrincipalAnglesDeg?.Max(), "F1")),
        ("Temporal modules (true)", score => Beside(score.TemporalRankFound, score.TemporalRankTrue, "F0")),
        ("Their cosine (chance)", score => Beside(score.TemporalCosine, score.TemporalChanceCosine, "F3")),
        ("Torque angle, degrees (chance 90)", score => Table.Cell(score.TorqueAngleDeg, "F1")),
        ("Held-out R²", score => Table.Cell(score.HeldOutR2, "F3")),
        ("Drive r² (linear ceiling)", score => Beside(score.DriveR2, score.DriveCeilingR2, "F3")),
        ("Gate r² (linear ceiling)", score => Beside(score.GateR2, score.GateCeilingR2, "F3")),
        ("Burst width, ms (true)", score => Beside(score.FwhmFoundMs, score.FwhmTrueMs, "F0")),
        ("Burst precision", score => Table.Cell(score.BurstPrecision, "F2")),
        ("Burst recall", score => Table.Cell(score.BurstRecall, "F2")),
    ];

    /// <summary>A column for each score; a row with nothing in it is left out.</summary>
    public static Table Scores(IReadOnlyList<(string Name, Score Score)> scores)
    {
        var rows = new List<string[]>();
        foreach ((string label, Func<Score, string> cellOf) in ScoreRows)
        {
            string[] cells = [.. scores.Select(each => cellOf(each.Score))];
            if (cells.Any(cell => cell != Table.Missing))
            {
                rows.Add([label, .. cells]);
            }
        }

        return new(["Score", .. scores.Select(each => each.Name)], rows);
    }

    public static Table Scores(Experiment experiment)
    {
        Table scores = Scores([
            .. experiment.Estimates.Select(estimate => (estimate.Analysis.Method.Name, estimate.Score)),
        ]);
        IEnumerable<string> verdicts = experiment.Estimates.Select(estimate =>
            SettingKeys.NameOf(estimate.Analysis.Bursts.Verdict)
        );
        return scores with { Rows = [.. RankRows(experiment), .. scores.Rows.Skip(1), ["Burst verdict", .. verdicts]] };
    }

    public static Table Pairs(Score score) =>
        new(
            ["True synergy", "Estimate", "Cosine", "Angle, degrees", "Drive r² (ceiling)", "Gate r² (ceiling)"],
            [.. score.Pairs.Select(RowOf)]
        );

    public static Table Analysis(AnalysisResult result)
    {
        FitQuality fit = result.Extraction.Fit;
        BurstTiming bursts = result.Bursts;
        string dataKind = result.Envelopes.Choice is { } choice ? $" ({choice})" : "";
        string interval = bursts.IntervalMs is var (low, high) ? Invariant($" ({low:F0}–{high:F0})") : "";
        List<string[]> rows = [];
        rows.Add(["Recipe", result.Plan.Recipe.Name + dataKind]);
        rows.Add(["Synergies", Invariant($"{fit.Rank} ({result.RankChoice.Rule?.Name ?? "given"})")]);
        if (result.Extras.Ranks is { } ranks)
        {
            rows.Add(["By the auto rule (its range)", RankText.Brief(ranks.Auto)]);
        }

        if (result.Extras.Stability.Any(synergy => synergy.Trust != Trust.Untested))
        {
            rows.Add(["Synergies to trust", StabilityText.Count(result.Extras.Stability)]);
        }

        rows.Add(["R² about each muscle's mean", Table.Cell(fit.R2, "F3")]);
        rows.Add(["R² about the grand mean", Table.Cell(fit.R2GrandMean, "F3")]);
        rows.Add(["VAF, uncentred", Table.Cell(fit.Vaf, "F3")]);
        rows.AddRange(ModelRows(result));
        rows.Add(["Burst width, ms (95% interval)", Table.Cell(bursts.FwhmMs, "F0") + interval]);
        rows.Add(["Burst verdict", SettingKeys.NameOf(bursts.Verdict)]);
        rows.Add(["Its reason", SettingKeys.NameOf(bursts.Reason)]);
        rows.Add(["Could the record show bursts?", bursts.CouldShowBursts ? "yes" : "no"]);
        if (result.Fingerprint is { } fingerprint)
        {
            rows.Add(["Unshared variance", Table.Cell(fingerprint.UnsharedVariance, "F2")]);
            rows.Add(["Its memory at 100 ms", Table.Cell(fingerprint.Memory, "F2")]);
            rows.Add(["Floor", Table.Cell(fingerprint.Floor, "F3")]);
        }

        return new(["Result", result.Method.Name], rows);
    }

    public static Table Dataset(Dataset dataset)
    {
        SimulationSettings settings = dataset.Settings;
        SynergySet truth = dataset.Truth;
        List<string[]> rows = [];
        rows.Add(["Channels", Table.Cell(dataset.Recording.Channels.Count, "F0")]);
        rows.Add(["Record", Invariant($"{settings.DurationS:G6} s at {settings.RateHz} Hz")]);
        rows.Add(["Drives", Table.Cell(truth.Rank, "F0")]);
        rows.Add(["Bursts", Table.Cell(truth.Bursts?.Count, "F0")]);
        rows.Add(["Median realised width, ms", Table.Cell(truth.MedianFwhmMs, "F0")]);
        return new(["Dataset", SettingKeys.NameOf(settings.Mode) + " mode"], rows);
    }

    private static IEnumerable<string[]> ModelRows(AnalysisResult result)
    {
        if (result.Synergies.Modules is { } modules)
        {
            yield return ["VAF about the mean trial", Table.Cell(result.Extraction.VafAboutMeanTrial, "F3")];
            yield return ["Temporal modules", Table.Cell(modules.Count, "F0")];
        }

        if (result.HeldOutR2 is { } heldOutR2)
        {
            yield return ["Held-out R²", Table.Cell(heldOutR2, "F3")];
        }
    }

    /// <summary>
    /// A rank that was given is no finding, so it is called given, and set beside what auto would have found.
    /// </summary>
    private static IEnumerable<string[]> RankRows(Experiment experiment)
    {
        IReadOnlyList<ScoredEstimate> estimates = experiment.Estimates;
        bool wasGiven = estimates[0].Analysis.RankChoice.Rule is null;
        IEnumerable<string> counts = estimates.Select(estimate =>
            Invariant($"{estimate.Score.RankFound} / {estimate.Score.RankTrue}")
        );
        yield return [wasGiven ? "Synergies given / true" : "Synergies found / true", .. counts];

        RankChoice?[] autos = [.. estimates.Select(estimate => estimate.Analysis.Extras.Ranks?.Auto)];
        if (autos.Any(auto => auto is not null))
        {
            yield return
            [
                "By the auto rule (its range)",
                .. autos.Select(auto => auto is null ? Table.Missing : RankText.Brief(auto)),
            ];
        }
    }

    private static string[] RowOf(SynergyPair pair)
    {
        string drive = Beside(pair.DriveR2, pair.DriveCeilingR2, "F3");
        string gate = Beside(pair.GateR2, pair.GateCeilingR2, "F3");
        return
        [
            pair.TrueName,
            pair.FoundName,
            Table.Cell(pair.WeightCosine, "F3"),
            Table.Cell(pair.WeightAngleDeg, "F1"),
            drive,
            gate,
        ];
    }

    private static string Beside(double? value, double? yardstick, string format) =>
        Table.Cell(value, format) + (value is null || yardstick is null ? "" : $" ({Table.Cell(yardstick, format)})");
}
