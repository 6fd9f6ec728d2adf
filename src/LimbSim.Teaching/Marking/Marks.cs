namespace LimbSim.Teaching;

/// <summary>
/// How good an answer is, from 0 for chance to 1 for the truth, and why. Worse than chance is negative.
/// </summary>
internal sealed record Judgement(double Skill, string Comment, params Exhibit[] Exhibits);

/// <summary>What one part earned. A <paramref name="Problem"/> is why some of it could not be marked.</summary>
internal sealed record Mark(Part Part, Judgement Judgement, string? Problem = null)
{
    // Another sound pipeline may fall a little short of ours, and ours must be well above chance to count as a
    // solution.
    private const double Leeway = 0.95;
    private const double LeastFullSkill = 0.65;
    private const int FullSkillDecimals = 4;

    /// <summary>From none to all of the part's points.</summary>
    public double Points => Part.Points * Math.Clamp(Judgement.Skill / Part.FullSkill, 0, 1);

    public static Mark Unmarked(Part part, string problem) => new(part, new(0, ""), problem);

    /// <summary>
    /// Takes this as the standard method's mark, which sets the skill that earns all of an estimate's points.
    /// </summary>
    public Mark AsStandard()
    {
        if (!Part.IsEstimate)
        {
            return this;
        }

        double fullSkill = Math.Max(LeastFullSkill, Leeway * Judgement.Skill);
        return this with { Part = Part with { FullSkill = Math.Round(fullSkill, FullSkillDecimals) } };
    }
}

/// <summary>One student's marks.</summary>
internal sealed record Marks(Student Student, Mark[] Parts)
{
    public double Score => Parts.Sum(part => part.Points);

    public string[] Problems => [.. Parts.Select(part => part.Problem).OfType<string>().Distinct()];

    /// <summary>A fault in the key stops the marking. A fault in the submission costs only its own part.</summary>
    public static Marks Of(Student student, string truthFolder, string? folder)
    {
        IEnumerable<string> truthNames = student.Parts.SelectMany(part => part.Truths).Distinct();
        Dictionary<string, SynergySet> truths = truthNames.ToDictionary(
            name => name,
            name => SynergyFolder.Read(Path.Combine(truthFolder, name))
        );
        if (folder is null)
        {
            return new(student, [.. student.Parts.Select(part => Mark.Unmarked(part, "Nothing was handed in."))]);
        }

        var marker = new Marker(new Submission(folder), truths);
        return new(student, [.. student.Parts.Select(marker.MarkOf)]);
    }

    /// <summary>Takes these as the standard method's marks, and keeps the parts that result with the student.</summary>
    public Marks AsStandard()
    {
        Mark[] marks = [.. Parts.Select(mark => mark.AsStandard())];
        return new(Student with { Parts = [.. marks.Select(mark => mark.Part)] }, marks);
    }
}
