using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>What the cheung recipe adds to a result: every rule's count of synergies, the cusp's curves, and the drives task by task.</summary>
internal static class CheungFinding
{
    private const int Points = 50,
        MostTasks = 9;

    public static RecipeFinding? Of(AnalysisResult result, Job job)
    {
        (RankChoice Choice, FitQuality Fit)[] counts = EveryRule(
            result.Method,
            result.Envelopes,
            result.Plan.Seed,
            job
        );
        (string Name, RankChoice Choice, FitQuality Fit)[] named =
        [
            .. RuleNames.Zip(counts, (name, count) => (name, count.Choice, count.Fit)),
        ];
        return new(
            "How many synergies each rule claims",
            [
                Invariant(
                    $"The rules claim from {counts.Min(count => count.Choice.Rank)} to {counts.Max(count => count.Choice.Rank)} synergies in {result.Envelopes.MuscleCount} muscles. "
                )
                    + "A low number with a good fit does not show that the nervous system groups the muscles: a limb's mechanics alone give one, as the scenario no-synergies shows.",
            ],
            [
                .. counts.Select(count => count.Choice).Where(choice => choice.HeldOutR2.Count > 0).Select(Cusp),
                ByTask(result),
            ],
            new()
            {
                ["rank_by_rule"] = Json.Object(
                    named.Select(each =>
                        (
                            each.Name,
                            (JsonNode?)new JsonObject { ["rank"] = each.Choice.Rank, ["r2"] = Json.Number(each.Fit.R2) }
                        )
                    )
                ),
            }
        )
        {
            Tables =
            [
                new(
                    ["Rule", "Synergies", "R² about each muscle's mean"],
                    [
                        .. named.Select(each =>
                            new[] { each.Name, Invariant($"{each.Choice.Rank}"), Invariant($"{each.Fit.R2:F3}") }
                        ),
                    ]
                ),
            ],
        };
    }

    /// <summary>Every rule once; auto is one of the others.</summary>
    public static string[] RuleNames => [.. RankRule.Catalogue.Names.Skip(1)];

    public static (RankChoice Choice, FitQuality Fit)[] EveryRule(
        IExtractionMethod method,
        Envelopes envelopes,
        long seed,
        Job job
    )
    {
        var fits = new RankSearch(method, envelopes, seed, job);
        return
        [
            .. RuleNames
                .Select(name => RankRule.Catalogue.Find(name, "rank").Choose(fits.Afresh()))
                .Select(choice => (choice, fits.UpTo(choice.Rank)[^1])),
        ];
    }

    public static Exhibit Cusp(RankChoice choice)
    {
        double[] ranks = Curve.Steps(choice.HeldOutR2.Count, 1);
        return new(
            "cusp",
            Invariant(
                $"R² on held-out trials, for the EMG and for it shuffled. The cusp, at {choice.Rank}, is where the first curve's slope falls below 75% of the second's."
            ),
            new Panel(
                "",
                "Synergies (count)",
                "Held-out R² about each muscle's mean",
                new Curve("EMG", ranks, [.. choice.HeldOutR2.Select(r2 => r2.Real)]) { Role = CurveRole.Estimate },
                new Curve("Shuffled", ranks, [.. choice.HeldOutR2.Select(r2 => r2.Chance)])
                {
                    Role = CurveRole.Reference,
                    Index = 1,
                }
            )
        );
    }

    /// <summary>The paper's Fig. 4, as means over trials.</summary>
    public static Panel Drives(string title, IEnumerable<Episode> trials, Recording drives) =>
        new(
            title,
            "Time in the trial (%)",
            "Drive (recording's unit)",
            [
                .. drives.Rows.Select(
                    (drive, k) =>
                        new Curve(
                            drives.Channels[k],
                            Vectors.Scaled(Curve.Steps(Points), 100.0 / (Points - 1)),
                            [
                                .. Curve
                                    .Steps(Points)
                                    .Select(point =>
                                        trials.Average(trial =>
                                            Interpolation.At(
                                                drive.AsSpan(trial.Samples),
                                                point * (trial.Count - 1) / (Points - 1)
                                            )
                                        )
                                    ),
                            ]
                        )
                        {
                            Kind = CurveKind.Line,
                            Index = k,
                        }
                ),
            ]
        );

    private static Exhibit ByTask(AnalysisResult result) =>
        new(
            "task-drives",
            "Each synergy's drive in each task, as a mean over trials.",
            [
                .. result
                    .Envelopes.Episodes.GroupBy(trial => trial.Task)
                    .Take(MostTasks)
                    .Select(task => Drives(task.Key, task, result.Synergies.Drives!)),
            ]
        )
        {
            PanelHeight = 230,
        };
}
