namespace LimbSim.Teaching;

/// <summary>A student's exercise as it was handed out, with the standard method's working and marks.</summary>
internal sealed record Prepared(Exercise Exercise, Solution Solution, Marks Marks);

/// <summary>Makes each student's files, and hands out only what the standard method can solve from those files alone.</summary>
internal sealed record Course(Lesson Lesson, Scenario Scenario, Level Level, long Seed)
{
    public const string StudentsName = "students";

    private const int MostDraws = 25;

    // Another sound pipeline may fall a little short of ours, and ours must be well above chance to count as a solution.
    private const double Leeway = 0.95,
        LeastFullSkill = 0.65,
        LeastScore = 98;

    public Prepared Prepare(Student student, string folder, Job job)
    {
        var random = new RandomStream(Seed, "student", student.Number);
        (string own, string instructor) = (
            Path.Combine(folder, StudentsName, student.Id),
            Path.Combine(folder, ClassKey.FolderName)
        );
        string failure = "no draw was a fair one";
        for (int draws = 1; draws <= MostDraws; draws++)
        {
            try
            {
                if (Lesson.Draw(Scenario, Level, random, job) is { } exercise)
                {
                    Prepared prepared = Try(
                        exercise,
                        student with
                        {
                            Parts = exercise.Parts,
                            Draws = draws,
                        },
                        own,
                        instructor,
                        job
                    );
                    if (prepared.Marks.Score >= LeastScore)
                    {
                        return prepared;
                    }

                    Mark worst = prepared.Marks.Parts.MaxBy(mark => mark.Part.Points - mark.Points)!;
                    failure = Invariant(
                        $"in the last the standard method earned {prepared.Marks.Score:F0}, losing most on {worst.Part.Name}"
                    );
                }
            }
            catch (Exception refusal) when (refusal is RunFailedException or InputException)
            {
                // A random arm may diverge, or a random synergy pull nowhere.
                failure = $"the last failed ({refusal.Message.TrimEnd('.')})";
            }
        }

        throw new InputException(
            Invariant(
                $"None of {MostDraws} datasets for student {student.Id} could be solved: {failure}. Make the scenario easier, with less noise, fewer synergies or a longer record."
            )
        );
    }

    private Prepared Try(Exercise exercise, Student student, string own, string instructor, Job job)
    {
        (string truth, string answers) = (
            ClassKey.TruthOf(instructor, student),
            ClassKey.SolutionOf(instructor, student)
        );
        Recording[] handedOut =
        [
            .. exercise.Data.Select(data =>
            {
                string path = Path.Combine(own, data.Name + ".csv");
                CsvWriter.WriteRecording(path, data.Recording, TeachingData.Digits, job.Cancellation);

                // Read back, so that both formats and the standard method have exactly the student's numbers.
                Recording written = RecordingFile.ReadSeries(path);
                RecordingFile.Write(Path.ChangeExtension(path, "mat"), written, job.Cancellation);
                return written;
            }),
        ];
        foreach ((string name, SynergySet set) in exercise.Truths)
        {
            SynergyFolder.Write(Path.Combine(truth, name), set, TeachingData.Digits, job.Cancellation);
        }

        var solution = new Solution(answers);
        Lesson.Solve(handedOut, exercise.Form, solution, job);
        Mark[] marks =
        [
            .. Marks
                .Of(student, truth, answers)
                .Parts.Select(mark =>
                    mark.Part.IsEstimate
                        ? mark with
                        {
                            Part = mark.Part with
                            {
                                FullSkill = Math.Round(Math.Max(LeastFullSkill, Leeway * mark.Judgement.Skill), 4),
                            },
                        }
                        : mark
                ),
        ];
        return new(exercise, solution, new(student with { Parts = [.. marks.Select(mark => mark.Part)] }, marks));
    }
}
