namespace LimbSim.Reports;

/// <summary>A report as the commands make it: one page that needs no network, and each figure on its own.</summary>
public sealed partial class Report
{
    private const string DrawingStage = "Drawing the report";

    private readonly Action<string> saveInto;

    private Report(Action<string> saveInto) => this.saveInto = saveInto;

    /// <summary>
    /// The report of <c>limbsim analyze</c>. What only a report shows is worked out now: the fit at each rank, and any
    /// further analysis that the result's recipe has.
    /// </summary>
    /// <exception cref="InputException">The further analysis refuses the data.</exception>
    public static Report Of(AnalysisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Job job = Job.InScope(CancellationToken.None);
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(result.Envelopes.Data.Source));
        return OfFinished(name, Analyzer.Deepen(result, AnalysisDepth.Report, job), job);
    }

    /// <summary>
    /// The report of <c>limbsim run</c>. What only a report shows is worked out now: each method's fit at each rank,
    /// and any further analysis that the scenario's recipe has.
    /// </summary>
    /// <exception cref="InputException">The further analysis refuses the data.</exception>
    public static Report Of(Experiment experiment)
    {
        ArgumentNullException.ThrowIfNull(experiment);
        Job job = Job.InScope(CancellationToken.None);
        return OfFinished("An experiment", experiment.Deepened(AnalysisDepth.Report, job), job);
    }

    /// <summary>
    /// Writes <c>report.html</c> and <c>figures</c> into a folder, which is made if need be. Files of the same names
    /// are replaced.
    /// </summary>
    public void Save(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        Directory.CreateDirectory(folder);
        saveInto(folder);
    }

    /// <summary>The result must have reached <see cref="AnalysisDepth.Report"/>.</summary>
    internal static Report OfFinished(string name, AnalysisResult result, Job job) =>
        OfPage(job.Stage(DrawingStage, () => AnalysisReport.Of(name, result)));

    /// <summary>The experiment's results must have reached <see cref="AnalysisDepth.Report"/>.</summary>
    internal static Report OfFinished(string name, Experiment experiment, Job job) =>
        OfPage(job.Stage(DrawingStage, () => RunReport.Of(name, experiment)));

    private static Report OfPage(Page page) => new(folder => page.Save(folder));
}
