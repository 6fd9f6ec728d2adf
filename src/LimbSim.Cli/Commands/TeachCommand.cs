using System.CommandLine;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim teach.</summary>
internal sealed class TeachCommand : LimbSimCommand
{
    private readonly Argument<string> lessonName = new("lesson")
    {
        Description = $"{Wording.List(Lesson.Catalogue.Names, "or")}; or a scenario to find the synergies in",
    };
    private readonly Option<string> students = new("--students")
    {
        HelpName = "N",
        Description = "The number of students",
    };
    private readonly Option<string> classList = new("--class-list")
    {
        HelpName = "FILE",
        Description = "The students' names: one in each line, or a table with columns of names",
    };
    private readonly Option<string> level = new("--level")
    {
        HelpName = "easy|medium|hard",
        Description = "The difficulty; medium by default",
    };
    private readonly Option<string> scenarioName = new("--scenario")
    {
        HelpName = "FILE",
        Description = "A scenario to make the data from, in place of the lesson's own",
    };
    private readonly SettingOptions settings;

    public TeachCommand()
        : base("teach", "Makes a class's exercises, each student with data of their own, and the key")
    {
        Add(lessonName);
        Array.ForEach([students, classList, level, scenarioName], Add);
        settings = new(this, forAnalysis: false);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string asked = call.Parsed.GetRequiredValue(lessonName);
        if (!Lesson.Catalogue.Has(asked) && !ScenarioSource.Catalogue.Has(asked) && !Path.Exists(asked))
        {
            throw InputException.At(
                asked,
                $"there is no such lesson or scenario file. Name {Wording.List(Lesson.Catalogue.Names, "or")}."
            );
        }

        ScenarioSource? source = (call.Parsed.GetValue(scenarioName) ?? (Lesson.Catalogue.Has(asked) ? null : asked))
            is { } own
            ? ScenarioSource.Find(own)
            : null;
        Scenario? given = source?.Checked();
        string name =
            Lesson.Catalogue.Has(asked) ? asked.ToLowerInvariant()
            : given!.Mode == SimulationMode.Torque ? "competing-controllers"
            : "synergies";
        Course course = CourseOf(name, given, call);
        List<string> warnings =
            course.Scenario.Synergies.Weights is not null || course.Scenario.Replay is not null
                ?
                [
                    "The scenario fixes the weights, so every student has the same ones and could copy that part of the answer.",
                ]
                : [];
        Student[] roll = Student.Class(Names(call, warnings));
        string[] inputs = [.. new[] { source?.Path, call.Parsed.GetValue(classList) }.OfType<string>()];
        var watch = Stopwatch.StartNew();
        Marks[] solved = [];
        string written = Output(call, inputs)
            .Fill(folder =>
            {
                solved = call.Job.Map("Making and solving the exercises", roll.Length, i =>
                    Write(course, roll[i], folder, call)
                );
                string instructor = Path.Combine(folder, ClassKey.FolderName);
                new ClassKey(
                    name,
                    course.Lesson.Title,
                    course.Level,
                    course.Seed,
                    [.. solved.Select(marks => marks.Student)]
                ).Write(instructor);
                WholeFile.WriteText(
                    Path.Combine(instructor, "scenario.toml"),
                    ScenarioWriter.Write(
                        course.Scenario,
                        "What each student's data were varied from. Its seed is the class's."
                    )
                );
                Manifest.Write(folder, call.Manifest(null, course.Seed, inputs, ("teach", watch.Elapsed.TotalSeconds)));
            });
        JsonObject summary = new()
        {
            ["lesson"] = name,
            ["level"] = SettingKeys.NameOf(course.Level),
            ["students"] = roll.Length,
            ["seed"] = course.Seed,
            ["lowest_solution_score"] = Math.Round(solved.Min(marks => marks.Score), 1),
            ["redrawn"] = solved.Sum(marks => marks.Student.Draws - 1),
        };
        string[][] rows =
        [
            ["Students", Invariant($"{roll.Length}")],
            ["Level", SettingKeys.NameOf(course.Level)],
            ["Seed, to make the class again", Invariant($"{course.Seed}")],
            ["Lowest score of the standard method", Table.Cell(solved.Min(marks => marks.Score), "F0")],
            ["Hand out", Path.Combine(written, Course.StudentsName)],
            ["Keep to yourself", Path.Combine(written, ClassKey.FolderName)],
        ];
        return new(summary, [new(["Lesson", name], rows)], warnings, written);
    }

    private Marks Write(Course course, Student student, string folder, Invocation call)
    {
        Prepared prepared = course.Prepare(student, folder, call.Job.Silent());
        string own = Path.Combine(folder, Course.StudentsName, student.Id);
        Handout.Write(own, course.Lesson, course.Level, student, prepared.Exercise);
        StarterScripts.Write(own, prepared.Exercise);
        if (WantsReport(call))
        {
            MarksReport
                .Worked(course.Lesson.Title, prepared)
                .Save(ClassKey.SolutionOf(Path.Combine(folder, ClassKey.FolderName), student), "solution.html");
        }

        return prepared.Marks;
    }

    private Course CourseOf(string name, Scenario? given, Invocation call)
    {
        Lesson lesson = Lesson.Catalogue.Find(name, "lesson");
        Level difficulty = call.Parsed.GetValue(level) is ['1' or '2' or '3'] and var digit
            ? (Level)(digit[0] - '1')
            : StrictChoice.Of<Level>(call.Parsed, level) ?? Level.Medium;

        // A scenario's own seed is passed over, since students may have the file. 52 bits survive any reader of JSON.
        long fresh = BitConverter.ToInt64(RandomNumberGenerator.GetBytes(sizeof(long))) & ((1L << 52) - 1);
        Setting[] changes = settings.Read(call.Parsed);
        Scenario scenario = Setting.Placing(changes, () =>
            SettingsBinder.Apply((given ?? lesson.ScenarioAt(difficulty)) with { Seed = fresh }, changes).Checked()
        );
        return lesson.Objection(scenario) is { } objection
            ? throw new InputException(
                $"The scenario cannot serve: the lesson {name} {objection}. Change the scenario, or choose another lesson."
            )
            : new(lesson, scenario, difficulty, scenario.Seed);
    }

    private string?[] Names(Invocation call, List<string> warnings)
    {
        int? count = StrictNumber.Whole(call.Parsed, students, 1, ClassList.MostStudents);
        string[] listed = call.Parsed.GetValue(classList) is { } path ? ClassList.Read(path, warnings) : [];
        return (count ?? listed.Length) switch
        {
            0 => throw new InputException(
                "The size of the class is not given. Pass --students N, or --class-list FILE."
            ),
            var size when size < listed.Length => throw InputException.At(
                $"--students {size}",
                $"the class list has {listed.Length} names. Leave the option out, or give more to have spare folders."
            ),
            var size => [.. listed, .. new string?[size - listed.Length]],
        };
    }
}
