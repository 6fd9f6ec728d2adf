namespace LimbSim.Teaching;

/// <summary>A class's key and its students' folders, ready to be marked.</summary>
/// <param name="InstructorFolder">Holds the key and the truths.</param>
/// <param name="Key">As it was read from there.</param>
/// <param name="Folders">One for each student of the key; null if nothing was handed in.</param>
/// <param name="Warnings">About the folders that could not be placed.</param>
internal sealed record Grading(string InstructorFolder, ClassKey Key, string?[] Folders, string[] Warnings)
{
    public string KeyPath => ClassKeyFile.PathIn(InstructorFolder);

    public static Grading Open(string keyPath, string submissionsFolder)
    {
        string instructorFolder = ClassKeyFile.FindFolder(keyPath);
        ClassKey key = ClassKeyFile.Read(instructorFolder);
        List<string> warnings = [];
        string?[] folders = SubmissionFolders.Find(key.Students, submissionsFolder, warnings);
        return new(instructorFolder, key, folders, [.. warnings]);
    }

    /// <summary>
    /// Marks every student, and writes the grades and any pages of feedback in <paramref name="folder"/>.
    /// </summary>
    public Grades MarkInto(string folder, bool withFeedback, Job job)
    {
        // Each page is written as its student is marked, so that the pages are drawn in parallel too.
        Marks MarkStudent(int index)
        {
            Student student = Key.Students[index];
            Marks marks = Marks.Of(student, ClassKey.TruthOf(InstructorFolder, student), Folders[index]);
            if (withFeedback)
            {
                MarksReport.Feedback(Key.Title, marks).Save(Path.Combine(folder, "feedback"), student.Id + ".html");
            }

            return marks;
        }

        var grades = new Grades(Key.Lesson, job.Map("Marking", Folders.Length, MarkStudent));
        grades.WriteCsv(Path.Combine(folder, "grades.csv"));
        return grades;
    }
}
