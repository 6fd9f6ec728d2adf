namespace LimbSim.Benchmarks;

/// <summary>Pieces of the library, warm and in memory.</summary>
internal static class Kernels
{
    public static void Simulate()
    {
        var scenario = new Scenario();
        using var oneCore = new RunScope(threads: 1);
        Console.WriteLine(
            Invariant(
                $"six-drives simulated on one core: {scenario.DurationS / Measure.Seconds(() => Simulator.Run(scenario), repeats: 9):F0} times real time"
            )
        );
    }

    /// <summary>A drive of the paper's length, as noisy as its recipe leaves it.</summary>
    public static void Packets()
    {
        Dataset dataset = Simulator.Run(
            new()
            {
                Mode = SimulationMode.OpenLoop,
                DurationS = 262_144 / 250.0,
                Muscles = new() { Count = 1 },
                Synergies = new() { Count = 1 },
            }
        );
        Recording drive = (Recipe.HartGiszter with { RemoveInactivity = false }).Apply(dataset.Emg).Data;
        foreach (PacketSearch search in Enum.GetValues<PacketSearch>())
        {
            Console.WriteLine(
                Invariant(
                    $"{SettingKeys.NameOf(search)} of {drive.Clock.Count} samples: {Measure.Seconds(() => _ = new PacketSet(drive, search, PacketSet.DefaultBlockMs, default)):F3} s"
                )
            );
        }
    }
}
