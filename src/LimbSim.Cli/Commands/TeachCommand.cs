using System.CommandLine;
using System.Diagnostics;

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
        Add(students);
        Add(classList);
        Add(level);
        Add(scenarioName);
        settings = new(this, forAnalysis: false);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        LessonChoice choice = LessonChoice.Of(
            call.Parsed.GetRequiredValue(lessonName),
            call.Parsed.GetValue(scenarioName)
        );
        Course course = Course.Of(choice, LevelIn(call.Parsed), settings.Read(call.Parsed));

        List<string> warnings = [.. course.Warnings];
        int? count = StrictNumber.Whole(call.Parsed, students, 1, ClassList.MostStudents);
        string? classListPath = call.Parsed.GetValue(classList);
        Student[] roll = ClassRoll.Of(count, classListPath, warnings);

        string[] inputs = [.. new[] { choice.ScenarioPath, classListPath }.OfType<string>()];
        var watch = Stopwatch.StartNew();
        TaughtClass? taught = null;

        void Make(string folder)
        {
            taught = TaughtClass.Make(course, roll, folder, withWorkedPages: WantsReport(call), call.Job);
            Manifest.Write(folder, call.Manifest(null, course.Seed, inputs, ("teach", watch.Elapsed.TotalSeconds)));
        }

        string written = Output(call, inputs).Fill(Make);
        return new(taught!.Summary(), [taught.Brief(written)], warnings, written);
    }

    private Level LevelIn(ParseResult parsed) =>
        parsed.GetValue(level) switch
        {
            "1" => Level.Easy,
            "2" => Level.Medium,
            "3" => Level.Hard,
            _ => StrictChoice.Of<Level>(parsed, level) ?? Level.Medium,
        };
}
