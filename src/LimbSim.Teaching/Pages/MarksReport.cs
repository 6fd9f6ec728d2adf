namespace LimbSim.Teaching;

/// <summary>Pages of marks: a student's feedback, a worked solution, and a class's table.</summary>
internal static class MarksReport
{
    public static Page Feedback(string title, Marks marks) =>
        Parts(
            new Page($"{title}: feedback") { SavesFigures = false }
                .Finding(Invariant($"{NameOf(marks.Student)} earned {marks.Score:F0} of 100."))
                .Warnings(marks.Problems),
            marks
        );

    public static Page Worked(string title, Prepared prepared) =>
        Parts(
            new Page($"{title}: worked solution") { SavesFigures = false }
                .Finding(
                    Invariant(
                        $"The standard method, run blind on the files of {prepared.Marks.Student.Name ?? "student " + prepared.Marks.Student.Id}, earns {prepared.Marks.Score:F0} of 100. Its submission is beside this page."
                    )
                )
                .Heading("Working")
                .List(prepared.Solution.Working, "ol")
                .Add("working-", prepared.Solution.Exhibits),
            prepared.Marks
        );

    public static Table Class(IReadOnlyList<Marks> all) =>
        new(
            ["Student", "Score", .. all[0].Parts.Select(mark => mark.Part.Name), "Problems"],
            [
                .. all.Select(marks =>
                    (string[])
                        [
                            marks.Student.Id,
                            Table.Cell(marks.Score, "F0"),
                            .. marks.Parts.Select(mark => Table.Cell(mark.Points, "F0")),
                            Table.Cell(marks.Problems.Length, "F0"),
                        ]
                ),
            ]
        );

    private static string NameOf(Student student) => student.Name ?? $"Student {student.Id}";

    private static Page Parts(Page page, Marks marks)
    {
        foreach (Mark mark in marks.Parts)
        {
            page.Heading(Invariant($"{mark.Part.Name}: {mark.Points:F0} of {mark.Part.Points:F0}"))
                .Text($"{mark.Judgement.Comment} {mark.Problem}".Trim());
            page.Add("", mark.Judgement.Exhibits);
        }

        return page;
    }
}
