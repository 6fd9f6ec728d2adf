namespace LimbSim.Tests;

public class ClaimTests
{
    private const double NoMost = double.PositiveInfinity;
    private const double NoLeast = double.NegativeInfinity;

    [TestCase(1.99, false)]
    [TestCase(2, true)]
    [TestCase(3, true)]
    [TestCase(3.01, false)]
    public void A_claim_holds_within_its_band_and_at_both_ends(double value, bool holds) =>
        Assert.That(
            Judge([value], least: 2, most: 3).Verdict,
            Is.EqualTo(holds ? ClaimVerdict.Holds : ClaimVerdict.Differs)
        );

    [Test]
    public void The_mean_is_judged_and_not_each_seed() =>
        Assert.That(Judge([0, 5], least: 2, most: 3).Verdict, Is.EqualTo(ClaimVerdict.Holds));

    [TestCase(2, 2, "2 ms")]
    [TestCase(2, 3.5, "2 to 3.5 ms")]
    [TestCase(2, NoMost, "2 ms or more")]
    [TestCase(NoLeast, 3, "3 ms or less")]
    public void The_tolerance_says_what_the_band_is(double least, double most, string words) =>
        Assert.That(Judge([1], least, most).Tolerance, Is.EqualTo(words));

    [TestCase(9, 10, true)]
    [TestCase(8, 10, false)]
    [TestCase(2, 2, true)]
    [TestCase(1, 2, false)]
    public void Nine_in_ten_is_rounded_up_to_whole_runs(int right, int runs, bool holds)
    {
        IEnumerable<bool> areRight = Enumerable.Range(0, runs).Select(run => run < right);
        Claim claim = Claim.UsuallyRight("a", ClaimKind.Method, areRight, leastPercent: 90);
        Assert.That(claim.Values.Mean, Is.EqualTo(right));
        Assert.That(claim.Verdict, Is.EqualTo(holds ? ClaimVerdict.Holds : ClaimVerdict.Differs));
    }

    [TestCase(2, 2, 3, "holds")]
    [TestCase(1, 4, 0, "differs")]
    [TestCase(1, 1, 2, "depends on our choices: the filter")]
    [TestCase(2, 1, 4, "depends on our choices: the grid and the filter")]
    [TestCase(2, double.NaN, 2, "holds")]
    public void A_verdict_needs_every_reading_that_could_be_measured(
        double first,
        double second,
        double third,
        string verdict
    )
    {
        Claim claim = Judge([first], least: 2, most: 3)
            .OrReadAs("the grid", "b", new([second]))
            .OrReadAs("the filter", "c", new([third]));
        Assert.That(claim.VerdictInWords, Is.EqualTo(verdict));
    }

    private static Claim Judge(double[] values, double least, double most) =>
        Claim.Judged("a", ClaimKind.Method, "1", new(values), "F1", " ms", least, most);
}
