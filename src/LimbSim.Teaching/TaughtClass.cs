using System.Text.Json.Nodes;

namespace LimbSim.Teaching;

/// <summary>A class whose exercises are made, with the standard method's marks on each.</summary>
internal sealed record TaughtClass(Course Course, Marks[] Solutions)
{
    private double LowestScore => Solutions.Min(marks => marks.Score);

    /// <summary>Makes every student's folder, and the instructor's.</summary>
    public static TaughtClass Make(Course course, Student[] roll, string root, bool withWorkedPages, Job job)
    {
        var folder = new ClassFolder(root);
        var setter = new ExerciseSetter(course, folder, job.Silent());

        Marks MakeFor(Student student)
        {
            SolvedExercise solved = setter.SetFor(student);
            Handout.Write(folder.Of(student), course.Lesson, course.Level, student, solved.Exercise);
            DataSheet.Write(folder.Of(student), solved.Exercise);
            StarterScripts.Write(folder.Of(student), solved.Exercise);
            if (withWorkedPages)
            {
                Page worked = MarksReport.Worked(course.Lesson.Title, solved.Solution, solved.Marks);
                worked.Save(ClassKey.SolutionOf(folder.Instructor, student), "solution.html");
            }

            return solved.Marks;
        }

        Marks[] solutions = job.Map("Making and solving the exercises", roll.Length, index => MakeFor(roll[index]));
        WriteKey(course, [.. solutions.Select(marks => marks.Student)], folder);
        return new(course, solutions);
    }

    public JsonObject Summary()
    {
        JsonObject summary = new() { ["lesson"] = Course.Name, ["level"] = SettingKeys.NameOf(Course.Level) };
        summary["students"] = Solutions.Length;
        summary["seed"] = Course.Seed;
        summary["lowest_solution_score"] = Math.Round(LowestScore, 1);
        summary["redrawn"] = Solutions.Sum(marks => marks.Student.Draws - 1);
        return summary;
    }

    /// <summary>For the terminal, once the class's folder is at <paramref name="root"/>.</summary>
    public Table Brief(string root) => new(["Lesson", Course.Name], [.. BriefRows(new ClassFolder(root))]);

    private static void WriteKey(Course course, Student[] students, ClassFolder folder)
    {
        var key = new ClassKey(course.Name, course.Lesson.Title, course.Level, course.Seed, students);
        ClassKeyFile.Write(folder.Instructor, key);

        const string heading = "What each student's data were varied from. Its seed is the class's.";
        WholeFile.WriteText(
            Path.Combine(folder.Instructor, "scenario.toml"),
            ScenarioWriter.Write(course.Scenario, heading)
        );
    }

    private IEnumerable<string[]> BriefRows(ClassFolder folder)
    {
        yield return ["Students", Invariant($"{Solutions.Length}")];
        yield return ["Level", SettingKeys.NameOf(Course.Level)];
        yield return ["Seed, to make the class again", Invariant($"{Course.Seed}")];
        yield return ["Lowest score of the standard method", Table.Cell(LowestScore, "F0")];
        yield return ["Hand out", folder.Students];
        yield return ["Keep to yourself", folder.Instructor];
    }
}
