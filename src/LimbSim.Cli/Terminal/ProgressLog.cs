using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>Progress for a log file: a line now and then, with the time left. Quick work prints nothing.</summary>
internal sealed class ProgressLog(TextWriter error)
{
    private const double FirstLineS = 2;
    private const double LineIntervalS = 10;

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly Dictionary<string, (double AtS, double Share)> starts = [];
    private double nextLineS = FirstLineS;

    public void Report(string stage, double share)
    {
        double nowS = watch.Elapsed.TotalSeconds;
        starts.TryAdd(stage, (nowS, share));
        if (nowS >= nextLineS && nowS - starts[stage].AtS >= 1 && share < 1)
        {
            nextLineS = nowS + LineIntervalS;
            (double startS, double startShare) = starts[stage];
            string left =
                share > startShare
                    ? Invariant($", about {Math.Ceiling((nowS - startS) * (1 - share) / (share - startShare))} s left")
                    : "";
            error.WriteLine(Invariant($"{Printable.Of(stage)}: {100 * share:F0}%{left}"));
        }
    }
}
