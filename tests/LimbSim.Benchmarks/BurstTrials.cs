using System.Diagnostics;
using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>The tables of docs/bursts.md.</summary>
internal static class BurstTrials
{
    private const int Seeds = 20;
    private const int FirstSeed = 301;

    private static string DataFolder => Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";

    public static void Run()
    {
        Console.WriteLine("| Drives | Fixed | Variable | None | Of those, could show | Width error, % | ms |");
        foreach ((string name, Func<int, BurstCase> draw) in Shapes().Concat(Muscles()).Concat(Drives()))
        {
            Console.WriteLine(Row(name, Workers.Map(Seeds, i => Judge(draw(FirstSeed + i)))));
        }

        foreach (RealRecord record in RealRecord.All)
        {
            Envelopes envelopes = Recipe.Auto.Apply(record.Read(DataFolder));
            BurstTiming timing = BurstTiming.Of(new Nmf().Extract(envelopes, rank: 4).Synergies.Drives);
            string rhythm = Invariant($"irregularity {timing.Irregularity:F2}, periodicity {timing.Periodicity:F2}");
            Console.WriteLine($"{record.Name}: {timing.Reason}; could show: {timing.CouldShowBursts}; {rhythm}");
        }
    }

    /// <summary>Every shape of pulse, in tidy, lifelike and hybrid records.</summary>
    private static IEnumerable<(string Name, Func<int, BurstCase> Draw)> Shapes()
    {
        PulsedHybrid[] hybrids = [.. RealRecord.All.Select(record => new PulsedHybrid(record.Read(DataFolder)))];
        foreach (PulseShape shape in Enum.GetValues<PulseShape>().Except([PulseShape.SmoothNoise]))
        {
            yield return ($"six-drives, {shape}", seed => BurstCases.Simulated("six-drives", seed, shape));
            yield return ($"lifelike, {shape}", seed => BurstCases.Simulated("lifelike", seed, shape));
            yield return ($"hybrid, {shape}", seed => hybrids[seed % hybrids.Length].Draw(seed, shape));
        }
    }

    private static IEnumerable<(string Name, Func<int, BurstCase> Draw)> Muscles()
    {
        Scenario lifelike = Scenario.BuiltIn("lifelike");
        Scenario linear = lifelike with { Recording = lifelike.Recording with { Source = EmgSource.Noise } };
        Scenario uneven = lifelike with { Pulses = lifelike.Pulses with { FwhmJitterMs = lifelike.Pulses.FwhmMs / 3 } };
        yield return ("lifelike, EMG in proportion to excitation", seed => Simulated(linear, seed));
        yield return ("lifelike, widths up to a third either way", seed => Simulated(uneven, seed));
        yield return ("six-drives, SmoothNoise", seed =>
            BurstCases.Simulated("six-drives", seed, PulseShape.SmoothNoise)
        );
        foreach (PulseShape shape in new[] { PulseShape.RaisedCosine, PulseShape.SmoothNoise })
        {
            yield return ($"six-drives, {shape}, tonic", seed => BurstCases.Simulated("six-drives", seed, shape, 0.3));
        }

        GeneratedEnvelopes[] generators =
        [
            new(DriveKind.Tonic, OwnKind.None),
            new(DriveKind.Tonic, OwnKind.Slow),
            new(DriveKind.Dense, OwnKind.None),
            new(DriveKind.Smooth, OwnKind.Slow),
        ];
        foreach (GeneratedEnvelopes generator in generators)
        {
            string name = $"generated muscles, {generator.Drives}, own {generator.Own}";
            yield return (name, seed => BurstCases.OfMuscles(generator.Draw(seed)));
        }
    }

    private static IEnumerable<(string Name, Func<int, BurstCase> Draw)> Drives()
    {
        foreach (string kind in BurstCases.Kinds)
        {
            yield return (kind, seed => BurstCases.Generated(kind, seed));
            yield return ($"{kind}, drift 0.3", seed => BurstCases.Generated(kind, seed, drift: 0.3));
        }

        yield return ("fixed, drift 0.6", seed => BurstCases.Generated("fixed", seed, drift: 0.6));
        yield return ("fixed, drift 0.3, noise 0.35", seed => BurstCases.Generated("fixed", seed, 0.3, noise: 0.35));
    }

    private static BurstCase Simulated(Scenario scenario, int seed)
    {
        Dataset dataset = Simulator.Run(scenario with { Seed = seed, DurationS = 60 });
        return BurstCases.OfMuscles(new(dataset.Emg, dataset.Truth)) with { FwhmMs = dataset.Truth.MedianFwhmMs };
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
