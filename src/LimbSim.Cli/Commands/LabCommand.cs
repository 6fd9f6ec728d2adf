using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using LimbSim.Lab;

namespace LimbSim.Cli;

/// <summary>limbsim lab. It has no outcome, since it ends only when it is interrupted.</summary>
internal sealed class LabCommand : LimbSimCommand
{
    private readonly Option<string> port = new("--port")
    {
        HelpName = "N",
        Description = "The port on 127.0.0.1; any free one by default",
    };
    private readonly Option<bool> noOpen = new("--no-open") { Description = "Prints the link, and opens no browser" };

    public LabCommand()
        : base("lab", "Opens the testbed in a browser, with sliders, and for your own recordings")
    {
        Add(port);
        Add(noOpen);
        AddSharedOptions(writes: false, computes: false);
    }

    protected override Outcome Run(Invocation call)
    {
        int chosenPort = StrictNumber.Whole(call.Parsed, port, 0, ushort.MaxValue) ?? 0;
        using var lab = LabServer.Start(chosenPort);
        TextWriter output = call.Streams.Output;
        output.WriteLine(
            WantsJson(call)
                ? new JsonObject { ["url"] = lab.Url }.ToJsonString()
                : $"The lab is at {lab.Url}\nKeep that link to yourself. Press Ctrl-C to end the lab, and remove what was uploaded."
        );
        output.Flush();
        if (!call.Parsed.GetValue(noOpen))
        {
            OpenBrowser(lab.Url, call.Streams.Error);
        }

        call.Job.Cancellation.WaitHandle.WaitOne();
        throw new OperationCanceledException(call.Job.Cancellation);
    }

    private static void OpenBrowser(string url, TextWriter error)
    {
        try
        {
            Process.Start(new ProcessStartInfo(url) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            error.WriteLine("warning: no browser could be opened. Paste the link into one on this machine.");
        }
    }
}
