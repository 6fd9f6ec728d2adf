using System.Security.Cryptography;

namespace LimbSim.Teaching;

/// <summary>A lesson at one level, with the scenario that each student's data are varied from.</summary>
internal sealed record Course(string Name, ILesson Lesson, Scenario Scenario, Level Level)
{
    private const string FixedWeightsWarning =
        "The scenario fixes the weights, so every student has the same ones and could copy that part of the answer.";

    /// <summary>The whole class follows from it.</summary>
    public long Seed => Scenario.Seed;

    public string[] Warnings =>
        Scenario.Synergies.Weights is not null || Scenario.Replay is not null ? [FixedWeightsWarning] : [];

    /// <summary>The seed is a fresh one, unless <paramref name="changes"/> sets it.</summary>
    public static Course Of(LessonChoice choice, Level level, Setting[] changes)
    {
        ILesson lesson = Teaching.Lesson.Catalogue.Find(choice.Name, "lesson");

        // A scenario's own seed is passed over, since students may have the file.
        Scenario unchanged = (choice.OwnScenario ?? lesson.ScenarioAt(level)) with { Seed = SecretSeed() };
        Scenario scenario = Setting.Placing(changes, () => SettingsBinder.Apply(unchanged, changes).Checked());
        if (lesson.Objection(scenario) is { } objection)
        {
            throw new InputException(
                $"The scenario cannot serve: the lesson {choice.Name} {objection}. "
                    + $"Change the scenario, or choose another lesson."
            );
        }

        return new(choice.Name, lesson, scenario, level);
    }

    private static long SecretSeed() =>
        BitConverter.ToInt64(RandomNumberGenerator.GetBytes(sizeof(long))) & (TeachingData.SeedLimit - 1);
}
