using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>Writes what an analysis found.</summary>
public static class EstimateFolder
{
    internal const string EnvelopesName = "envelopes.csv";
    internal const string SummaryName = "summary.json";
    internal const string EpisodesName = "episodes.csv";
    internal const string NormalizedName = "weights_normalized.csv";

    /// <summary>
    /// Saves the files of <c>limbsim analyze --no-report</c>, which <c>score</c>, <c>compare</c> and <c>twin</c> read.
    /// If the result's recipe has a further analysis, that is done now.
    /// </summary>
    /// <param name="folder">It is made if need be.</param>
    /// <param name="result">What to save.</param>
    /// <param name="replace">Lets the folder hold files already. What LimbSim saved there before is removed.</param>
    /// <param name="cancellationToken">Stops the work, and leaves the folder as it was.</param>
    /// <exception cref="InputException">The folder is unusable, or the further analysis refuses the data.</exception>
    public static void Save(
        string folder,
        AnalysisResult result,
        bool replace = false,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        OutputFolder output = SavedFolder.At(folder, replace);
        Job job = Job.InScope(cancellationToken);
        AnalysisResult finished = Analyzer.Deepen(result, AnalysisDepth.Files, job);
        output.Fill(staging => Write(staging, finished, Provenance.OfLibrary, Provenance.Untimed, job));
    }

    /// <summary>
    /// The result must have reached <see cref="AnalysisDepth.Files"/>. What <paramref name="addReport"/> writes into
    /// the folder is listed in the manifest too.
    /// </summary>
    internal static void Write(
        string folder,
        AnalysisResult result,
        Provenance provenance,
        double readS,
        Job job,
        Action<string>? addReport = null
    )
    {
        var watch = Stopwatch.StartNew();
        WriteTables(folder, result, job.Cancellation);
        Json.Write(Path.Combine(folder, SummaryName), Json.Document(SummaryJson.Of(result)));
        addReport?.Invoke(folder);

        (double conditionS, double extractS, double burstsS) = result.Seconds;
        provenance.WriteManifest(
            folder,
            result.Plan.Settings,
            result.Plan.Seed,
            ("read", readS),
            ("condition", conditionS),
            ("extract", extractS),
            ("bursts", burstsS),
            ("write", watch.Elapsed.TotalSeconds)
        );
    }

    private static void WriteTables(string folder, AnalysisResult result, CancellationToken cancellationToken)
    {
        Envelopes envelopes = result.Envelopes;
        SynergySet synergies = result.SynergiesWithBursts;
        SynergyFolder.Write(folder, synergies, cancellationToken);
        WeightsFile.Write(Path.Combine(folder, NormalizedName), result.Extraction.NormalizedWeights, synergies.Names);
        RecordingFile.WriteSeries(Path.Combine(folder, EnvelopesName), envelopes.Data, cancellationToken);
        if (result.Packets is { } packets)
        {
            PacketFiles.Write(folder, packets, envelopes.Data, cancellationToken);
        }

        if (envelopes.Episodes.Count > 0)
        {
            EpisodesFile.Write(Path.Combine(folder, EpisodesName), envelopes.Episodes);
        }

        RecipeOutput.Of(result)?.WriteTables(folder);
    }
}
