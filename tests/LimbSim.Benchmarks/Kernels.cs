namespace LimbSim.Benchmarks;

/// <summary>Pieces of the library, warm and in memory.</summary>
internal static class Kernels
{
    public static void Simulate()
    {
        var scenario = new Scenario();
        Workers.Limit = 1;
        Console.WriteLine(Invariant($"six-drives simulated on one core: {scenario.DurationS / Measure.Seconds(() => Simulator.Run(scenario), repeats: 9):F0} times real time"));
        Workers.Limit = Environment.ProcessorCount;
    }
}
