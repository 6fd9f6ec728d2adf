namespace LimbSim.Lab;

/// <summary>A built-in scenario with some keys changed. No request can name a file.</summary>
/// <param name="Scenario">Its name.</param>
/// <param name="Changes">In order, so that a later one wins.</param>
/// <param name="HidesTruth">For a lecture: the result is drawn as an experimenter would see it.</param>
internal sealed record ExploreRequest(string Scenario, Change[] Changes, bool HidesTruth = false)
{
    private const double UsualDurationS = 20;

    // Samples of all muscles together: about 10 minutes of 16 at 2 kHz. It keeps a slip of a digit from taking all memory.
    private const double MostSamples = 2e7;

    public Change[] Changes { get; } = Change.Checked(Changes);

    public string[] Arguments => ["run", Source.Name, .. CommandLine.Setting(Changes)];

    public ScenarioSource Source => ScenarioSource.BuiltIn(Scenario).With(Changes.Select(change => change.AsSetting()));

    /// <summary>One method on a short record, so that a result comes at once.</summary>
    public static IEnumerable<Change> StartingChanges(string name)
    {
        Scenario scenario = ScenarioSource.BuiltIn(name).Checked();
        if ((scenario with { DurationS = UsualDurationS }).Task.DurationS == UsualDurationS)
        {
            yield return new("duration_s", SettingKeys.Spell(UsualDurationS));
        }

        yield return new("analysis.methods", scenario.Plan().Methods[0].Name);
    }

    public Experiment Run(AnalysisDepth depth, Job job)
    {
        ScenarioSource source = Source;
        Scenario scenario = source.Checked();
        CheckSize(scenario);
        return Setting.Placing(source.Settings, () =>
            Experiment.Run(scenario, scenario.Plan() with { Depth = depth }, job)
        );
    }

    private static void CheckSize(Scenario scenario)
    {
        double mostS = MostSamples / scenario.RateHz / Math.Max(scenario.MuscleCount, scenario.DriveCount);
        if (scenario.Task.DurationS > mostS)
        {
            throw new InputException(
                Invariant(
                    $"This record would last {scenario.Task.DurationS:G4} s, and at this rate the lab makes at most "
                        + $"{Math.Floor(mostS)} s. Shorten it, or run the command in a terminal."
                )
            );
        }
    }
}
