namespace LimbSim.Teaching;

/// <summary>
/// Marks the parts of one submission. Whatever is wrong with it becomes a part's problem, and is never thrown.
/// </summary>
internal sealed class Marker(Submission submission, IReadOnlyDictionary<string, SynergySet> truths)
{
    public Mark MarkOf(Part part) => part.Files.Count > 1 ? MeanOverFiles(part) : MarkOfOne(part);

    /// <summary>A file that is worse than chance takes nothing from the others.</summary>
    private Mark MeanOverFiles(Part part)
    {
        Mark[] marks =
        [
            .. part.Files.Select(
                (file, index) => MarkOfOne(part with { Files = [file], Truths = [part.Truths[index]] })
            ),
        ];
        double skill = marks.Average(mark => Math.Max(0, mark.Judgement.Skill));
        string comment = string.Join(' ', marks.Select(mark => mark.Judgement.Comment)).Trim();
        Exhibit[] exhibits = [.. marks.SelectMany(mark => mark.Judgement.Exhibits)];
        string[] problems = [.. marks.Select(mark => mark.Problem).OfType<string>()];
        return new(part, new(skill, comment, exhibits), problems.Length > 0 ? string.Join(' ', problems) : null);
    }

    private Mark MarkOfOne(Part part)
    {
        try
        {
            SynergySet? truth = part.Truths.Count > 0 ? truths[part.Truths[0]] : null;
            Judgement judgement = part.IsEstimate
                ? EstimateMarks.Of(part, submission, truth!)
                : AnswerMarks.Of(part, submission, truth);
            return double.IsFinite(judgement.Skill)
                ? new(part, judgement)
                : Mark.Unmarked(part, $"{part.Name}: its numbers are too large to compute with. Scale them down.");
        }
        catch (InputException refusal)
        {
            return Mark.Unmarked(part, submission.Local(refusal.Message));
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            string problem =
                $"{part.Name} could not be marked ({failure.Message.TrimEnd('.')}). Check its numbers and layout.";
            return Mark.Unmarked(part, submission.Local(problem));
        }
    }
}
