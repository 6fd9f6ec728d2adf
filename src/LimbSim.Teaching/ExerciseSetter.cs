namespace LimbSim.Teaching;

/// <summary>A student's exercise as it was handed out, with the standard method's working and marks.</summary>
internal sealed record SolvedExercise(Exercise Exercise, Solution Solution, Marks Marks);

/// <summary>
/// Writes a student's data and truth, and hands out only what the standard method can solve from those data alone.
/// </summary>
internal sealed class ExerciseSetter(Course course, ClassFolder folder, Job job)
{
    private const int MostDraws = 25;
    private const double LeastScore = 98;

    /// <summary>Draws until an exercise is solved. Each draw's files replace those of the last.</summary>
    public SolvedExercise SetFor(Student student)
    {
        var random = new RandomStream(course.Seed, "student", student.Number);
        string failure = "no draw was a fair one";
        for (int draws = 1; draws <= MostDraws; draws++)
        {
            try
            {
                if (course.Lesson.Draw(course.Scenario, course.Level, random, job) is not { } exercise)
                {
                    continue;
                }

                SolvedExercise solved = WriteAndSolve(exercise, student with { Parts = exercise.Parts, Draws = draws });
                if (solved.Marks.Score >= LeastScore)
                {
                    return solved;
                }

                failure = Shortfall(solved.Marks);
            }
            catch (Exception refusal) when (refusal is RunFailedException or InputException)
            {
                // A random arm may diverge, or a random synergy pull nowhere.
                failure = $"the last failed ({refusal.Message.TrimEnd('.')})";
            }
        }

        throw new InputException(
            Invariant(
                $"None of {MostDraws} datasets for student {student.Id} could be solved: {failure}. "
                    + $"Make the scenario easier, with less noise, fewer synergies or a longer record."
            )
        );
    }

    private static string Shortfall(Marks marks)
    {
        Mark worst = marks.Parts.MaxBy(mark => mark.Part.Points - mark.Points)!;
        return Invariant($"in the last the standard method earned {marks.Score:F0}, losing most on {worst.Part.Name}");
    }

    private SolvedExercise WriteAndSolve(Exercise exercise, Student student)
    {
        Recording[] handedOut = [.. exercise.Data.Select(data => HandOut(data, student))];
        string truthFolder = ClassKey.TruthOf(folder.Instructor, student);
        foreach ((string name, SynergySet truth) in exercise.Truths)
        {
            SynergyFolder.Write(Path.Combine(truthFolder, name), truth, TeachingData.Digits, job.Cancellation);
        }

        string solutionFolder = ClassKey.SolutionOf(folder.Instructor, student);
        var solution = new Solution(solutionFolder);
        course.Lesson.Solve(handedOut, exercise.Form, solution, job);
        return new(exercise, solution, Marks.Of(student, truthFolder, solutionFolder).AsStandard());
    }

    private Recording HandOut(GivenData data, Student student)
    {
        string path = Path.Combine(folder.Of(student), data.Name + ".csv");
        CsvWriter.WriteRecording(path, data.Recording, TeachingData.Digits, job.Cancellation);

        // Read back, so that both formats and the standard method have exactly the student's numbers.
        Recording written = RecordingFile.ReadSeries(path);
        RecordingFile.Write(Path.ChangeExtension(path, "mat"), written, job.Cancellation);
        return written;
    }
}
