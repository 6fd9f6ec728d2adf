namespace LimbSim.Tests;

/// <summary>Ties, unequal groups and long samples. R's numbers are from <c>ks.test</c> and <c>lm</c>.</summary>
public class StatisticsTests
{
    [TestCase(0.049, true)]
    [TestCase(0.05, false)]
    [TestCase(double.NaN, false)]
    public void A_result_is_significant_below_five_percent(double p, bool expected) =>
        Assert.That(new TestResult(1, p).IsSignificant, Is.EqualTo(expected));

    [Test]
    public void Tied_values_open_no_gap_between_two_distributions()
    {
        Assert.That(Significance.KolmogorovSmirnov([1, 1, 2, 2], [1, 2]), Is.EqualTo(new TestResult(0, 1)));
        Assert.That(Significance.KolmogorovSmirnov([1, 2, 2, 3, 3, 3], [2, 3, 3, 4]).Statistic, Is.EqualTo(0.25));
    }

    [Test]
    public void Kolmogorov_smirnov_on_two_long_samples_agrees_with_R()
    {
        double[] first = Synthetic.Series(20_000, i => i + 1);
        double[] second = Synthetic.Series(10_000, i => (2 * i) + 302.5);
        AssertAgrees(Significance.KolmogorovSmirnov(first, second), 0.0151, 0.0956466);
    }

    [Test]
    public void Normality_of_a_long_sample_agrees_with_R() =>
        AssertAgrees(Normality.KolmogorovSmirnov(Synthetic.Series(1200, i => i)), 0.0575267, 0.0007107);

    [Test]
    public void Anova_of_unequal_groups_and_a_contrast_of_unequal_weights_agree_with_R()
    {
        double[] low = [1, 2, 4];
        double[] middle = [3, 5, 6, 8, 9];
        double[] high = [7, 11];
        var anova = new Anova([low, middle, high]);
        AssertAgrees(anova.Test, 5.6184211, 0.035036);
        AssertAgrees(anova.Planned([1, 1, -2]), 6.9819945, 0.0333098);
    }

    [Test]
    public void Wards_clusters_come_largest_first()
    {
        int[][] clusters = Ward.Cut(Ward.Link(OnALine(0, 10, 11, 12), power: 2), count: 2);
        Assert.That(clusters[0], Is.EqualTo(new[] { 1, 2, 3 }));
        Assert.That(clusters[1], Is.EqualTo(new[] { 0 }));
    }

    [Test]
    public void K_means_keeps_its_tightest_start([Range(1, 3)] int seed)
    {
        // Parting these at the second gap is also a fixed point, and a looser one.
        double[][] points = OnALine(0, 1, 2, 12, 13, 14, 22, 23, 24);
        double[] centers = Stats.Sorted(RowWise.Joined(KMeans.Centers(points, count: 2, seed)));
        Assert.That(centers, Is.EqualTo(new[] { 1.0, 18 }).Within(1e-4));
    }

    [Test]
    public void A_spread_leaves_out_what_could_not_be_measured()
    {
        var spread = new Spread([1, double.NaN, 4, double.PositiveInfinity]);
        Assert.That(spread.Text("F1", " ms"), Is.EqualTo("2.5 ms (1.0 to 4.0)"));
        Assert.That(new Spread([double.NaN]).Text("F1"), Is.EqualTo("not measured"));
    }

    private static double[][] OnALine(params double[] places) => [.. places.Select(place => new[] { place })];

    private static void AssertAgrees(TestResult result, double statistic, double p)
    {
        Assert.That(result.Statistic, Is.EqualTo(statistic).Within(2e-6));
        Assert.That(result.P, Is.EqualTo(p).Within(2e-6));
    }
}
