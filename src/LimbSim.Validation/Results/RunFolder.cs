using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>Writes an experiment: its dataset, each method's estimate, and the scores.</summary>
public static class RunFolder
{
    private const string EstimatesName = "estimates";
    private const string ScoresName = "scores.json";

    /// <summary>
    /// Saves the files of <c>limbsim run --no-report</c>. If the scenario's recipe has a further analysis, that is done
    /// now.
    /// </summary>
    /// <param name="folder">It is made if need be.</param>
    /// <param name="experiment">What to save.</param>
    /// <param name="replace">Lets the folder hold files already. What LimbSim saved there before is removed.</param>
    /// <param name="cancellationToken">Stops the work, and leaves the folder as it was.</param>
    /// <exception cref="InputException">The folder is unusable, or the further analysis refuses the data.</exception>
    public static void Save(
        string folder,
        Experiment experiment,
        bool replace = false,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(experiment);
        OutputFolder output = SavedFolder.At(folder, replace);
        Job job = Job.InScope(cancellationToken);
        Experiment finished = experiment.Deepened(AnalysisDepth.Files, job);
        output.Fill(staging => Write(staging, finished, Provenance.OfLibrary, job));
    }

    /// <summary>
    /// The results must have reached <see cref="AnalysisDepth.Files"/>. What <paramref name="addReport"/> writes into
    /// the folder is listed in the manifest too.
    /// </summary>
    internal static void Write(
        string folder,
        Experiment experiment,
        Provenance provenance,
        Job job,
        Action<string>? addReport = null
    )
    {
        var watch = Stopwatch.StartNew();
        Scenario scenario = experiment.Scenario;
        string datasetFolder = Path.Combine(folder, DatasetFolder.NameInRun);
        DatasetFolder.Write(datasetFolder, scenario, experiment.Dataset, provenance, experiment.SimulateSeconds, job);
        AnalysisResult[] results = experiment.Results;
        foreach (AnalysisResult result in results)
        {
            string estimateFolder = Path.Combine(folder, EstimatesName, result.Method.Name);
            EstimateFolder.Write(estimateFolder, result, provenance, readS: 0, job);
        }

        Json.Write(Path.Combine(folder, ScoresName), Json.Document(ScoreJson.Of(experiment)));
        addReport?.Invoke(folder);

        // The methods share one conditioning.
        double conditionS = results[0].Seconds.Condition;
        double extractS = results.Sum(result => result.Seconds.Extract);
        double burstsS = results.Sum(result => result.Seconds.Bursts);
        provenance.WriteManifest(
            folder,
            scenario,
            scenario.Seed,
            ("simulate", experiment.SimulateSeconds),
            ("condition", conditionS),
            ("extract", extractS),
            ("bursts", burstsS),
            ("write", watch.Elapsed.TotalSeconds)
        );
    }
}
