namespace LimbSim.Teaching;

/// <summary>How good an answer is, from 0 for chance to 1 for the truth, and why.</summary>
internal sealed record Judgement(double Skill, string Comment, params Exhibit[] Exhibits);

/// <summary>What one part earned. A <paramref name="Problem"/> is why some of it could not be marked.</summary>
internal sealed record Mark(Part Part, Judgement Judgement, string? Problem = null)
{
    public double Points => Part.Points * Math.Clamp(Judgement.Skill / Part.FullSkill, 0, 1);
}

/// <summary>One student's marks.</summary>
internal sealed record Marks(Student Student, Mark[] Parts)
{
    public double Score => Parts.Sum(part => part.Points);

    public string[] Problems => [.. Parts.Select(part => part.Problem).OfType<string>().Distinct()];

    /// <summary>A fault in the key stops the marking. A fault in the submission costs only its own part.</summary>
    public static Marks Of(Student student, string truthFolder, string? folder)
    {
        Dictionary<string, SynergySet> truths = student
            .Parts.SelectMany(part => part.Truths)
            .Distinct()
            .ToDictionary(name => name, name => SynergyFolder.Read(Path.Combine(truthFolder, name)));
        Submission? submission = folder is null ? null : new(folder);
        return new(
            student,
            [
                .. student.Parts.Select(part =>
                    submission is null ? Unmarked(part, "Nothing was handed in.") : Of(part, submission, truths)
                ),
            ]
        );
    }

    private static Mark Unmarked(Part part, string problem) => new(part, new(0, ""), problem);

    private static Mark Of(Part part, Submission submission, Dictionary<string, SynergySet> truths)
    {
        if (part.Files.Count > 1)
        {
            Mark[] each =
            [
                .. part.Files.Select(
                    (file, i) => Of(part with { Files = [file], Truths = [part.Truths[i]] }, submission, truths)
                ),
            ];
            return new(
                part,
                new(
                    each.Average(mark => Math.Max(0, mark.Judgement.Skill)),
                    string.Join(' ', each.Select(mark => mark.Judgement.Comment)).Trim(),
                    [.. each.SelectMany(mark => mark.Judgement.Exhibits)]
                ),
                each.Any(mark => mark.Problem is not null)
                    ? string.Join(' ', each.Select(mark => mark.Problem).OfType<string>())
                    : null
            );
        }

        try
        {
            SynergySet? truth = part.Truths.Count > 0 ? truths[part.Truths[0]] : null;
            Judgement judgement = part.IsEstimate
                ? EstimateMarks.Of(part, submission, truth!)
                : AnswerMarks.Of(part, submission, truth);
            return double.IsFinite(judgement.Skill)
                ? new(part, judgement)
                : Unmarked(part, $"{part.Name}: its numbers are too large to compute with. Scale them down.");
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            return Unmarked(
                part,
                submission.Local(
                    failure is InputException
                        ? failure.Message
                        : $"{part.Name} could not be marked ({failure.Message.TrimEnd('.')}). Check its numbers and layout."
                )
            );
        }
    }
}
