using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>
/// From recordings' files to a result's folder. One file of many takes the same way as a file alone, and so gets the
/// same result.
/// </summary>
/// <param name="Plan">Its depth says whether a result has a report.</param>
/// <param name="Given">The settings as the user gave them, so that a refusal can name the option.</param>
/// <param name="Reading">What the files leave unsaid.</param>
/// <param name="Args">For the manifests.</param>
internal sealed record FileAnalysis(AnalysisPlan Plan, Setting[] Given, ReadOptions Reading, string[] Args)
{
    private bool WantsReport => Plan.Depth == AnalysisDepth.Report;

    /// <summary>Several sources are joined.</summary>
    public Finished Run(RecordingSource[] sources, Job job)
    {
        var watch = Stopwatch.StartNew();
        Recording[] recordings = job.Map("Reading", sources.Length, i => sources[i].Read(Reading));
        double readS = watch.Elapsed.TotalSeconds;
        return new(sources, readS, Setting.Placing(Given, () => Analyzer.Run(recordings, Plan, job))[0]);
    }

    public void Write(string folder, Finished finished, Job job)
    {
        string name = Wording.List(finished.Sources.Select(source => source.Name));
        var provenance = new Provenance(Args, RecordingSource.FilesBehind(finished.Sources));
        EstimateFolder.Write(folder, finished.Result, provenance, finished.ReadS, job, WantsReport ? AddReport : null);

        void AddReport(string into) => Report.OfFinished(name, finished.Result, job).Save(into);
    }

    /// <summary>A folder for each recording, and beside them the table and the page of them all.</summary>
    public Batch EachInto(string folder, RecordingSearch search, bool wantsPage, Job job)
    {
        var watch = Stopwatch.StartNew();
        Batch batch = BatchRunner.Run(folder, search, Plan, AnalyzeInto, job);
        double analyzeS = watch.Elapsed.TotalSeconds;
        BatchFiles.Write(folder, batch);
        if (wantsPage)
        {
            BatchReport.Of(batch).Save(folder);
        }

        // A file that failed may be one that cannot be read, and so has no hash.
        var provenance = new Provenance(
            Args,
            RecordingSource.FilesBehind([.. batch.Analysed.Select(file => file.Source)])
        );
        double writeS = watch.Elapsed.TotalSeconds - analyzeS;
        provenance.WriteManifest(folder, Plan.Settings, Plan.Seed, ("analyze", analyzeS), ("write", writeS));
        job.Cancellation.ThrowIfCancellationRequested();
        return batch;

        AnalysisResult AnalyzeInto(RecordingSource source, string own)
        {
            Finished finished = Run([source], job.Silent());
            Write(own, finished, job.Silent());
            return finished.Result;
        }
    }

    /// <summary>A result, with what its manifest says of its making.</summary>
    public sealed record Finished(RecordingSource[] Sources, double ReadS, AnalysisResult Result);
}
