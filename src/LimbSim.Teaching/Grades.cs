using System.Text.Json.Nodes;

namespace LimbSim.Teaching;

/// <summary>A whole class's marks. There is at least one student, and all have the same parts.</summary>
internal sealed record Grades(string Lesson, Marks[] Students)
{
    /// <summary>The first problem of each student who has any.</summary>
    public IEnumerable<string> Warnings =>
        Students
            .Where(marks => marks.Problems.Length > 0)
            .Select(marks => $"Student {marks.Student.Id}: {marks.Problems[0]}");

    private IEnumerable<string> PartNames => Students[0].Parts.Select(mark => mark.Part.Name);

    public void WriteCsv(string path) =>
        CsvWriter.WriteTable(path, ["student", "score", .. PartNames, "name", "problems"], Students.Select(CsvRow));

    public JsonObject Summary() =>
        new()
        {
            ["lesson"] = Lesson,
            ["mean_score"] = Rounded(Students.Average(marks => marks.Score)),
            ["students"] = Json.Array(Students.Select(SummaryOf)),
        };

    /// <summary>For the terminal.</summary>
    public Table Brief() => new(["Student", "Score", .. PartNames, "Problems"], [.. Students.Select(BriefRow)]);

    private static object?[] CsvRow(Marks marks)
    {
        IEnumerable<double> points = marks.Parts.Select(mark => Rounded(mark.Points));
        return
        [
            marks.Student.Id,
            Rounded(marks.Score),
            .. points,
            marks.Student.Name,
            string.Join(' ', marks.Problems),
        ];
    }

    private static JsonObject SummaryOf(Marks marks) =>
        new()
        {
            ["student"] = marks.Student.Id,
            ["score"] = Rounded(marks.Score),
            ["problems"] = Json.Array(marks.Problems),
        };

    private static string[] BriefRow(Marks marks)
    {
        double[] numbers = [marks.Score, .. marks.Parts.Select(mark => mark.Points), marks.Problems.Length];
        return [marks.Student.Id, .. numbers.Select(number => Table.Cell(number, "F0"))];
    }

    private static double Rounded(double points) => Math.Round(points, 1);
}
