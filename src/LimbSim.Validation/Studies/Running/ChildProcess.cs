using System.ComponentModel;
using System.Diagnostics;

namespace LimbSim.Validation;

/// <summary>Runs a program with no shell and no standard input, and ends it and its children at a time limit.</summary>
internal static class ChildProcess
{
    private const int UsualKeptCharacters = 2000;

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(50);

    // How long to wait for output that a program's own children may be holding open.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>Returns the end of its standard output.</summary>
    /// <exception cref="RunFailedException">It could not start, timed out, or exited with a failure.</exception>
    public static string Run(
        IReadOnlyList<string> command,
        string workingFolder,
        double timeoutS,
        CancellationToken cancellationToken,
        int keptCharacters = UsualKeptCharacters
    )
    {
        using Process process = Start(command, workingFolder);
        process.StandardInput.Close();
        Task<string> output = StartReading(process.StandardOutput, keptCharacters);
        Task<string> error = StartReading(process.StandardError, UsualKeptCharacters);
        WaitForExit(process, timeoutS, cancellationToken);
        Task.WaitAll([output, error], Grace);
        if (process.ExitCode == 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return TextOf(output);
        }

        // Ctrl-C reaches the program too, perhaps a moment before it reaches us.
        cancellationToken.WaitHandle.WaitOne(Moment);
        cancellationToken.ThrowIfCancellationRequested();
        string lastWords = LastWords(TextOf(error));
        throw new RunFailedException(Invariant($"the program exited with status {process.ExitCode}: {lastWords}"));
    }

    /// <summary>The last line. R's says only that it halted, so there they start where its error does.</summary>
    private static string LastWords(string error)
    {
        string[] lines = error.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        int start = Array.FindLastIndex(lines, line => line.StartsWith("Error", StringComparison.Ordinal));
        return start >= 0 && lines[^1] == "Execution halted"
            ? string.Join(' ', lines[start..^1])
            : lines.LastOrDefault("it printed no error");
    }

    private static Process Start(IReadOnlyList<string> command, string workingFolder)
    {
        // A program given by a path is found from the working folder, as its arguments are.
        bool isBareName = Path.GetFileName(command[0]) == command[0];
        string program = isBareName ? command[0] : Path.Combine(workingFolder, command[0]);
        var start = new ProcessStartInfo(program, command.Skip(1))
        {
            WorkingDirectory = workingFolder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new RunFailedException(
                $"{command[0]} could not be started. Check that it is installed, on the PATH and executable.",
                failure
            );
        }
    }

    private static void WaitForExit(Process process, double timeoutS, CancellationToken cancellationToken)
    {
        var watch = Stopwatch.StartNew();
        while (!process.WaitForExit(Moment))
        {
            if (cancellationToken.IsCancellationRequested || watch.Elapsed.TotalSeconds > timeoutS)
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit(Grace);
                cancellationToken.ThrowIfCancellationRequested();
                throw new RunFailedException(Invariant($"the program timed out after {timeoutS} s."));
            }
        }
    }

    /// <summary>
    /// On a thread of its own, since the pool's may all be busy with runs, and a full pipe would stall the program.
    /// </summary>
    private static Task<string> StartReading(StreamReader reader, int keptCharacters) =>
        Task.Factory.StartNew(
            () => ReadTail(reader, keptCharacters),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private static string ReadTail(StreamReader reader, int keptCharacters)
    {
        var buffer = new char[UsualKeptCharacters];
        string kept = "";
        for (int count = reader.Read(buffer); count > 0; count = reader.Read(buffer))
        {
            int dropped = Math.Max(0, kept.Length + count - keptCharacters);
            kept = string.Concat(kept.AsSpan(dropped), buffer.AsSpan(0, count));
        }

        return kept;
    }

    private static string TextOf(Task<string> reading) => reading.IsCompletedSuccessfully ? reading.Result : "";
}
