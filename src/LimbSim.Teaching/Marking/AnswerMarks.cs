using System.Globalization;

namespace LimbSim.Teaching;

/// <summary>Marks the rows of answers.csv.</summary>
internal static class AnswerMarks
{
    /// <summary>A width earns everything within the first share of the truth, and nothing past the second.</summary>
    public const double PerfectWidthError = 0.05,
        WorthlessWidthError = 0.2;

    private const double OneOffSkill = 0.25;

    public static Judgement Of(Part part, Submission submission, SynergySet? truth)
    {
        string[] given = [.. part.Questions.Select(submission.Answer)];
        return part.Kind switch
        {
            MarkKind.Choice => new(
                given.Zip(part.Answers).All(pair => Agree(pair.First, pair.Second)) ? 1 : 0,
                Compared(given, part.Answers)
            ),
            MarkKind.Count => new(
                Math.Abs(Number(part, given[0]) - Number(part, part.Answers[0])) switch
                {
                    0 => 1,
                    1 => OneOffSkill,
                    _ => 0,
                },
                Compared(given, part.Answers)
            ),
            MarkKind.Width => Width(Number(part, given[0]), Number(part, part.Answers[0])),
            MarkKind.Diagnosis => Labels(
                [.. given.Select((answer, i) => YesOrNo(part.Questions[i], answer))],
                [.. part.Answers]
            ),
            _ => Fates(given, part, EstimateMarks.WeightsOf(part.Files[0], submission, truth!), truth!),
        };
    }

    private static bool Agree(string given, string right) =>
        NameMatch.IndexOf(given.TrimEnd('.'), [right.TrimEnd('.')]) == 0
        || NameMatch.IndexOf(given + "s", [right]) == 0;

    private static string Compared(IEnumerable<string> given, IEnumerable<string> right) =>
        $"The answer given is {string.Join(", ", given.Select(answer => Wording.Quote(answer)))}; the truth is {string.Join(", ", right)}.";

    private static double Number(Part part, string text) =>
        double.TryParse(
            text.Replace("ms", "", StringComparison.OrdinalIgnoreCase).Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        ) && double.IsFinite(number)
            ? number
            : throw InputException.At(
                Submission.AnswersName + ".csv",
                $"the answer to {part.Questions[0]} is {Wording.Quote(text)}, which is not a number. Give one number."
            );

    private static string YesOrNo(string question, string text) =>
        text.ToUpperInvariant().TrimEnd('.') switch
        {
            "YES" or "Y" or "TRUE" or "1" => "yes",
            "NO" or "N" or "FALSE" or "0" => "no",
            _ => throw InputException.At(
                Submission.AnswersName + ".csv",
                $"the answer to {question} is {Wording.Quote(text)}. Give yes or no."
            ),
        };

    private static Judgement Width(double givenMs, double trueMs) =>
        new(
            Math.Min(
                1,
                (WorthlessWidthError - Math.Abs((givenMs / trueMs) - 1)) / (WorthlessWidthError - PerfectWidthError)
            ),
            Invariant($"The width given is {givenMs:G4} ms; the truth is {trueMs:F0} ms.")
                + (givenMs < trueMs / 100 ? " It may be in seconds, where milliseconds were asked for." : "")
        );

    /// <summary>Cohen's kappa, so that giving one answer throughout earns nothing.</summary>
    private static Judgement Labels(string[] given, string[] right)
    {
        double agreement = given.Zip(right).Average(pair => Agree(pair.First, pair.Second) ? 1.0 : 0),
            chance = given.Average(answer => right.Average(each => Agree(answer, each) ? 1.0 : 0));
        return new((agreement - chance) / Math.Max(1e-9, 1 - chance), Compared(given, right));
    }

    /// <summary>Each answer is about the true synergy that the student's own column is paired with, if it resembles it at all.</summary>
    private static Judgement Fates(string[] given, Part part, SynergyWeights found, SynergySet truth)
    {
        const double leastCosine = 0.8;
        IReadOnlyList<SynergyPair> pairs = Score.Of(new(found), truth).Pairs;
        return Labels(
            given,
            [
                .. given.Select(
                    (_, column) =>
                        pairs.FirstOrDefault(pair => pair.FoundIndex == column && pair.WeightCosine > leastCosine)
                            is { } match
                            ? part.Answers[match.TrueIndex]
                            : "(like no true synergy)"
                ),
            ]
        );
    }
}
