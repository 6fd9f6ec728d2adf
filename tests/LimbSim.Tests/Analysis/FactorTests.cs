using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class FactorTests
{
    private static readonly JsonNode R = Repository.Oracle("factors");

    [Test]
    public void Varimax_loadings_and_scores_agree_with_R()
    {
        Factors factors = Factors.Of(R["rows"].Rows(), 3).Rotated();
        Assert.That(factors.Eigenvalues, Is.EqualTo(R["eigenvalues"].Numbers()).Within(1e-9));
        Assert.That(factors.Loadings, Is.EqualTo(R["loadings"].Rows()).Within(1e-6));
        Assert.That(factors.Scores, Is.EqualTo(R["scores"].Rows()).Within(1e-6));
    }

    [Test]
    public void Kmo_bartlett_and_communalities_agree_with_psych()
    {
        Adequacy all = Adequacy.Of(R["rows"].Rows());
        TestResult few = Adequacy.Of([.. R["rows"].Rows()[..3].Select(row => row[..12])]).Bartlett;
        Assert.That(all.Kmo, Is.EqualTo((double)R["kmo"]).Within(1e-9));
        Assert.That(all.Communalities, Is.EqualTo(R["communalities"].Numbers()).Within(1e-9));
        Assert.That(
            new[] { all.Bartlett.Statistic, all.Bartlett.P },
            Is.EqualTo(R["bartlett"].Numbers()).Within(1e-6).Percent
        );
        Assert.That(new[] { few.Statistic, few.P }, Is.EqualTo(R["bartlett_of_few"].Numbers()).Within(1e-9));
    }

    [Test]
    public void A_repeated_series_has_no_kmo() =>
        Assert.That(Adequacy.Of([.. R["rows"].Rows(), R["rows"].Rows()[0]]).Kmo, Is.NaN);

    [Test]
    public void The_mean_through_fishers_z_agrees_with_psych() =>
        Assert.That(
            PhaseShift.MeanCorrelation([0.94, 0.3, double.NaN, -0.2, 0.82]),
            Is.EqualTo((double)R["fisher_mean"]).Within(1e-9)
        );

    [Test]
    public void A_shift_is_found_between_points_and_across_the_cycles_end([Values(-30.2, -0.1, 8.85)] double percent)
    {
        static double[] Burst(double peak) =>
            [
                .. Enumerable
                    .Range(0, 200)
                    .Select(point => Math.Exp(-Math.Pow(Math.IEEERemainder((point / 2.0) - peak, 100) / 6, 2))),
            ];
        Assert.That(PhaseShift.Of(Burst(95), Burst(95 + percent)).Percent, Is.EqualTo(percent).Within(0.01));
    }
}
