namespace LimbSim.Teaching;

/// <summary>A submission as the standard method writes it, with its working.</summary>
internal sealed class Solution(string folder)
{
    private const int TimeDecimals = 3;

    private readonly List<object?[]> answers = [];

    public List<string> Working { get; } = [];

    public List<Exhibit> Exhibits { get; } = [];

    public void Say(InvariantText step) => Working.Add(Invariant(step));

    public void Weights(string name, SynergySet found) => WeightsFile.Write(PathOf(name), found.Weights!, found.Names);

    public void Series(string name, Recording series) =>
        CsvWriter.WriteRecording(PathOf(name), series, TeachingData.Digits, default);

    public void Times(string name, IEnumerable<double> timesS)
    {
        IEnumerable<object?[]> rows = timesS.Order().Select(timeS => new object?[] { Math.Round(timeS, TimeDecimals) });
        CsvWriter.WriteTable(PathOf(name), [Submission.TimesHeading], rows);
    }

    public void Answer(string question, object answer)
    {
        answers.Add([question, answer]);
        CsvWriter.WriteTable(
            PathOf(AnswerSheet.Name),
            [AnswerSheet.QuestionHeading, AnswerSheet.AnswerHeading],
            answers
        );
    }

    private string PathOf(string name) => Path.Combine(folder, name + ".csv");
}
