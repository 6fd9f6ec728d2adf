namespace LimbSim.Validation;

/// <summary>Analyses many recordings apart, one on each thread, and lets go of each as soon as it is written.</summary>
internal static class BatchRunner
{
    private const int MostReasonsGiven = 3;

    /// <summary>Refuses a search that found nothing, and says what it passed over.</summary>
    public static void CheckHasRecordings(RecordingSearch search, string place)
    {
        if (search.Recordings.Length > 0)
        {
            return;
        }

        IEnumerable<string> passedOver = Remark.OfSkipped(search.Skipped).Take(MostReasonsGiven).Select(Sentence);
        throw InputException.At(
            place,
            $"there is no recording here. {string.Concat(passedOver)}Name recordings, or a folder that holds some."
        );

        static string Sentence(Remark remark) => $"Skipped {Wording.List(remark.Files)}: {remark.Text}. ";
    }

    /// <summary>
    /// Calls <paramref name="analyzeInto"/> with each recording and a new folder under <paramref name="folder"/>.
    /// </summary>
    /// <exception cref="InputException">Not one recording could be analysed.</exception>
    public static Batch Run(
        string folder,
        RecordingSearch search,
        AnalysisPlan plan,
        Func<RecordingSource, string, AnalysisResult> analyzeInto,
        Job job
    )
    {
        RecordingSource[] sources = search.Recordings;
        string[] names = ResultNames.Of(sources);
        string stage = $"Analysing {Wording.Count(sources.Length, "recording")}";
        FileOutcome[] files = job.Map(stage, sources.Length, i => Try(sources[i], names[i]));
        return files.OfType<AnalysedFile>().Any()
            ? new(plan, files, search.Skipped)
            : throw AllFailed([.. files.Cast<FailedFile>()]);

        FileOutcome Try(RecordingSource source, string name)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            string own = Path.Combine(folder, name);
            try
            {
                return new AnalysedFile(source, name, new(analyzeInto(source, own)));
            }
            catch (Exception failure) when (IsOfTheFile(failure, job))
            {
                if (Directory.Exists(own))
                {
                    Directory.Delete(own, recursive: true);
                }

                return new FailedFile(source, name, ReasonFor(failure));
            }
        }
    }

    /// <summary>An interruption or a full disk is no fact about the file, and would meet the rest too.</summary>
    private static bool IsOfTheFile(Exception failure, Job job) =>
        !job.Cancellation.IsCancellationRequested
        && failure is FileNotFoundException or not (IOException or UnauthorizedAccessException);

    private static string ReasonFor(Exception failure) =>
        failure switch
        {
            InputException or RunFailedException => failure.Message,
            FileNotFoundException missing => $"There is no file {missing.FileName}. Check its name.",
            OutOfMemoryException => "There is not enough memory. With --threads 1, one file is held at a time.",
            _ => $"An internal error occurred ({failure.GetType().Name}: {failure.Message}). Please report it, "
                + "with the details that LIMBSIM_DEBUG=1 prints when this file is analysed alone.",
        };

    /// <summary>A wrong option fails every file in the same words, which are given once.</summary>
    private static InputException AllFailed(FailedFile[] files)
    {
        if (files is [var only])
        {
            return new(Remark.ReasonWithPlace(only));
        }

        FailedFile[] unlike = [.. files.DistinctBy(file => Remark.WithoutPath(file.Reason, file.Source))];
        string lead = $"none of the {Wording.Count(files.Length, "recording")} could be analysed";
        if (unlike.Length == 1)
        {
            return new($"{lead}, all for one reason. {Remark.ReasonWithPlace(files[0])}");
        }

        string which = unlike.Length > MostReasonsGiven ? " The first reasons follow." : "";
        return new($"{lead}.{which} {string.Join(' ', unlike.Take(MostReasonsGiven).Select(Remark.ReasonWithPlace))}");
    }
}
