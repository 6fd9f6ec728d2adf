using System.Diagnostics;
using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>The tables of docs/bursts.md.</summary>
internal static class BurstTrials
{
    private const int Seeds = 20;

    private static string DataFolder => Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";

    public static void Run()
    {
        Console.WriteLine("| Drives | Fixed | Variable | None | Of those, could show | Width error, % | ms |");
        foreach ((string name, Func<int, BurstCase> draw) in Kinds())
        {
            Console.WriteLine(Row(name, Workers.Map(Seeds, i => Judge(draw(CaseFamily.FirstTestSeed + i)))));
        }

        foreach (RealRecord record in RealRecord.All)
        {
            Envelopes envelopes = Recipe.Auto.Apply(record.Read(DataFolder));
            BurstTiming timing = BurstTiming.Of(new Nmf().Extract(envelopes, rank: 4).Synergies.Drives);
            Console.WriteLine($"{record.Name}: {timing.Reason}; could show bursts: {timing.CouldShowBursts}");
        }
    }

    private static IEnumerable<(string Name, Func<int, BurstCase> Draw)> Kinds()
    {
        foreach (PulseShape shape in Enum.GetValues<PulseShape>())
        {
            yield return ($"six-drives, {shape}", seed => BurstCases.Simulated("six-drives", seed, shape));
        }

        foreach (PulseShape shape in new[] { PulseShape.RaisedCosine, PulseShape.SmoothNoise })
        {
            yield return ($"six-drives, {shape}, tonic", seed => BurstCases.Simulated("six-drives", seed, shape, 0.3));
        }

        yield return ("lifelike", seed => BurstCases.Simulated("lifelike", seed, PulseShape.RaisedCosine));
        foreach (OwnKind own in new[] { OwnKind.None, OwnKind.Slow })
        {
            var generator = new GeneratedEnvelopes(DriveKind.Tonic, own);
            yield return ($"generated muscles, tonic, own {own}", seed => BurstCases.OfMuscles(generator.Draw(seed)));
        }

        foreach (string kind in BurstCases.Kinds)
        {
            yield return (kind, seed => BurstCases.Generated(kind, seed));
            yield return ($"{kind}, drift 0.3", seed => BurstCases.Generated(kind, seed, drift: 0.3));
        }

        yield return ("fixed, drift 0.6", seed => BurstCases.Generated("fixed", seed, drift: 0.6));
    }

    private static Outcome Judge(BurstCase known)
    {
        var watch = Stopwatch.StartNew();
        BurstTiming timing = BurstTiming.Of(known.Drives);
        double? errorPercent = 100 * ((timing.FwhmMs / known.FwhmMs) - 1);
        return new(timing.Verdict, timing.CouldShowBursts, errorPercent, watch.Elapsed.TotalMilliseconds);
    }

    private static string Row(string name, Outcome[] outcomes)
    {
        int couldShow = outcomes.Count(outcome => outcome is { Verdict: BurstVerdict.None, CouldShow: true });
        string error = Spread.Of(outcomes, outcome => outcome.ErrorPercent).Text("F1");
        return Invariant(
            $"| {name} | {Count(BurstVerdict.Fixed)} | {Count(BurstVerdict.Variable)} | {Count(BurstVerdict.None)} "
                + $"| {couldShow} | {error} | {outcomes.Average(outcome => outcome.Ms):F0} |"
        );

        int Count(BurstVerdict verdict) => outcomes.Count(outcome => outcome.Verdict == verdict);
    }

    private sealed record Outcome(BurstVerdict Verdict, bool CouldShow, double? ErrorPercent, double Ms);
}
