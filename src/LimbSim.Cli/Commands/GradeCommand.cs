using System.CommandLine;
using System.Text.Json.Nodes;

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
        string instructor = ClassKey.FolderOf(call.Parsed.GetRequiredValue(keyPath));
        string[] inputs = [Path.Combine(instructor, ClassKey.FileName)];
        ClassKey key = ClassKey.Read(instructor);
        List<string> warnings = [];
        string?[] folders = SubmissionFolders.Find(key.Students, call.Parsed.GetRequiredValue(submissions), warnings);
        Marks[] all = [];
        string written = Output(call, inputs)
            .Fill(folder =>
            {
                all = call.Job.Map("Marking", folders.Length, i =>
                {
                    var marks = Marks.Of(key.Students[i], ClassKey.TruthOf(instructor, key.Students[i]), folders[i]);
                    if (WantsReport(call))
                    {
                        MarksReport
                            .Feedback(key.Title, marks)
                            .Save(Path.Combine(folder, "feedback"), marks.Student.Id + ".html");
                    }

                    return marks;
                });
                CsvWriter.WriteTable(
                    Path.Combine(folder, "grades.csv"),
                    ["student", "score", .. all[0].Parts.Select(mark => mark.Part.Name), "name", "problems"],
                    all.Select(marks =>
                        (object?[])
                            [
                                marks.Student.Id,
                                Math.Round(marks.Score, 1),
                                .. marks.Parts.Select(mark => Math.Round(mark.Points, 1)),
                                marks.Student.Name,
                                string.Join(' ', marks.Problems),
                            ]
                    )
                );
                Manifest.Write(folder, call.Manifest(null, null, inputs));
            });
        warnings.AddRange(
            all.Where(marks => marks.Problems.Length > 0)
                .Select(marks => $"Student {marks.Student.Id}: {marks.Problems[0]}")
        );
        JsonObject summary = new()
        {
            ["lesson"] = key.Lesson,
            ["mean_score"] = Math.Round(all.Average(marks => marks.Score), 1),
            ["students"] = Json.Array(
                all.Select(marks => new JsonObject
                {
                    ["student"] = marks.Student.Id,
                    ["score"] = Math.Round(marks.Score, 1),
                    ["problems"] = Json.Array(marks.Problems),
                })
            ),
        };
        return new(summary, [MarksReport.Class(all)], warnings, written);
    }
}
