using System.Diagnostics;

namespace LimbSim.Benchmarks;

/// <summary>Times whole commands in a cold process, and pieces of the library in this one.</summary>
internal static class Measure
{
    /// <summary>Prints the median time and the highest peak memory.</summary>
    public static void Command(string title, int repeats, params string[] args)
    {
        (double Seconds, long Bytes)[] runs = [.. Enumerable.Range(0, repeats).Select(_ => Once(args))];
        Console.WriteLine(Invariant($"{title}: {Stats.Median([.. runs.Select(run => run.Seconds)]):F2} s, {runs.Max(run => run.Bytes) / 1e6:F0} MB"));
    }

    /// <summary>The median of several runs.</summary>
    public static double Seconds(Action work, int repeats = 5) => Stats.Median([.. Enumerable.Range(0, repeats).Select(_ =>
    {
        var watch = Stopwatch.StartNew();
        work();
        return watch.Elapsed.TotalSeconds;
    })]);

    private static (double Seconds, long Bytes) Once(string[] args)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("limbsim-benchmark-");
        try
        {
            var watch = Stopwatch.StartNew();
            using var process = Process.Start("dotnet", [Path.Combine(AppContext.BaseDirectory, "limbsim.dll"), .. args, "--quiet", .. args[0] == "inspect" ? [] : new[] { "--out", folder.FullName }]);
            long bytes = 0;
            while (!process.WaitForExit(20))
            {
                bytes = Math.Max(bytes, PeakBytes(process));
            }

            return process.ExitCode == 0 ? (watch.Elapsed.TotalSeconds, bytes) : throw new InvalidOperationException($"limbsim {string.Join(' ', args)} failed.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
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
