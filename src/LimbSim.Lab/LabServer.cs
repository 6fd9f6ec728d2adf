using System.Runtime.CompilerServices;

namespace LimbSim.Lab;

/// <summary>The lab while it runs. It names no type of ASP.NET, which must be found before any is used.</summary>
internal sealed class LabServer : IDisposable
{
    private readonly IDisposable host;
    private readonly Workspace workspace;

    private LabServer(IDisposable host, Workspace workspace, string url)
    {
        this.host = host;
        this.workspace = workspace;
        Url = url;
    }

    /// <summary>The first page, token included.</summary>
    public string Url { get; }

    /// <summary>Where uploads and results lie until the lab ends.</summary>
    public string Folder => workspace.Folder;

    /// <summary>A port of 0 is any free one.</summary>
    public static LabServer Start(int port)
    {
        AspNetRuntime.Find();
        var workspace = new Workspace();
        try
        {
            return Listen(port, workspace);
        }
        catch
        {
            workspace.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        host.Dispose();
        workspace.Dispose();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LabServer Listen(int port, Workspace workspace)
    {
        var host = new LoopbackHost(port, new Routes(workspace).AnswerAsync);
        ExploreView.WarmUp();
        return new(host, workspace, host.Url);
    }
}
