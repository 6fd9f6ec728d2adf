namespace LimbSim.Tests;

/// <summary>A study's runs with scores of a test's choosing, and no simulation.</summary>
internal static class MadeUpStudy
{
    /// <summary>
    /// Every number of a row's score is <paramref name="valueOf"/> its run and method. NaN is a failure.
    /// </summary>
    public static IEnumerable<FinishedRun> Runs(StudyDesign design, Func<StudyRun, int, double> valueOf)
    {
        foreach (StudyRun run in Enumerable.Range(0, design.RunCount).Select(design.RunAt))
        {
            yield return new(run, [.. design.Methods.Select((_, method) => Entry(valueOf(run, method)))]);
        }
    }

    /// <summary>By the main metric, on the first scenario.</summary>
    public static StudyOutcome Outcome(string file, Func<StudyRun, int, double> valueOf)
    {
        StudyDesign design = Study.Load(file).Design;
        return StudyOutcome.OfEach(design, Runs(design, valueOf))[0][0];
    }

    public static MetricSummary[] Summaries(string file, Func<StudyRun, int, double> valueOf)
    {
        StudyDesign design = Study.Load(file).Design;
        return MetricSummary.OfEach(design, Runs(design, valueOf), measuresSensitivity: true, Job.Unwatched);
    }

    public static JournalEntry Entry(double value) =>
        new(double.IsNaN(value) ? "failed: made up" : StudyRow.Ok, 0, [.. ScoreJson.Numbers.Select(_ => value)]);
}
