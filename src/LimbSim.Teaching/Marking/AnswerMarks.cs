namespace LimbSim.Teaching;

/// <summary>Marks the rows of answers.csv.</summary>
internal static class AnswerMarks
{
    /// <summary>A width earns nothing when it is out by this share of the truth.</summary>
    public const double WorthlessWidthError = 0.2;

    /// <summary>And everything within this share.</summary>
    private const double PerfectWidthError = 0.05;

    private const double OneOffSkill = 0.25;

    /// <summary>A student's synergy stands for a true one only above this cosine.</summary>
    private const double LeastFateCosine = 0.8;

    public static Judgement Of(Part part, Submission submission, SynergySet? truth)
    {
        string[] given = [.. part.Questions.Select(submission.Answer)];
        return part.Kind switch
        {
            MarkKind.Choice => Choice(given, part),
            MarkKind.Count => Count(given, part),
            MarkKind.Width => Width(given[0], part),
            MarkKind.Diagnosis => Diagnosis(given, part),
            _ => Fates(given, part, submission, truth!),
        };
    }

    /// <summary>Every answer must be right.</summary>
    private static Judgement Choice(string[] given, Part part)
    {
        bool isRight = given.Zip(part.Answers).All(pair => AnswerText.Agree(pair.First, pair.Second));
        return new(isRight ? 1 : 0, Compared(given, part.Answers));
    }

    private static Judgement Count(string[] given, Part part)
    {
        double givenCount = AnswerText.Number(part.Questions[0], given[0]);
        double trueCount = AnswerText.Number(part.Questions[0], part.Answers[0]);
        double skill = Math.Abs(givenCount - trueCount) switch
        {
            0 => 1,
            1 => OneOffSkill,
            _ => 0,
        };
        return new(skill, Compared(given, part.Answers));
    }

    private static Judgement Width(string given, Part part)
    {
        double givenMs = AnswerText.Number(part.Questions[0], given);
        double trueMs = AnswerText.Number(part.Questions[0], part.Answers[0]);
        double error = Math.Abs((givenMs / trueMs) - 1);
        double skill = Math.Min(1, (WorthlessWidthError - error) / (WorthlessWidthError - PerfectWidthError));

        bool looksLikeSeconds = givenMs < trueMs / 100;
        string hint = looksLikeSeconds ? " It may be in seconds, where milliseconds were asked for." : "";
        return new(skill, Invariant($"The width given is {givenMs:G4} ms; the truth is {trueMs:F0} ms.{hint}"));
    }

    private static Judgement Diagnosis(string[] given, Part part) =>
        Kappa([.. part.Questions.Zip(given, AnswerText.YesOrNo)], part.Answers);

    /// <summary>
    /// Each answer is about the true synergy that the student's own column is paired with, if it resembles it at all.
    /// </summary>
    private static Judgement Fates(string[] given, Part part, Submission submission, SynergySet truth)
    {
        SynergyWeights found = SubmittedEstimates.Weights(part.Files[0], submission, truth.Weights!);
        IReadOnlyList<SynergyPair> pairs = Score.Of(new(found), truth).Pairs;

        string TrueFateOf(int column)
        {
            SynergyPair? match = pairs.FirstOrDefault(pair =>
                pair.FoundIndex == column && pair.WeightCosine > LeastFateCosine
            );
            return match is null ? "(like no true synergy)" : part.Answers[match.TrueIndex];
        }

        return Kappa(given, [.. Enumerable.Range(0, given.Length).Select(TrueFateOf)]);
    }

    /// <summary>
    /// Cohen's kappa, so that giving one answer throughout earns nothing. Chance is the agreement of the same answers
    /// in a random order.
    /// </summary>
    private static Judgement Kappa(string[] given, IReadOnlyList<string> right)
    {
        static double Agreement(string answer, string truth) => AnswerText.Agree(answer, truth) ? 1 : 0;

        double AgreementAnywhere(string answer) => right.Average(truth => Agreement(answer, truth));

        double observed = given.Zip(right, Agreement).Average();
        double chance = given.Average(AgreementAnywhere);
        return new(Chance.SkillAbove(chance, observed), Compared(given, right));
    }

    private static string Compared(IEnumerable<string> given, IEnumerable<string> right)
    {
        string quoted = string.Join(", ", given.Select(answer => Wording.Quote(answer)));
        return $"The answer given is {quoted}; the truth is {string.Join(", ", right)}.";
    }
}
