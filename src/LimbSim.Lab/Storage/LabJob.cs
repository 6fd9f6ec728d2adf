using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>Long work that writes a folder with a report, while the page asks how far it has got.</summary>
internal sealed class LabJob : IDisposable
{
    private readonly CancellationTokenSource cancellation = new();
    private volatile Status status = new(JobState.Running, "Starting");

    public LabJob(string parentFolder, Action<string, Job> write, Func<Exception, string> explain)
    {
        Folder = Path.Combine(parentFolder, Id);
        var job = new Job((stage, share) => status = new(JobState.Running, stage, share), cancellation.Token);
        Work = Task.Factory.StartNew(
            () => status = Run(write, job, explain),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    private enum JobState
    {
        Running,
        Done,
        Cancelled,
        Failed,
    }

    public string Id { get; } = Guid.NewGuid().ToString("N");

    public string Folder { get; }

    public string ReportPath => Path.Combine(Folder, Page.FileName);

    public Task Work { get; }

    public bool IsDone => status.State == JobState.Done;

    public LabJob Cancel()
    {
        if (!Work.IsCompleted)
        {
            cancellation.Cancel();
        }

        return this;
    }

    public JsonObject AsJson()
    {
        Status now = status;
        return new()
        {
            ["id"] = Id,
            ["state"] = SettingKeys.NameOf(now.State),
            ["text"] = now.Text,
            ["share"] = Json.Number(now.Share),
        };
    }

    /// <summary>For a job that has ended.</summary>
    public void Dispose()
    {
        Unfinished.Remove(Folder);
        cancellation.Dispose();
    }

    private Status Run(Action<string, Job> write, Job job, Func<Exception, string> explain)
    {
        try
        {
            using var inputs = new InputLog();
            Unfinished.Unbroken(() => Directory.CreateDirectory(Folder));
            write(Folder, job);
            job.Cancellation.ThrowIfCancellationRequested();
            return new(JobState.Done, "", 1);
        }
        catch (Exception failure)
        {
            Unfinished.Remove(Folder);
            return job.Cancellation.IsCancellationRequested
                ? new(JobState.Cancelled, "")
                : new(JobState.Failed, explain(failure));
        }
    }

    /// <summary>The text is the stage's name, or why the work failed.</summary>
    private sealed record Status(JobState State, string Text, double Share = 0);
}
