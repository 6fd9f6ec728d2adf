using System.Diagnostics;

namespace LimbSim.Benchmarks;

/// <summary>Times whole commands in a cold process, and pieces of the library in this one.</summary>
internal static class Measure
{
    public static string DataFolder => Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";

    /// <summary>Prints the median time and the highest peak memory.</summary>
    public static void Command(string title, int repeats, params string[] args)
    {
        (double Seconds, long Bytes)[] runs =
        [
            .. Enumerable
                .Range(0, repeats)
                .Select(_ =>
                {
                    using var scratch = new ScratchFolder();
                    return Once(args[0] is "inspect" or "--help" ? args : [.. args, "--out", scratch.At("out")]);
                }),
        ];
        Console.WriteLine(
            Invariant(
                $"{title}: {Stats.Median([.. runs.Select(run => run.Seconds)]):F2} s, {runs.Max(run => run.Bytes) / 1e6:F0} MB"
            )
        );
    }

    /// <summary>The median of several runs.</summary>
    public static double Seconds(Action work, int repeats = 5) =>
        Stats.Median([
            .. Enumerable
                .Range(0, repeats)
                .Select(_ =>
                {
                    var watch = Stopwatch.StartNew();
                    work();
                    return watch.Elapsed.TotalSeconds;
                }),
        ]);

    public static (double Seconds, long Bytes) Once(string[] args)
    {
        // LIMBSIM names an installed or published command, to time that in place of this build.
        string[] command = Environment.GetEnvironmentVariable("LIMBSIM") is { } program
            ? [program]
            : ["dotnet", Path.Combine(AppContext.BaseDirectory, "limbsim.dll")];
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(command[0], [.. command[1..], .. args, "--quiet"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.BeginOutputReadLine();
        long bytes = 0;
        while (!process.WaitForExit(20))
        {
            bytes = Math.Max(bytes, PeakBytes(process));
        }

        return process.ExitCode == 0
            ? (watch.Elapsed.TotalSeconds, bytes)
            : throw new InvalidOperationException($"limbsim {string.Join(' ', args)} failed: {error.Result}");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended between the two calls.
            return 0;
        }
    }
}
