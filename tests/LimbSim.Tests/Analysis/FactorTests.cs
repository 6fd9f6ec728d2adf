using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class FactorTests
{
    private static readonly JsonNode FromR = Repository.Oracle("factors");

    private static double[][] Rows => FromR["rows"].Rows();

    [Test]
    public void Varimax_loadings_and_scores_agree_with_R()
    {
        Factors factors = Factors.Of(Rows, 3).Rotated();
        Assert.That(factors.Eigenvalues, Is.EqualTo(FromR["eigenvalues"].Numbers()).Within(1e-9));
        Assert.That(factors.Loadings, Is.EqualTo(FromR["loadings"].Rows()).Within(1e-6));
        Assert.That(factors.Scores, Is.EqualTo(FromR["scores"].Rows()).Within(1e-6));
    }

    [Test]
    public void Kmo_bartlett_and_communalities_agree_with_psych()
    {
        static double[] NumbersOf(TestResult test) => [test.Statistic, test.P];

        Adequacy all = Adequacy.Of(Rows);
        Adequacy few = Adequacy.Of([.. Rows[..3].Select(row => row[..12])]);
        Assert.That(all.Kmo, Is.EqualTo((double)FromR["kmo"]).Within(1e-9));
        Assert.That(all.Communalities, Is.EqualTo(FromR["communalities"].Numbers()).Within(1e-9));
        Assert.That(NumbersOf(all.Bartlett), Is.EqualTo(FromR["bartlett"].Numbers()).Within(1e-6).Percent);
        Assert.That(NumbersOf(few.Bartlett), Is.EqualTo(FromR["bartlett_of_few"].Numbers()).Within(1e-9));
    }

    [Test]
    public void A_repeated_series_has_no_kmo() => Assert.That(Adequacy.Of([.. Rows, Rows[0]]).Kmo, Is.NaN);

    [Test]
    public void The_mean_through_fishers_z_agrees_with_psych()
    {
        double mean = PhaseShift.MeanCorrelation([0.94, 0.3, double.NaN, -0.2, 0.82]);
        Assert.That(mean, Is.EqualTo((double)FromR["fisher_mean"]).Within(1e-9));
    }

    [Test]
    public void A_shift_is_found_between_points_and_across_the_cycles_end([Values(-30.2, -0.1, 8.85)] double percent)
    {
        PhaseShift shift = PhaseShift.Of(BurstAt(95), BurstAt(95 + percent));
        Assert.That(shift.Percent, Is.EqualTo(percent).Within(0.01));
    }

    /// <summary>A cycle of 200 points, with one bell that wraps round its end.</summary>
    private static double[] BurstAt(double peakPercent)
    {
        double PercentFromPeak(int point) => Math.IEEERemainder((point / 2.0) - peakPercent, 100);

        return [.. Enumerable.Range(0, 200).Select(point => Math.Exp(-Math.Pow(PercentFromPeak(point) / 6, 2)))];
    }
}
