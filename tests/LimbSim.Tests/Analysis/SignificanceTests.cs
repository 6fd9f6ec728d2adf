namespace LimbSim.Tests;

public class SignificanceTests
{
    private static readonly System.Text.Json.Nodes.JsonNode SciPy = Repository.Oracle("significance");

    [Test]
    public void Students_t_agrees_with_SciPy() =>
        AssertAgrees(Significance.StudentT(SciPy["first"].Numbers(), SciPy["second"].Numbers()), "t");

    [Test]
    public void Kolmogorov_smirnov_has_no_answer_for_a_missing_value() =>
        Assert.That(Significance.KolmogorovSmirnov([1, double.NaN], [2, 3]), Is.EqualTo(TestResult.Impossible));

    [Test]
    public void Kolmogorov_smirnov_agrees_with_SciPy()
    {
        AssertAgrees(Significance.KolmogorovSmirnov(SciPy["first"].Numbers(), SciPy["second"].Numbers()), "ks");
        Assert.That(
            new[] { 0.5, 1, 2.2 }.Select(Significance.KolmogorovTail),
            Is.EqualTo(SciPy["kolmogorov"].Numbers()).Within(1e-9)
        );
    }

    [Test]
    public void The_f_test_agrees_with_SciPy() =>
        Assert.That(
            new[] { Significance.VarianceRatio(1.7, 40, 24).P, Significance.VarianceRatio(0.3, 10, 64).P },
            Is.EqualTo(SciPy["f"].Numbers()).Within(1e-9)
        );

    private static void AssertAgrees(TestResult result, string key) =>
        Assert.That(new[] { result.Statistic, result.P }, Is.EqualTo(SciPy[key].Numbers()).Within(1e-9));
}
