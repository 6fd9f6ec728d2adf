namespace LimbSim.Lab;

/// <summary>The one temporary folder of a lab, which holds its uploads and results, and goes when it ends.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Unfinished root = Unfinished.TemporaryFolder("limbsim-lab-");

    public Workspace()
    {
        Uploads = new(Path.Combine(Folder, "uploads"));
        Jobs = new(Path.Combine(Folder, "results"), Explain);
    }

    public string Folder => root.Location;

    public Uploads Uploads { get; }

    public JobList Jobs { get; }

    /// <summary>The command's message, with each file called by the name that the user knows.</summary>
    public string Explain(Exception failure)
    {
        if (Environment.GetEnvironmentVariable("LIMBSIM_DEBUG") is { Length: > 0 })
        {
            Console.Error.WriteLine(failure);
        }

        return Uploads.WithoutFolders(FailureText.Of(failure));
    }

    public void Dispose()
    {
        Jobs.Dispose();
        root.Dispose();
    }
}
