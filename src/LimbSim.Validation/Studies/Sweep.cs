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
        Outcome = new(folder.Design, runs.InOrder());
        Ranking = MethodStanding.Rank(Outcome);
        Sensitivity = measuresSensitivity ? Sensitivity.Of(Outcome, job) : Sensitivity.None;
        Warnings = [.. Outcome.Reasons.Take(MostWarnings).Select(WarningOf)];
    }

    /// <summary>The simulations that this call did. The rest were in the folder already.</summary>
    public int RunsDoneNow { get; }

    /// <summary>The key of the score that the methods are ranked by, such as <c>weight_angle_deg</c>.</summary>
    public string Metric => Outcome.Metric.Key;

    /// <summary>Every method, best first.</summary>
    public IReadOnlyList<MethodStanding> Ranking { get; }

    /// <summary>The first few reasons for which rows failed. <c>results.csv</c> has each row's own.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal StudyOutcome Outcome { get; }

    internal Sensitivity Sensitivity { get; }

    /// <summary>
    /// Does whichever of a study's runs the folder lacks, and writes <c>results.csv</c>, <c>summary.csv</c> and
    /// <c>timings.csv</c> there. Each run is kept as it ends, so after an interruption the same call carries on.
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
        var output = new OutputFolder(folder.Location, SweepFolder.Label, mayReplace: true, inputs: []);
        output.Fill(Write);

        void Write(string staging)
        {
            SweepFiles.WriteResults(staging, folder.Design, runs.InOrder());
            SweepFiles.WriteTimings(staging, folder.Design, runs.InOrder());
            SweepFiles.WriteSummary(staging, folder.Design, CellSummary.OfAll(folder.Design, runs.InOrder()));
            addFiles(staging);
        }
    }

    private static string WarningOf(FailureReason reason) =>
        $"{Wording.Count(reason.Count, "row")} of {reason.Method} {reason.Example}";

    private static JsonObject ManifestOf(StudyDesign design) =>
        new()
        {
            ["settings"] = SettingsJson.Of(design.Settings),
            ["seed"] = design.FirstSeed,
            ["inputs"] = Manifest.Hashes(design.Inputs.Where(File.Exists)),
        };
}
