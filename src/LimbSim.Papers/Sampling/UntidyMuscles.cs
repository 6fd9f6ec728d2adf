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

    /// <summary>The same, with each muscle's own drive, bursts and wandering gain so many times as large.</summary>
    public static Scenario AddTo(Scenario scenario, double times)
    {
        Scenario untidy = AddTo(scenario);
        BodySettings body = untidy.Body;
        return untidy with
        {
            Body = body with
            {
                OwnDrive = times * body.OwnDrive,
                OwnBursts = times * body.OwnBursts,
                GainWander = times * body.GainWander,
            },
        };
    }
}
