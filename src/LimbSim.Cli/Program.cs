using System.Text;
using LimbSim.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var streams = new Streams(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
using var interruption = new Interruption(streams, App.Interrupted, App.Prefix + FailureText.Interrupted);
return App.Run(args, streams, interruption.Token);
