using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>A scenario simulated, analysed blind by each of its methods, and scored.</summary>
public sealed class Experiment
{
    private Experiment(Scenario scenario, Dataset dataset, ScoredEstimate[] estimates) =>
        (Scenario, Dataset, Estimates) = (scenario, dataset, estimates);

    /// <summary>What was run.</summary>
    public Scenario Scenario { get; }

    /// <summary>The recording and its truth.</summary>
    public Dataset Dataset { get; }

    /// <summary>Each method's result and score, in the scenario's order.</summary>
    public IReadOnlyList<ScoredEstimate> Estimates { get; }

    internal double SimulateSeconds { get; private init; }

    internal string[] Warnings =>
        [
            .. Dataset
                .Warnings.Concat(
                    Estimates.SelectMany(estimate => estimate.Analysis.Warnings.Concat(estimate.Score.Warnings))
                )
                .Distinct(),
        ];

    /// <summary>Simulates, analyses and scores.</summary>
    /// <exception cref="InputException">A setting cannot be used.</exception>
    /// <exception cref="RunFailedException">The arm diverged.</exception>
    public static Experiment Run(Scenario scenario, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Run(scenario, scenario.Plan(), Job.InScope(cancellationToken));
    }

    /// <summary>One of many runs: it reports no progress of its own, and skips what no score needs.</summary>
    internal static Experiment ForScores(Scenario scenario, Job job) =>
        Run(scenario, scenario.Plan() with { IsForScoresOnly = true }, job.Silent());

    internal static Experiment Run(Scenario scenario, AnalysisPlan plan, Job job)
    {
        var watch = Stopwatch.StartNew();
        Dataset dataset = Simulator.Run(scenario, job);
        double simulateS = watch.Elapsed.TotalSeconds;
        if (dataset.Recording.Rows.All(row => Stats.IsFlat(row)))
        {
            throw InputException.ForKey(
                "duration_s",
                $"of {scenario.DurationS} gave a silent recording: no pulse fitted into it, or none passed muscles.threshold. Lengthen it, or lower pulses.fwhm_ms, pulses.mean_pause_s or the threshold."
            );
        }

        AnalysisResult[] results = Analyzer.Run([dataset.Recording], plan, job);
        return new(
            scenario,
            dataset,
            job.Map("Scoring", results.Length, i => new ScoredEstimate(results[i], dataset.Truth))
        )
        {
            SimulateSeconds = simulateS,
        };
    }
}
