namespace LimbSim.Papers;

/// <summary>The simulated walkers on which claims are tried.</summary>
internal static class WalkingBodies
{
    /// <summary>The paper gives no width, so one above the scenarios' is tried too.</summary>
    public const double WiderPercent = 16;

    /// <summary>For the thresholds, whose counts turn on the width.</summary>
    public const double WidestPercent = 20;

    public static ReadingOf<Scenario>[] All() =>
        [
            new("", "a lifelike body", Scenario.BuiltIn("lifelike-gait")),
            new("the body", "a tidy body", Scenario.BuiltIn("gait")),
            WithWidth(WiderPercent),
        ];

    public static ReadingOf<Scenario> WithWidth(double percent)
    {
        Scenario tidy = Scenario.BuiltIn("gait");
        Scenario wider = tidy with { Gait = tidy.Gait! with { FwhmPercent = percent } };
        return new("the bursts' width", Invariant($"a tidy body with bursts {percent}% wide"), wider);
    }
}
