using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>A study that has been run to its end in a folder, and how its methods did.</summary>
public sealed class Sweep
{
    private const int MostWarnings = 5;

    private readonly SweepFolder folder;
    private readonly FinishedRuns runs;

    /// <summary>Gathers a folder's runs, or refuses if any is missing. Only a report needs the sensitivity.</summary>
    internal Sweep(SweepFolder folder, int runsDoneNow, bool measuresSensitivity, Job job)
    {
        this.folder = folder;
        runs = folder.AllRuns();
        RunsDoneNow = runsDoneNow;
        Summaries = MetricSummary.OfEach(Design, runs.InOrder(), measuresSensitivity, job);
        Contests = [.. Summaries.Select(summary => RankedChoice.Ranking(summary, measuresSensitivity, job))];
        Standings = [.. Summaries.SelectMany(metric => metric.Scenarios).SelectMany(scenario => scenario.Ranking)];
        Warnings = [.. Summaries[0].Scenarios.SelectMany(WarningsOn).Take(MostWarnings)];
    }

    /// <summary>The simulations that this call did. The rest were in the folder already.</summary>
    public int RunsDoneNow { get; }

    /// <summary>The key of the study's main score, such as <c>weight_angle_deg</c>.</summary>
    public string Metric => Summaries[0].Metric.Key;

    /// <summary>Every method by that score, best first, on the study's first scenario alone.</summary>
    public IReadOnlyList<MethodStanding> Ranking => Summaries[0].Scenarios[0].Ranking;

    /// <summary>For each of the study's scores, and then each of its scenarios, every method, best first.</summary>
    public IReadOnlyList<MethodStanding> Standings { get; }

    /// <summary>The first few reasons for which rows failed. <c>results.csv</c> has each row's own.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal StudyDesign Design => folder.Design;

    /// <summary>One for each metric, the main one first.</summary>
    internal MetricSummary[] Summaries { get; }

    /// <summary>The same as a reader is shown them: with one method, it is the user's choices that are ranked.</summary>
    internal MetricSummary[] Contests { get; }

    internal int FailureCount => Summaries[0].Scenarios.Sum(scenario => scenario.Outcome.FailureCount);

    /// <summary>
    /// Does whichever of a study's runs the folder lacks, and writes <c>results.csv</c>, <c>summary.csv</c>,
    /// <c>timings.csv</c> and <c>settings</c> there. Each run is kept as it ends, so after an interruption the same
    /// call carries on.
    /// </summary>
    /// <param name="study">A method of your own is known by its name alone: if you change it, rename it too.</param>
    /// <param name="folder">New, empty, or that of an earlier sweep of this study.</param>
    /// <param name="allowExternal">Whether the programs that the study names may be run.</param>
    /// <param name="replace">Whether another study's runs and tables in the folder may be discarded.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InputException">The folder holds something else, or a program is not allowed.</exception>
    public static Sweep Run(
        Study study,
        string folder,
        bool allowExternal = false,
        bool replace = false,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        study.Design.CheckMayRun(allowExternal);
        Job job = Job.InScope(cancellationToken);
        var sweepFolder = new SweepFolder(folder, study.Design, replace);
        int runsDoneNow = sweepFolder.Run(Shard.Whole, job);
        var sweep = new Sweep(sweepFolder, runsDoneNow, measuresSensitivity: true, job);
        sweep.Save(staging => Manifest.Write(staging, ManifestOf(study.Design)));
        return sweep;
    }

    /// <summary>Replaces the folder's tables. <paramref name="addFiles"/> must end by writing a manifest.</summary>
    internal void Save(Action<string> addFiles)
    {
        folder.Output().Fill(Write);

        void Write(string staging)
        {
            SweepFiles.WriteResults(staging, folder.Design, runs.InOrder());
            SweepFiles.WriteTimings(staging, folder.Design, runs.InOrder());
            SweepFiles.WriteSummary(staging, folder.Design, CellSummary.OfAll(folder.Design, runs.InOrder()));
            SweepSettings.Write(staging, folder.Design);
            addFiles(staging);
        }
    }

    private static JsonObject ManifestOf(StudyDesign design) =>
        new()
        {
            ["settings"] = SweepSettings.AsJson(design),
            ["seed"] = design.FirstSeed,
            ["inputs"] = Manifest.Hashes(design.Inputs.Where(File.Exists)),
        };

    private IEnumerable<string> WarningsOn(ScenarioSummary scenario)
    {
        string where = Design.Scenarios.Length > 1 ? $" on {scenario.Label}" : "";
        return scenario.Outcome.Reasons.Select(reason =>
            $"{Wording.Count(reason.Count, "row")} of {reason.Method}{where} {reason.Example}"
        );
    }
}
