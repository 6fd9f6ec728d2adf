namespace LimbSim.Benchmarks;

/// <summary>Pieces of the library, warm and in memory.</summary>
internal static class Kernels
{
    public static void Simulate()
    {
        var tidy = new Scenario();
        Scenario withUnits = tidy with { Recording = new() { Source = EmgSource.MotorUnits } };
        Simulate("six-drives", tidy);
        Simulate("with Hill muscles", tidy with { Muscles = new() { Model = MuscleModel.Hill } });
        Simulate("with 120 motor units in each muscle", withUnits);
        Simulate("with their twitches too", withUnits with { MotorUnits = new() { MakeForce = true } });
        Simulate("lifelike", Scenario.BuiltIn("lifelike"));
    }

    public static void Simulate(string title, Scenario scenario)
    {
        using var oneCore = new RunScope(threads: 1);
        double seconds = Measure.Seconds(() => Simulator.Run(scenario), repeats: 9);
        Console.WriteLine(Invariant($"{title}, on one core: {scenario.DurationS / seconds:F0} times real time"));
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
