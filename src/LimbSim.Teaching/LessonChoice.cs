namespace LimbSim.Teaching;

/// <summary>What a lecturer asked to teach.</summary>
/// <param name="Name">The lesson's, as the catalogue has it.</param>
/// <param name="OwnScenario">The lecturer's; null for the lesson's.</param>
/// <param name="ScenarioPath">Its file, if it has one.</param>
internal sealed record LessonChoice(string Name, Scenario? OwnScenario, string? ScenarioPath)
{
    /// <summary><paramref name="asked"/> names a lesson, or a scenario for which the lesson is then chosen.</summary>
    public static LessonChoice Of(string asked, string? scenarioName)
    {
        if (Lesson.Catalogue.Has(asked))
        {
            ScenarioSource? own = scenarioName is null ? null : ScenarioSource.Find(scenarioName);
            return new(asked.ToLowerInvariant(), own?.Checked(), own?.Path);
        }

        if (!ScenarioSource.Catalogue.Has(asked) && !Path.Exists(asked))
        {
            throw InputException.At(
                asked,
                $"there is no such lesson or scenario file. Name {Wording.List(Lesson.Catalogue.Names, "or")}."
            );
        }

        ScenarioSource source = ScenarioSource.Find(scenarioName ?? asked);
        Scenario scenario = source.Checked();
        string name = scenario.Mode == SimulationMode.Torque ? Lesson.ForTorques : Lesson.ForMuscles;
        return new(name, scenario, source.Path);
    }
}
