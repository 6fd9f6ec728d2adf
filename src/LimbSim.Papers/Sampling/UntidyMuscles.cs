namespace LimbSim.Papers;

/// <summary>Makes the arm of a tracking task lifelike.</summary>
internal static class UntidyMuscles
{
    /// <summary>
    /// Gives a scenario what the muscles of <c>lifelike</c> have to themselves, and its recording noise. What that
    /// scenario does to its pulses has no meaning where the drives come from tracking.
    /// </summary>
    public static Scenario AddTo(Scenario scenario)
    {
        Scenario lifelike = Scenario.BuiltIn("lifelike");
        BodySettings ofMuscles = lifelike.Body with
        {
            WeightJitter = 0,
            SizeSpread = 0,
            TonicDrive = 0,
            CommonDrive = 0,
        };
        return scenario with
        {
            Body = ofMuscles,
            Noise = scenario.Noise with { RecordingSnrDb = lifelike.Noise.RecordingSnrDb },
        };
    }
}
