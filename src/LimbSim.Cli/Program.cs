using System.Runtime.InteropServices;
using System.Text;
using LimbSim.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
var streams = new Streams(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
return App.Run(args, streams, interrupt.Token);

// The first signal lets the work clean up after itself; a second ends the process at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}
