using System.Runtime.InteropServices;

namespace LimbSim.Cli;

/// <summary>
/// Turns Ctrl-C, a request to end, and a closed terminal into cancellation. Work that does not stop by itself within a
/// moment is cleared away and ended.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const string ShowCursor = "\e[?25h";

    // With the clearing up, this stays under a second.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource cancellation = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly Streams streams;
    private readonly int exitStatus;
    private readonly string message;

    /// <summary>The status and the message are for work that has to be ended.</summary>
    public Interruption(Streams streams, int exitStatus, string message)
    {
        this.streams = streams;
        this.exitStatus = exitStatus;
        this.message = message;
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Stop));

        // Drawing progress on a terminal that has closed can fail on a thread that is not ours.
        AppDomain.CurrentDomain.UnhandledException += (_, _) => Unfinished.AbandonAll();
    }

    public CancellationToken Token => cancellation.Token;

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
        {
            registration.Dispose();
        }

        cancellation.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        // A second signal changes nothing: a closing terminal sends two, and the end is a moment away.
        signal.Cancel = true;
        if (!cancellation.IsCancellationRequested)
        {
            new Thread(EndAfterPatience) { IsBackground = true }.Start();
            cancellation.Cancel();
        }
    }

    private void EndAfterPatience()
    {
        Thread.Sleep(Patience);
        Unfinished.AbandonAll();
        try
        {
            streams.Error.WriteLine(streams.ErrorIsTerminal ? $"{ShowCursor}\n{message}" : message);
        }
        catch (IOException)
        {
            // The terminal has gone.
        }

        Environment.Exit(exitStatus);
    }
}
