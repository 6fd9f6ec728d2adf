namespace LimbSim.Tests;

public class FactorAnalysisTests
{
    private static readonly double[][] Data = Repository.Oracle("factor_analysis")["data"].Rows();

    [Test]
    public void Loadings_and_own_variances_are_those_of_Rs_factanal([Values] FactorRotation rotation)
    {
        var oracle = Repository.Oracle("factor_analysis");
        Extraction found = new FactorAnalysis { Rotation = rotation }.Extract(Synthetic.AsEnvelopes(Data), 3);
        double[] deviations = [.. Data.Select(row => Stats.StandardDeviation(row))];
        double[][] expected =
        [
            .. oracle[SettingKeys.NameOf(rotation)].Rows().Select(row => Vectors.Product(row, deviations)),
        ];
        Assert.That(Synthetic.WorstCosine(found.Synergies.Weights.Columns, expected), Is.GreaterThan(0.99999));
        Assert.That(found.OwnVarianceShares, Is.EqualTo(oracle["own_variances"].Numbers()).Within(1e-3));
        Assert.That(found.Warnings, Is.Empty);
    }

    [Test]
    public void Drives_are_Rs_Bartlett_scores()
    {
        double[][] drives = new FactorAnalysis().Extract(Synthetic.AsEnvelopes(Data), 3).Synergies.Drives.Rows;
        double BestCorrelation(double[] scores) => drives.Max(drive => Stats.Correlation(drive, scores));
        Assert.That(
            Repository.Oracle("factor_analysis")["scores"].Rows().Select(BestCorrelation),
            Is.All.GreaterThan(0.9999)
        );
    }

    [Test]
    public void More_factors_than_the_correlations_can_fix_are_warned_of() =>
        Assert.That(
            new FactorAnalysis().Extract(Synthetic.AsEnvelopes(Data), 6).Warnings,
            Has.Some.Contains("too few to fix")
        );
}
