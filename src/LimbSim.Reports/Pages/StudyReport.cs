namespace LimbSim.Reports;

/// <summary>The report of a study, as a page and as Markdown for a repository.</summary>
internal static class StudyReport
{
    public static void Save(string folder, StudyOutcome outcome, FactorImportance?[] importances)
    {
        Study study = outcome.Study;
        var document = new Document($"The study {study.Name}");
        document.Finding(Finding(outcome));

        // Unlike the noise or the limb, these are the analyst's to choose, so they are part of the answer.
        foreach (
            FactorAxis axis in outcome.Axes.Where(axis =>
                study.Factors[axis.Factor] is { IsSampled: false } factor
                && factor.Key.StartsWith("analysis.", StringComparison.Ordinal)
            )
        )
        {
            IEnumerable<string> means = axis.Names.Select(
                (name, level) => Invariant($"{name}, {outcome.Mean(0, (axis.Factor, level)).Mean:G3}")
            );
            document.Finding(
                $"For each {study.Factors[axis.Factor].Key}, the mean of {study.Methods[0]} is: {string.Join("; ", means)}."
            );
        }

        if (study.Factors.Length > 0)
        {
            document.Add("", StudyExhibits.Curves(outcome));
        }

        document
            .Heading("Ranking")
            .Add(Ranking(outcome))
            .Text(
                "Methods see the same data, so each difference is taken run by run. A failed run counts as missing the bar, and is left out of the means."
            );
        if (study.Factors.Length > 0)
        {
            document.Heading("Where each method misses the bar").Add(BreakingPoints(outcome));
        }

        if (importances.Any(importance => importance is not null))
        {
            document.Heading("Which factors matter").Add("", StudyExhibits.Importance(outcome, importances));
        }

        if (StudyExhibits.Workspace(outcome).Concat(StudyExhibits.Maps(outcome)).ToArray() is [_, ..] maps)
        {
            document.Heading("Maps").Add("", maps);
        }

        if (outcome.FailureCount > 0)
        {
            document
                .Heading("Runs that failed")
                .Add(
                    new Table(
                        ["Reason, by one example", "Method", "Runs"],
                        [
                            .. outcome.Reasons.Select(reason =>
                                new[] { reason.Value.Example, reason.Key.Method, Invariant($"{reason.Value.Count}") }
                            ),
                        ]
                    )
                    {
                        IsProse = true,
                    }
                );
        }

        document.Heading("Methods").Text(Methods(outcome)).Save(folder);
    }

    public static Table Ranking(StudyOutcome outcome) =>
        new(
            [
                "Method",
                outcome.Metric.Title,
                "Difference from the best",
                Invariant($"Runs at the bar of {outcome.Bar}, %"),
                "Failed",
            ],
            [
                .. outcome
                    .Ranking()
                    .Select(
                        (standing, place) =>
                            new[]
                            {
                                standing.Method,
                                Text(standing.Mean),
                                place == 0 ? Table.Missing : Text(standing.FromBest),
                                Table.Cell(100 * standing.ShareAtBar, "F0"),
                                Table.Cell(standing.Failures, "F0"),
                            }
                    ),
            ]
        );

    private static string Text(MeanEstimate estimate) =>
        estimate.Count == 0
            ? Table.Missing
            : Invariant($"{estimate.Mean:G3}")
                + (estimate.Count > 1 ? Invariant($" ({estimate.Low:G3} to {estimate.High:G3})") : "");

    private static string Finding(StudyOutcome outcome)
    {
        Standing[] ranking = outcome.Ranking();
        Standing best = ranking[0];
        if (best.Mean.Count == 0)
        {
            return $"No run gave a {outcome.Metric.Key}. {(outcome.FailureCount > 0 ? "The reasons are below." : "Choose another metric.")}";
        }

        string lead = ranking is [_, { FromBest: { Count: > 0 } gap } second, ..]
            ? gap.Low * gap.High > 0
                ? Invariant($" It is ahead of {second.Method} by {Math.Abs(gap.Mean):G2}.")
                : $" It cannot be told from {second.Method}."
            : "";
        return Invariant(
                $"Over {Wording.Count(outcome.Study.RunCount, "simulation")}, {best.Method}{(ranking.Length > 1 ? " does best: it" : "")} has a mean {outcome.Metric.Key} of {best.Mean.Mean:G3}, and meets the bar of {outcome.Bar} in {100 * best.ShareAtBar:F0}% of them.{lead}"
            ) + (outcome.FailureCount > 0 ? $" {Wording.Count(outcome.FailureCount, "row")} failed." : "");
    }

    private static Table BreakingPoints(StudyOutcome outcome) =>
        new(
            [Invariant($"The mean is worse than {outcome.Bar}"), .. outcome.Study.Methods],
            [
                .. outcome
                    .BreakingPoints()
                    .GroupBy(point => point.Key)
                    .Select(points => points.Select(point => point.Where).Prepend(points.Key).ToArray()),
            ]
        )
        {
            IsProse = true,
        };

    private static string Methods(StudyOutcome outcome)
    {
        Study study = outcome.Study;
        int replicates = study.Settings.Replicates;
        string design = study.Factors.Any(factor => factor.IsSampled)
            ? Invariant($"a Latin hypercube of {study.Settings.Samples} points")
            : "a grid";
        string changes =
            study.Base.Settings.Count > 0
                ? ", with "
                    + string.Join(
                        ", ",
                        study.Base.Settings.Select(setting => $"{setting.Key} = {TomlValue.Write(setting.Value)}")
                    )
                : "";
        return Invariant(
                $"LimbSim {Manifest.Version} ran {Wording.Count(study.CellCount, "cell")} on {design}, each with {Wording.Count(replicates, "replicate")} from seed {study.FirstSeed}. The scenario was {study.Base.Name}{changes}. "
            )
            + (
                replicates > 1
                    ? "Cells share seeds, so intervals are Student's, at 95%, over the replicates' means."
                    : "Intervals are Student's, at 95%, over cells. With one replicate they leave out the luck of its seed."
            );
    }
}
