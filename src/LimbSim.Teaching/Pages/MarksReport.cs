namespace LimbSim.Teaching;

/// <summary>Pages of marks: a student's feedback, and a worked solution.</summary>
internal static class MarksReport
{
    public static Page Feedback(string title, Marks marks)
    {
        string student = marks.Student.Name ?? $"Student {marks.Student.Id}";
        var page = new Page($"{title}: feedback") { SavesFigures = false };
        page.Finding(Invariant($"{student} earned {marks.Score:F0} of 100."));
        page.Warnings(marks.Problems);
        AddParts(page, marks);
        return page;
    }

    public static Page Worked(string title, Solution solution, Marks marks)
    {
        string student = marks.Student.Name ?? $"student {marks.Student.Id}";
        var page = new Page($"{title}: worked solution") { SavesFigures = false };
        page.Finding(
            Invariant(
                $"The standard method, run blind on the files of {student}, earns {marks.Score:F0} of 100. "
                    + $"Its submission is beside this page."
            )
        );
        page.Heading("Working").List(solution.Working, "ol");
        page.Add("working-", solution.Exhibits);
        AddParts(page, marks);
        return page;
    }

    private static void AddParts(Page page, Marks marks)
    {
        foreach (Mark mark in marks.Parts)
        {
            page.Heading(Invariant($"{mark.Part.Name}: {mark.Points:F0} of {mark.Part.Points:F0}"));
            page.Text($"{mark.Judgement.Comment} {mark.Problem}".Trim());
            page.Add("", mark.Judgement.Exhibits);
        }
    }
}
