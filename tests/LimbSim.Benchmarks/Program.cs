using LimbSim.Benchmarks;

// Each benchmark prints its own lines. With no argument, all of them run.
(string Name, Action Run)[] benchmarks =
[
    ("run", () => Measure.Command("limbsim run", repeats: 5, "run")),
    ("simulate", Kernels.Simulate),
    ("packets", Kernels.Packets),
    ("reproduce", () => Measure.Command("limbsim reproduce hart-giszter-2004", repeats: 1, "reproduce", "hart-giszter-2004")),
];

if (args.Except(benchmarks.Select(benchmark => benchmark.Name)).Any())
{
    Console.Error.WriteLine($"Name any of: {string.Join(", ", benchmarks.Select(benchmark => benchmark.Name))}.");
    return 2;
}

Console.WriteLine(Invariant($"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier}, .NET {Environment.Version}"));
foreach ((string _, Action run) in benchmarks.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    run();
}

return 0;
