namespace LimbSim.Benchmarks;

/// <summary>The time and peak memory of <c>limbsim analyze --each</c>, for a few files and for many.</summary>
internal static class ManyFiles
{
    private const int Few = 10;
    private const int Many = 100;

    public static void Time()
    {
        using var scratch = new ScratchFolder();
        Scenario lifelike = Scenario.BuiltIn("lifelike");
        Scenario minute = lifelike with
        {
            DurationS = 60,
            RateHz = 1000,
            Muscles = lifelike.Muscles with { Count = 12 },
        };
        string[] files = [.. Enumerable.Range(1, Many).Select(seed => scratch.At(Invariant($"lab/{seed:000}.csv")))];
        Workers.For(Many, i => RecordingFile.Write(files[i], Simulator.Run(minute with { Seed = i + 1 }).Recording));

        Analyze(Few, "with their reports");
        Analyze(Many, "as by default");
        Analyze(Many, "with their reports", "--reports");

        void Analyze(int count, string how, params string[] options) =>
            Measure.Command(
                Invariant($"limbsim analyze --each, {count} files of 60 s of 12 channels at 1 kHz, {how}"),
                repeats: 1,
                ["analyze", "--each", .. files[..count], .. options]
            );
    }
}
