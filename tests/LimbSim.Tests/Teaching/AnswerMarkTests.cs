namespace LimbSim.Tests;

public class AnswerMarkTests : MarkingScratch
{
    [TestCase("5", 1)]
    [TestCase("4", 0.25)]
    [TestCase("6", 0.25)]
    [TestCase("3", 0)]
    [TestCase("7", 0)]
    public void A_rank_out_by_one_earns_a_quarter_and_by_two_nothing(string given, double skill) =>
        Assert.That(SkillIn(Answered(MarkKind.Count, given, right: "5")), Is.EqualTo(skill));

    [TestCase("192", 100)]
    [TestCase("210", 100)]
    [TestCase("175", 50)]
    [TestCase("225", 50)]
    [TestCase("240", 0)]
    [TestCase("1000", 0)]
    public void A_widths_points_fall_evenly_from_5_to_20_percent_of_the_truth(string given, double points) =>
        Assert.That(MarkOf(Answered(MarkKind.Width, given, right: "200")).Points, Is.EqualTo(points).Within(1e-9));

    [TestCase("M3 hum", 1)]
    [TestCase("M2 hum", 0)]
    [TestCase("M3 clipping", 0)]
    public void A_choice_needs_every_answer_right(string given, double skill) =>
        Assert.That(SkillIn(Answered(MarkKind.Choice, given, right: "M3 hum")), Is.EqualTo(skill));

    [TestCase("yes yes no", 1)]
    [TestCase("Y TRUE n.", 1)]
    [TestCase("yes yes yes", 0)]
    [TestCase("yes no no", 0.4)]
    [TestCase("no no yes", -0.8)]
    public void A_diagnosis_earns_Cohens_kappa(string given, double kappa) =>
        Assert.That(SkillIn(Answered(MarkKind.Diagnosis, given, right: "yes yes no")), Is.EqualTo(kappa).Within(1e-12));

    [Test]
    public void Fates_follow_the_students_own_order_of_synergies()
    {
        HandInWeights("weights", TrueWeights[2], TrueWeights[0], TrueWeights[1]);
        Assert.That(SkillIn(Fates("lost preserved merged"), WeightsTruth), Is.EqualTo(1).Within(1e-12));
    }

    [Test]
    public void The_fate_of_a_synergy_that_is_like_no_true_one_is_wrong()
    {
        HandInWeights("weights", TrueWeights[0], TrueWeights[1], [0, 0, 0, 0, 1, 0]);

        // Two of three agree, where chance is 2/9.
        Assert.That(SkillIn(Fates("preserved merged lost"), WeightsTruth), Is.EqualTo(4.0 / 7).Within(1e-12));
    }

    [Test]
    public void Two_different_answers_to_one_question_earn_nothing()
    {
        Write("answers.csv", "question,answer\nrank,5\nrank,4\n");
        Mark mark = MarkOf(Part.OfAnswer("rank", MarkKind.Count, 100, "5"));
        Assert.That(mark.Points, Is.Zero);
        Assert.That(mark.Problem, Does.Contain("more than once"));
    }

    private Part Fates(string given) =>
        Answered(MarkKind.Fates, given, right: "preserved merged lost") with
        {
            Files = ["weights"],
            Truths = ["truth"],
        };

    /// <summary>
    /// Hands in one answer for each word of <paramref name="given"/>, and returns the part that asks for them.
    /// </summary>
    private Part Answered(MarkKind kind, string given, string right)
    {
        string[] answers = given.Split(' ');
        string[] questions = [.. answers.Select((_, index) => Invariant($"q{index}"))];
        IEnumerable<string> rows = questions.Zip(answers, (question, answer) => $"{question},{answer}\n");
        Write("answers.csv", "question,answer\n" + string.Concat(rows));
        return new("part", kind, Points: 100) { Questions = questions, Answers = right.Split(' ') };
    }
}
