using System.Diagnostics;
using System.Text;

namespace LimbSim.Validation;

/// <summary>
/// One simulation of a study, with every method on the same envelopes. Whatever goes wrong costs only the rows that it
/// touches.
/// </summary>
internal sealed class StudyRunner
{
    private const int LongestReason = 300;

    private readonly StudyDesign design;
    private readonly StudyRun run;
    private readonly Job job;
    private readonly Scenario scenario;
    private readonly AnalysisPlan plan;

    private StudyRunner(StudyDesign design, StudyRun run, Job job)
    {
        this.design = design;
        this.run = run;
        this.job = job;
        Setting[] settings = [.. design.ScenarioOf(run.Cell).Source.Settings, .. design.SettingsOf(run.Cell)];
        scenario = SettingsBinder.Apply(new Scenario(), settings) with { Seed = run.Seed };
        plan = scenario.Plan() with { IsForScoresOnly = true };
    }

    /// <summary>A row for each of the study's methods, in order.</summary>
    public static StudyRow[] Run(StudyDesign design, StudyRun run, Job job) =>
        new StudyRunner(design, run, job.Silent()).Run();

    /// <summary>What so many runs are called in reports of progress.</summary>
    public static string StageName(int runCount) => $"Running {Wording.Count(runCount, "simulation")}";

    /// <summary>An interruption or a full disk is no fact about the run, and must not be recorded as one.</summary>
    public static bool IsOfOneRun(Exception failure, Job job) =>
        !job.Cancellation.IsCancellationRequested && failure is not (IOException or OutOfMemoryException);

    /// <summary>One short line with no control character, which a journal or a table can hold.</summary>
    public static string Status(string kind, Exception failure)
    {
        string[] words = failure.Message.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<Rune> printable = string.Join(' ', words).EnumerateRunes().Where(rune => !Rune.IsControl(rune));
        return $"{kind}: {string.Concat(printable.Take(LongestReason))}";
    }

    private static void CompareHeldOut(Score[] scores)
    {
        foreach (Score score in scores)
        {
            score.HeldOutLead = score.HeldOutR2 - scores.Except([score]).Max(other => other.HeldOutR2);
        }
    }

    private StudyRow[] Run()
    {
        Envelopes envelopes;
        SynergySet truth;
        try
        {
            Dataset dataset = Simulator.Run(scenario, job);
            envelopes = Analyzer.Condition([dataset.Recording], plan, job);
            truth = dataset.Truth;
        }
        catch (Exception failure) when (IsOfThisRun(failure))
        {
            string status = Status(failure is RunFailedException ? "diverged" : "failed", failure);
            return [.. design.Methods.Select(method => new StudyRow(design, run, method, status, null, seconds: 0))];
        }

        StudyRow[] rows = [.. design.Methods.Select(method => Try(method, envelopes, truth))];
        CompareHeldOut([.. rows.Select(row => row.Score).OfType<Score>()]);
        return rows;
    }

    private StudyRow Try(string method, Envelopes envelopes, SynergySet truth)
    {
        var watch = Stopwatch.StartNew();
        try
        {
            AnalysisResult result = Analyzer.Run(envelopes, MethodNamed(method), plan, job);
            double seconds = watch.Elapsed.TotalSeconds;
            return new(design, run, method, StudyRow.Ok, new ScoredEstimate(result, truth).Score, seconds);
        }
        catch (Exception failure) when (IsOfThisRun(failure))
        {
            return new(design, run, method, Status("failed", failure), null, watch.Elapsed.TotalSeconds);
        }
    }

    private IExtractionMethod MethodNamed(string name)
    {
        if (design.OwnMethods.FirstOrDefault(method => method.Name == name) is { } own)
        {
            return own;
        }

        if (design.Externals.FirstOrDefault(external => external.Name == name) is { } program)
        {
            string studyFolder = Path.GetDirectoryName(Path.GetFullPath(design.FilePath ?? design.Name))!;
            return new ExternalMethod(program, studyFolder);
        }

        return ExtractionMethods.Catalogue.Find(name, "methods")(plan.Settings, plan.Seed);
    }

    private bool IsOfThisRun(Exception failure) => IsOfOneRun(failure, job);
}
