namespace LimbSim.Reports;

/// <summary>Words every rule's count of synergies, and draws the cusp's curves and the drives task by task.</summary>
internal static class CheungFinding
{
    private const int PointsInTrial = 50;
    private const int MostTasks = 9;

    public static RecipeFinding Of(RankCensus census, AnalysisResult result)
    {
        RankChoice[] choices = [.. census.Counts.Select(count => count.Choice)];
        int least = choices.Min(choice => choice.Rank);
        int most = choices.Max(choice => choice.Rank);
        string finding =
            Invariant($"The rules claim from {least} to {most} synergies in {result.Envelopes.MuscleCount} muscles. ")
            + "A low number with a good fit does not show that the nervous system groups the muscles: "
            + "a limb's mechanics alone give one, as the scenario no-synergies shows.";
        var table = new Table(["Rule", "Synergies", "R² about each muscle's mean"], [.. census.Counts.Select(Row)]);
        IEnumerable<Exhibit> cusps = choices.Where(choice => choice.HeldOutR2.Count > 0).Select(Cusp);
        return new("How many synergies each rule claims", [finding], [table], [.. cusps, ByTask(result)]);
    }

    public static Exhibit Cusp(RankChoice choice)
    {
        double[] ranks = Curve.Steps(choice.HeldOutR2.Count, 1);
        var real = new Curve("EMG", ranks, [.. choice.HeldOutR2.Select(r2 => r2.Real)]) { Role = CurveRole.Estimate };
        var shuffled = new Curve("Shuffled", ranks, [.. choice.HeldOutR2.Select(r2 => r2.Chance)])
        {
            Role = CurveRole.Reference,
            Index = 1,
        };
        string caption = Invariant(
            $"R² on held-out trials, for the EMG and for it shuffled. The cusp, at {choice.Rank}, "
                + $"is where the first curve's slope falls below 75% of the second's."
        );
        var panel = new Panel("", "Synergies (count)", "Held-out R² about each muscle's mean", real, shuffled);
        return new("cusp", caption, panel);
    }

    /// <summary>The paper's Fig. 4, as means over trials.</summary>
    public static Panel Drives(string title, IEnumerable<Episode> trials, Recording drives)
    {
        double[] percent = Vectors.Scaled(Curve.Steps(PointsInTrial), 100.0 / (PointsInTrial - 1));
        Curve MeanOf(double[] drive, int synergy) =>
            new(drives.Channels[synergy], percent, TrialMean.Of(drive, trials, PointsInTrial))
            {
                Kind = CurveKind.Line,
                Index = synergy,
            };

        return new(title, "Time in the trial (%)", "Drive (recording's unit)", [.. drives.Rows.Select(MeanOf)]);
    }

    private static string[] Row(RuleCount count) =>
        [count.Rule, Invariant($"{count.Choice.Rank}"), Invariant($"{count.Fit.R2:F3}")];

    private static Exhibit ByTask(AnalysisResult result)
    {
        IEnumerable<IGrouping<string, Episode>> tasks = result.Envelopes.Episodes.GroupBy(trial => trial.Task);
        Panel[] panels = [.. tasks.Take(MostTasks).Select(task => Drives(task.Key, task, result.Synergies.Drives!))];
        const string caption = "Each synergy's drive in each task, as a mean over trials.";
        return new("task-drives", caption, panels) { PanelHeight = 230 };
    }
}
