using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class LoadingStatisticsTests
{
    private static readonly JsonNode Expected = Repository.Oracle("loadings");
    private static readonly double[][][] Groups = [.. Expected["groups"].AsArray().Select(group => group.Rows())];

    [TestCase(2, "wilks_of_two")]
    [TestCase(4, "wilks_of_four")]
    public void Manova_agrees_with_statsmodels(int groups, string key)
    {
        var test = Manova.Of(Groups[..groups]);
        Assert.That(
            new[] { test.Lambda, test.F, test.EffectDof, test.ErrorDof, test.P },
            Is.EqualTo(Expected[key].Numbers()).Within(1e-8)
        );
    }

    [Test]
    public void Manova_with_fewer_observations_than_it_needs_gives_no_p() =>
        Assert.That(Manova.Of([Groups[0][..3], Groups[1][..3]]).P, Is.NaN);

    [Test]
    public void The_interaction_of_repeated_measures_agrees_with_statsmodels()
    {
        Interaction found = RepeatedMeasures.InteractionIn([
            .. Expected["repeated"].AsArray().Select(table => table.Rows()),
        ]);
        Assert.That(
            new[] { found.Test.Statistic, found.EffectDof, found.ErrorDof, found.Test.P },
            Is.EqualTo(Expected["interaction"].Numbers()).Within(1e-8)
        );
    }

    [Test]
    public void Anova_and_its_contrasts_agree_with_SciPy_and_statsmodels()
    {
        var anova = new Anova([.. Groups.Select(group => Vectors.Transpose(group)[0])]);
        AssertAgrees(anova.Test, Expected["anova"]);
        AssertAgrees(anova.Planned([1, 1, -1, -1]), Expected["planned"]);
        AssertAgrees(anova.Scheffe(0, 3), Expected["scheffe"]);
    }

    [Test]
    public void Normality_agrees_with_SciPy([Range(0, 2)] int sample) =>
        AssertAgrees(Normality.KolmogorovSmirnov(Expected["samples"][sample].Numbers()), Expected["normality"][sample]);

    [Test]
    public void Of_two_vectors_in_one_cluster_the_farther_moves_to_the_empty_one()
    {
        (int[] members, bool wasRepaired) = LoadingClusters.Assign(
            [
                [0.7, 0.5, 0],
                [0, 0, 1],
                [0.9, 0, 0],
            ],
            [
                [1, 0, 0],
                [0, 1, 0],
                [0, 0, 1],
            ]
        );
        Assert.That(members, Is.EqualTo(new[] { 2, 0, 1 }));
        Assert.That(wasRepaired, Is.True);
    }

    [Test]
    public void Clusters_undo_changes_of_order_and_sign()
    {
        double[][] axes =
        [
            [0.8, 0.8, 0.8, 0.8],
            [0.5, 0.5, -0.5, -0.5],
            [0.3, -0.3, 0.3, -0.3],
        ];
        double[][] mixed = [Vectors.Scaled(axes[2], -1), axes[0], Vectors.Scaled(axes[1], -1)];
        var clusters = new LoadingClusters(
            "PC",
            [new(axes, axes, []), new(mixed, mixed, [])],
            new(axes, axes, []),
            seed: 1
        );
        Assert.That(clusters.Loadings.Select(cluster => cluster[1]), Is.EqualTo(axes));
        Assert.That(clusters.TimeCourses.Select(cluster => cluster[1]), Is.EqualTo(axes));
        Assert.That(clusters.RepairedCount, Is.Zero);
    }

    private static void AssertAgrees(TestResult result, JsonNode expected) =>
        Assert.That(new[] { result.Statistic, result.P }, Is.EqualTo(expected.Numbers()).Within(1e-8));
}
