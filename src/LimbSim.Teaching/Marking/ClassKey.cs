namespace LimbSim.Teaching;

/// <summary>
/// The instructor's key. It holds each part's rule and answer, so marking owes nothing to the lessons of a later
/// version.
/// </summary>
internal sealed record ClassKey(string Lesson, string Title, Level Level, long Seed, IReadOnlyList<Student> Students)
{
    public const string FolderName = "instructor";

    public static string TruthOf(string folder, Student student) => Path.Combine(folder, "truth", student.Id);

    public static string SolutionOf(string folder, Student student) => Path.Combine(folder, "solutions", student.Id);
}
