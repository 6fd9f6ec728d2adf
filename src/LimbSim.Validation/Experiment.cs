using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>A scenario simulated, analysed blind by each of its methods, and scored.</summary>
public sealed class Experiment
{
    private Experiment(Scenario scenario, Dataset dataset, ScoredEstimate[] estimates, double simulateSeconds)
    {
        Scenario = scenario;
        Dataset = dataset;
        Estimates = estimates;
        SimulateSeconds = simulateSeconds;
    }

    /// <summary>What was run.</summary>
    public Scenario Scenario { get; }

    /// <summary>The recording and its truth.</summary>
    public Dataset Dataset { get; }

    /// <summary>Each method's result and score, in the order in which the methods were given.</summary>
    public IReadOnlyList<ScoredEstimate> Estimates { get; }

    internal double SimulateSeconds { get; }

    internal AnalysisResult[] Results => [.. Estimates.Select(estimate => estimate.Analysis)];

    internal string[] Warnings => [.. Dataset.Warnings.Concat(Estimates.SelectMany(each => each.Warnings)).Distinct()];

    /// <summary>Simulates, analyses and scores.</summary>
    /// <exception cref="InputException">A setting cannot be used.</exception>
    /// <exception cref="RunFailedException">The arm diverged.</exception>
    public static Experiment Run(Scenario scenario, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Run(scenario, scenario.Plan(), Job.InScope(cancellationToken));
    }

    /// <summary>
    /// Simulates, analyses with <paramref name="methods"/> in place of those that the scenario names, and scores. The
    /// methods may be your own, and keep their own settings and seeds.
    /// </summary>
    /// <exception cref="ArgumentException">There is no method, or a name is repeated or unfit for a file.</exception>
    /// <exception cref="InputException">A setting cannot be used.</exception>
    /// <exception cref="RunFailedException">The arm diverged.</exception>
    public static Experiment RunWith(
        IReadOnlyList<IExtractionMethod> methods,
        Scenario scenario,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Run(scenario, scenario.Plan().WithMethods(methods), Job.InScope(cancellationToken));
    }

    /// <summary>One of many runs: it reports no progress of its own, and skips what no score needs.</summary>
    internal static Experiment ForScores(Scenario scenario, Job job) =>
        Run(scenario, scenario.Plan() with { Depth = AnalysisDepth.Scores }, job.Silent());

    internal static Experiment Run(Scenario scenario, AnalysisPlan plan, Job job)
    {
        var watch = Stopwatch.StartNew();
        Dataset dataset = Simulator.Run(scenario, job);
        double simulateS = watch.Elapsed.TotalSeconds;
        CheckNotSilent(dataset.Recording, scenario);
        AnalysisResult[] results = Analyzer.Run([dataset.Recording], plan, job);
        ScoredEstimate[] scored = job.Map("Scoring", results.Length, i => new ScoredEstimate(
            results[i],
            dataset.Truth
        ));
        return new(scenario, dataset, scored, simulateS);
    }

    /// <inheritdoc cref="Analyzer.Deepen"/>
    internal Experiment Deepened(AnalysisDepth depth, Job job) =>
        new(Scenario, Dataset, [.. Estimates.Select(estimate => estimate.Deepened(depth, job))], SimulateSeconds);

    private static void CheckNotSilent(Recording recording, Scenario scenario)
    {
        if (recording.Rows.All(row => Stats.IsFlat(row)))
        {
            throw InputException.ForKey(
                "duration_s",
                $"of {scenario.DurationS} gave a silent recording: no pulse fitted into it, or none passed "
                    + $"muscles.threshold. Lengthen it, or lower pulses.fwhm_ms, pulses.mean_pause_s or the threshold."
            );
        }
    }
}
