namespace LimbSim.Validation;

/// <summary>
/// Where each of a study's runs lies in some journals. Of a run that was done twice, the last counts.
/// </summary>
internal sealed class FinishedRuns
{
    // A sweep may have more shards than a process may have open files.
    private const int MostOpenJournals = 200;

    private readonly StudyDesign design;
    private readonly string[] journals;
    private readonly Place?[] places;

    public FinishedRuns(StudyDesign design, string[] journals, string fingerprint)
    {
        this.design = design;
        this.journals = journals;
        places = new Place?[design.RunCount];
        foreach ((int journal, string path) in journals.Index())
        {
            foreach ((int run, long offset) in Journal.Index(path, fingerprint))
            {
                places[run] = new(journal, offset);
            }
        }
    }

    /// <summary>The indices of the runs that no journal has.</summary>
    public IEnumerable<int> Missing => Enumerable.Range(0, places.Length).Where(run => places[run] is null);

    /// <summary>
    /// Every run, read one at a time so that memory does not grow with the study. None may be missing.
    /// </summary>
    public IEnumerable<FinishedRun> InOrder()
    {
        var open = new Dictionary<int, FileStream>();
        try
        {
            for (int run = 0; run < places.Length; run++)
            {
                (int journal, long offset) = places[run]!.Value;
                yield return new(design.RunAt(run), Journal.Read(Open(journal, open), offset));
            }
        }
        finally
        {
            foreach (FileStream file in open.Values)
            {
                file.Dispose();
            }
        }
    }

    private FileStream Open(int journal, Dictionary<int, FileStream> open)
    {
        if (open.TryGetValue(journal, out FileStream? file))
        {
            return file;
        }

        if (open.Count == MostOpenJournals)
        {
            int spare = open.Keys.Max();
            open[spare].Dispose();
            open.Remove(spare);
        }

        open[journal] = Journal.OpenForReading(journals[journal]);
        return open[journal];
    }

    private readonly record struct Place(int Journal, long Offset);
}
