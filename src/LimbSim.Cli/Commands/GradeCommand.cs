using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>limbsim grade.</summary>
internal sealed class GradeCommand : LimbSimCommand
{
    private readonly Argument<string> keyPath = new("key") { Description = "The instructor's folder that teach wrote" };
    private readonly Argument<string> submissions = new("submissions")
    {
        Description = "A folder with a subfolder for each student, named by their number or name",
    };

    public GradeCommand()
        : base("grade", "Marks a class's submissions, and writes feedback for each student")
    {
        Add(keyPath);
        Add(submissions);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        Grading grading = Grading.Open(
            call.Parsed.GetRequiredValue(keyPath),
            call.Parsed.GetRequiredValue(submissions)
        );
        string[] inputs = [grading.KeyPath];
        Grades? grades = null;

        void MarkInto(string folder)
        {
            grades = grading.MarkInto(folder, withFeedback: WantsReport(call), call.Job);
            Manifest.Write(folder, call.Manifest(null, null, inputs));
        }

        string written = Output(call, inputs).Fill(MarkInto);
        return new(grades!.Summary(), [grades.Brief()], [.. grading.Warnings, .. grades.Warnings], written);
    }
}
