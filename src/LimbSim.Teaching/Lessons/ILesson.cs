namespace LimbSim.Teaching;

/// <summary>
/// A kind of exercise: how a student's data are drawn, what is asked, and the standard way to answer.
/// </summary>
internal interface ILesson
{
    string Title { get; }

    string[] Goals { get; }

    /// <summary>What students get if the lecturer gives no scenario.</summary>
    Scenario ScenarioAt(Level level);

    /// <summary>Why a lecturer's scenario cannot serve, to follow "the lesson NAME"; null if it can.</summary>
    string? Objection(Scenario scenario);

    /// <summary>One student's exercise; null if this draw would not be a fair one.</summary>
    Exercise? Draw(Scenario scenario, Level level, RandomStream random, Job job);

    /// <summary>The standard method. It sees only what the student does.</summary>
    void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job);
}
