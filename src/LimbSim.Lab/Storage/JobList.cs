namespace LimbSim.Lab;

/// <summary>The jobs that are running, and the latest few that have ended.</summary>
internal sealed class JobList(string folder, Func<Exception, string> explain) : IDisposable
{
    private const int MostRunning = 4;
    private const int MostKept = 20;

    private readonly Lock gate = new();
    private readonly List<LabJob> jobs = [];

    public LabJob Start(Action<string, Job> write)
    {
        lock (gate)
        {
            if (jobs.Count(job => !job.Work.IsCompleted) >= MostRunning)
            {
                throw new InputException(
                    Invariant($"The lab is making {MostRunning} reports already. Wait for one, or cancel it.")
                );
            }

            if (jobs.Count >= MostKept && jobs.Find(job => job.Work.IsCompleted) is { } oldest)
            {
                jobs.Remove(oldest);
                oldest.Dispose();
            }

            jobs.Add(new(folder, write, explain));
            return jobs[^1];
        }
    }

    public LabJob? Find(string id)
    {
        lock (gate)
        {
            return jobs.Find(job => job.Id == id);
        }
    }

    /// <summary>It waits, so that no job writes into the folder after that has gone.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            Task.WaitAll([.. jobs.Select(job => job.Cancel().Work)]);
            jobs.ForEach(job => job.Dispose());
            jobs.Clear();
        }
    }
}
