namespace LimbSim.Papers;

/// <summary>One reading of the paper's arms, whose drives and untidiness we cannot know.</summary>
/// <param name="Name">As a reading is named.</param>
/// <param name="Choice">How it departs from the first.</param>
/// <param name="Apply">Changes the scenario of either arm.</param>
internal sealed record ArmBody(string Name, string Choice, Func<Scenario, Scenario> Apply)
{
    // Three times the built-in pulses, which are all that the drives do apart from tracking.
    private const double StrongFeedForwardDrive = 0.15;

    public static ArmBody[] All { get; } =
    [
        new("a tidy arm", "", scenario => scenario),
        new("a tidy arm with larger random pulses", "the drives", WithLargerPulses),
        new("a lifelike arm", "the body", UntidyMuscles.AddTo),
    ];

    private static Scenario WithLargerPulses(Scenario scenario) =>
        scenario with
        {
            Reaching = scenario.Reaching! with { FeedForwardDrive = StrongFeedForwardDrive },
        };
}
