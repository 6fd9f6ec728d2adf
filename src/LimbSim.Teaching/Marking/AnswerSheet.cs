namespace LimbSim.Teaching;

/// <summary>A student's answers.csv. With no header, each row is a question and then its answer.</summary>
internal sealed class AnswerSheet
{
    public const string Name = "answers";
    public const string FileName = Name + ".csv";
    public const string QuestionHeading = "question";
    public const string AnswerHeading = "answer";

    private readonly TextRow[] rows;
    private readonly int questionColumn;
    private readonly int answerColumn;
    private readonly bool isAnswerLast;

    public AnswerSheet(TextRow[] rows)
    {
        this.rows = rows;
        string[] header = rows.FirstOrDefault(IsHeader)?.Cells ?? [QuestionHeading, AnswerHeading];
        questionColumn = NameMatch.IndexOf(QuestionHeading, header);
        answerColumn = NameMatch.IndexOf(AnswerHeading, header);
        isAnswerLast = answerColumn == header.Length - 1;
    }

    /// <summary>Blank and repeated answers are passed over; two that differ are refused.</summary>
    public string AnswerTo(string question)
    {
        bool Answers(TextRow row) =>
            NameMatch.IndexOf(row[questionColumn], [question]) == 0 && row[answerColumn].Length > 0;

        string[] answers = [.. rows.Where(Answers).Select(AnswerIn).Distinct()];
        if (answers.Length == 0)
        {
            throw InputException.At(FileName, $"it has no answer to {question}. Add the row {question},YOUR_ANSWER.");
        }

        if (answers.Length > 1)
        {
            throw InputException.At(FileName, $"it answers {question} more than once. Keep one row.");
        }

        return CsvText.Unprotect(answers[0]);
    }

    private static bool IsHeader(TextRow row) =>
        NameMatch.IndexOf(QuestionHeading, row.Cells) >= 0 && NameMatch.IndexOf(AnswerHeading, row.Cells) >= 0;

    /// <summary>A decimal comma may have split the last cell in two.</summary>
    private string AnswerIn(TextRow row)
    {
        string answer = row[answerColumn];
        string beyond = row[answerColumn + 1];
        bool isSplitNumber = isAnswerLast && answer.All(char.IsAsciiDigit) && beyond is [>= '0' and <= '9', ..];
        return isSplitNumber ? $"{answer},{beyond}" : answer;
    }
}
