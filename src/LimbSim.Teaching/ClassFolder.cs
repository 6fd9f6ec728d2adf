namespace LimbSim.Teaching;

/// <summary>Where a class's files are: the students' to hand out, and the instructor's to keep.</summary>
internal sealed record ClassFolder(string Root)
{
    public string Students => Path.Combine(Root, "students");

    public string Instructor => Path.Combine(Root, ClassKey.FolderName);

    public string Of(Student student) => Path.Combine(Students, student.Id);
}
