namespace LimbSim.Papers;

/// <summary>The simulated hands on which claims are tried.</summary>
internal static class SpellingHands
{
    /// <summary>The paper's PC1 has less of the variance than the scenario's, so more must lie elsewhere.</summary>
    public const double HigherOwnBursts = 1.5;

    public static ReadingOf<Scenario>[] Like(Scenario tidy)
    {
        FingerspellingSettings task = tidy.Fingerspelling!;
        Scenario varied = tidy with { Fingerspelling = task with { OwnHeight = HigherOwnBursts * task.OwnHeight } };
        return
        [
            new("", "a tidy hand", tidy),
            new("the body", "a lifelike hand", Lifelike(tidy)),
            new("how much the transitions differ", "a more varied hand", varied),
        ];
    }

    /// <summary>A control, in which the muscles of both synergies share one time course each.</summary>
    public static Scenario InStep(Scenario tidy)
    {
        static double[] Levelled(IReadOnlyList<double> values) =>
            [.. Enumerable.Repeat(values.Average(), values.Count)];

        FingerspellingSettings task = tidy.Fingerspelling!;
        FingerspellingSettings inStep = task with
        {
            MainPeaks = Levelled(task.MainPeaks),
            MainWidths = Levelled(task.MainWidths),
            ReciprocalPeaks = Levelled(task.ReciprocalPeaks),
            ReciprocalWidths = Levelled(task.ReciprocalWidths),
            PeakSpread = 0,
        };
        return tidy with { Fingerspelling = inStep };
    }

    /// <summary>The body of lifelike-gait, less the parts that need drives made of pulses.</summary>
    private static Scenario Lifelike(Scenario tidy)
    {
        Scenario walker = Scenario.BuiltIn("lifelike-gait");
        return tidy with
        {
            Body = walker.Body with { WeightJitter = 0, SizeSpread = 0, TonicDrive = 0, CommonDrive = 0 },
            Noise = walker.Noise,
            Recording = walker.Recording,
            Synergies = tidy.Synergies with { OpenLoopDrive = walker.Synergies.OpenLoopDrive },
        };
    }
}
