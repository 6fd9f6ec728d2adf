namespace LimbSim.Tests;

/// <summary>On series short enough to work out by hand, where n and n − 1 differ plainly.</summary>
public class StatsTests
{
    [Test]
    public void The_variance_divides_by_the_count() =>
        Assert.That(Stats.Variance([1, 2, 6]), Is.EqualTo(14.0 / 3).Within(1e-12));

    [Test]
    public void The_root_mean_square_is_taken_about_zero() =>
        Assert.That(Stats.Rms([1, -7]), Is.EqualTo(5).Within(1e-12));

    [Test]
    public void One_success_in_four_has_the_skewness_of_a_bernoulli_variable()
    {
        const double p = 0.25;
        double expected = (1 - (2 * p)) / Math.Sqrt(p * (1 - p));
        Assert.That(Stats.Skewness([0, 0, 1, 0]), Is.EqualTo(expected).Within(1e-12));
    }

    [TestCase(0, 1)]
    [TestCase(0.1, 1.5)]
    [TestCase(0.5, 6)]
    [TestCase(0.75, 14)]
    [TestCase(1, 32)]
    public void Quantiles_agree_with_R(double share, double expected) =>
        Assert.That(Stats.Quantile([1, 2, 4, 8, 16, 32], share), Is.EqualTo(expected).Within(1e-12));

    [Test]
    public void A_line_is_fitted_by_least_squares()
    {
        (double slope, double intercept) = Stats.FitLine([1, 2, 3], [2, 2, 5]);
        Assert.That(slope, Is.EqualTo(1.5).Within(1e-12));
        Assert.That(intercept, Is.Zero.Within(1e-12));
    }
}
