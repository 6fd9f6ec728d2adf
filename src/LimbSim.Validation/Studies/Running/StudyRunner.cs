using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>One simulation of a study, with every method on the same envelopes. Whatever goes wrong costs only the rows that it touches.</summary>
internal static class StudyRunner
{
    private const int LongestStatus = 300;

    public static StudyRow[] Run(Study study, StudyRun run, Job job)
    {
        job = job.Silent();
        Scenario scenario = SettingsBinder.Apply(
            new Scenario(),
            [.. study.Base.Settings, .. study.SettingsOf(run.Cell)]
        ) with
        {
            Seed = run.Seed,
        };
        AnalysisPlan plan = scenario.Plan() with { IsForScoresOnly = true };
        (Envelopes Envelopes, SynergySet Truth) data;
        try
        {
            Dataset dataset = Simulator.Run(scenario, job);
            data = (Analyzer.Condition([dataset.Recording], plan, job), dataset.Truth);
        }
        catch (Exception failure) when (IsOfThisRun(failure, job))
        {
            return
            [
                .. study.Methods.Select(name => new StudyRow(
                    study,
                    run,
                    name,
                    Status(failure is RunFailedException ? "diverged" : "failed", failure),
                    null,
                    0
                )),
            ];
        }

        return
        [
            .. study.Methods.Select(name =>
            {
                var watch = Stopwatch.StartNew();
                try
                {
                    AnalysisResult result = Analyzer.Run(data.Envelopes, MethodFor(study, name, plan), plan, job);
                    double seconds = watch.Elapsed.TotalSeconds;
                    return new StudyRow(
                        study,
                        run,
                        name,
                        StudyRow.Ok,
                        new ScoredEstimate(result, data.Truth).Score,
                        seconds
                    );
                }
                catch (Exception failure) when (IsOfThisRun(failure, job))
                {
                    return new StudyRow(study, run, name, Status("failed", failure), null, watch.Elapsed.TotalSeconds);
                }
            }),
        ];
    }

    private static IExtractionMethod MethodFor(Study study, string name, AnalysisPlan plan) =>
        study.OwnMethods.FirstOrDefault(method => method.Name == name)
        ?? (
            study.Externals.FirstOrDefault(external => external.Name == name) is { } program
                ? new ExternalMethod(program, Path.GetDirectoryName(Path.GetFullPath(study.Path ?? study.Name))!)
                : ExtractionMethods.Catalogue.Find(name, "methods")(plan.Settings, plan.Seed)
        );

    /// <summary>An interruption or a full disk is no fact about the run, and must not be recorded as one.</summary>
    private static bool IsOfThisRun(Exception failure, Job job) =>
        !job.Cancellation.IsCancellationRequested && failure is not (IOException or OutOfMemoryException);

    private static string Status(string kind, Exception failure)
    {
        string reason = string.Join(' ', failure.Message.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return $"{kind}: {string.Concat(reason.EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune)).Take(LongestStatus))}";
    }
}
