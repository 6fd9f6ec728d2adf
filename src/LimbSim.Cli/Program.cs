using System.Runtime.InteropServices;
using System.Text;
using LimbSim.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();
using PosixSignalRegistration onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
    onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return App.Run(
    args,
    new(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected),
    interrupt.Token
);

// The first signal lets the work clean up after itself; a second ends the process at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}
