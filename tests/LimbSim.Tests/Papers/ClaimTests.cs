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

    private static Claim Judge(double[] values, double least, double most) =>
        Claim.Judged("a", ClaimKind.Method, "1", new(values), "F1", " ms", least, most);
}
