using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>What a study's page says and draws, on scores made up so that the answers are known.</summary>
public class StudyFindingTests : Scratch
{
    private const string TwoBodies = "replicates = 3\n[vary]\nscenario = ['six-drives', 'lifelike']\n";
    private const string Hypercube = "replicates = 1\nsamples = 30\n[hypercube]\nduration_s = [10, 70]\n";

    [Test]
    public void The_opening_says_so_when_the_best_method_depends_on_the_scenario()
    {
        double[][] anglesDeg =
        [
            [4, 1],
            [6, 20],
        ];
        string[] findings = FindingsOf(TwoBodies, (run, method) => anglesDeg[run.Cell][method]);
        Assert.That(
            findings[0],
            Is.EqualTo(
                "By the angle to the true weights, the scenarios disagree on the best method. "
                    + "On six-drives it is PCA, which has 1° there and 20° on lifelike. "
                    + "On lifelike it is NMF, which has 6° there and 4° on six-drives."
            )
        );
        Assert.That(findings[1], Does.Contain("on six-drives, PCA does best").And.Contain("ahead of NMF by 3°."));
        Assert.That(findings[2], Does.Contain("on lifelike, NMF does best").And.Contain("ahead of PCA by 14°."));
    }

    [Test]
    public void Scenarios_that_agree_still_get_a_figure_each() =>
        Assert.That(
            FindingsOf(TwoBodies, (run, method) => 1 + (10 * run.Cell) + method)[0],
            Does.EndWith("agree on the best method: NMF, with 1° on six-drives and 11° on lifelike.")
        );

    [Test]
    public void A_disagreement_within_the_intervals_is_called_chance()
    {
        double[] pcaAnglesDeg = [1, 1, 1, 2, 5, 11];
        string verdict = FindingsOf(TwoBodies, (run, method) => method == 0 ? 5 : pcaAnglesDeg[run.Index])[0];
        Assert.That(verdict, Does.Contain("disagree").And.Contain("may be chance, as PCA cannot be told"));
    }

    [TestCase(new[] { 0, 1, 1, 0 }, "disagree on the best rank rule for NMF. On six-drives it is the vaf rule, which")]
    [TestCase(new[] { 0, 0, 1, 0 }, " agree on the best rank rule for NMF: the cusp rule, with 100% on six-drives")]
    public void Rules_are_compared_within_each_scenario_and_a_tie_is_no_disagreement(int[] rankErrors, string said) =>
        Assert.That(
            FindingsOf(TwoBodies + "'analysis.rank' = ['vaf', 'cusp']", (run, _) => rankErrors[run.Cell])[0],
            Does.Contain(said)
        );

    [Test]
    public void The_worst_run_stands_beside_the_mean()
    {
        MetricSummary[] summaries = SummariesOf("replicates = 3\nmore_metrics = ['drive_r2']", (run, _) =>
            run.Replicate
        );
        Assert.That(summaries.Select(summary => summary.Scenarios[0].Ranking[0].Worst), Is.EqualTo(new[] { 3, 1 }));
        Assert.That(StudyFindings.Of(summaries[0], true).First(), Does.Contain("of 2° (3° at worst)"));
    }

    [Test]
    public void One_miss_among_many_runs_is_not_rounded_away() =>
        Assert.That(FindingsOf("replicates = 300", (run, _) => run.Index == 0 ? 11 : 1)[0], Does.Contain("over 99%"));

    [Test]
    public void A_factor_that_governs_the_error_is_named_though_the_bar_is_never_crossed()
    {
        StudyDesign design = Study.Load(Write("points.toml", Hypercube)).Design;
        MetricSummary[] summaries = SummariesOf(Hypercube, (run, _) => 10 / (double)design.ValuesOf(run.Cell)[0]);
        Assert.That(StudyTableText.BreakingPoints(summaries[0]).Rows[0][1], Is.EqualTo("nowhere"));
        Assert.That(StudyTableText.Effects(summaries[0]).Rows[0][1], Does.StartWith("ρ -1.00; 0.15"));
        Assert.That(
            StudyFindings.Of(summaries[0], true).Single(),
            Does.EndWith("depends most on the record length (-1.00).")
        );
    }

    [Test]
    public void Tied_values_share_a_rank_and_names_have_no_correlation()
    {
        // The durations' ranks are 1.5, 1.5, 3.5 and 3.5, and the means' are 1 to 4.
        string grid = "[vary]\nduration_s = [10, 20]\n'pulses.shape' = ['gaussian', 'alpha']";
        FactorEffect[] effects = SummariesOf(grid, (run, _) => Math.Exp(run.Cell))[0].Scenarios[0].Sensitivity.Effects;
        Assert.That(effects[0].Correlations[0].Value, Is.EqualTo(2 / Math.Sqrt(5)).Within(1e-12));
        Assert.That(effects[1].Correlations[0].Value, Is.NaN);
    }

    [Test]
    public void A_metric_named_twice_is_reported_once() =>
        Assert.That(
            SummariesOf("bar = 3\nmore_metrics = ['gate_r2', 'weight_angle_deg']", (_, _) => 1)
                .Select(each => each.Bar),
            Is.EqualTo(new[] { 3, 0.8 })
        );

    [Test]
    public void Only_a_study_of_muscles_says_how_their_choice_changes_the_scores()
    {
        string caution = StudyMethodsText.CautionOnMuscles(Study.BuiltIn("muscle-choice").Design);
        Assert.That(caution, Does.Contain("recorded muscles alone").And.Contain("from the true weights"));
        Assert.That(StudyMethodsText.CautionOnMuscles(Study.BuiltIn("noise").Design), Is.Empty);
    }

    [Test]
    public void Scenarios_are_drawn_apart_on_one_scale()
    {
        string grid = TwoBodies + "duration_s = [10, 20]\nrate_hz = [1000, 2000]";
        MetricSummary summary = SummariesOf(grid, (run, _) => 10 * run.Cell)[0];

        Panel[] curves = StudyExhibits.Curves(summary).Panels;
        Assert.That(curves[..2].Select(panel => panel.Title), Is.EqualTo(new[] { "six-drives", "lifelike" }));
        Assert.That(curves[..2].Select(panel => panel.Curves[1].Y), Is.EqualTo(new[] { new[] { 5, 25 }, [45, 65] }));
        Assert.That(curves.Select(panel => panel.YRange).Distinct().Single().Most, Is.GreaterThan(65));

        Panel[] maps = StudyMapExhibits.All(summary).Single().Panels;
        Assert.That(maps[..2].Select(panel => panel.Heat.Rows[0][0]), Is.EqualTo(new[] { 0, 40 }));
        Assert.That(maps.Select(panel => (panel.Heat.Least, panel.Heat.Most)), Is.All.EqualTo((0.0, 70.0)));
    }

    [Test]
    public void Arms_of_unlike_length_share_one_map_of_the_workspace()
    {
        Write("short.toml", "limb.length_scale = 0.5");
        string grid = "[vary]\nscenario = ['six-drives', 'short.toml']\n'limb.rest_deg.elbow' = [40, 120]";
        Panel[] maps = StudyMapExhibits.All(SummariesOf(grid, (run, _) => run.Cell)[0]).Single().Panels;
        foreach (Panel map in maps)
        {
            Assert.That(
                (map.Heat.Rows.Length, map.Heat.Rows[0].Length),
                Is.EqualTo((map.YNames.Count, map.XNames.Count))
            );
        }

        Assert.That(maps[1].Heat.Rows.SelectMany(row => row).Where(double.IsFinite), Is.EquivalentTo(new[] { 2, 3 }));
    }

    private string[] FindingsOf(string toml, Func<StudyRun, int, double> valueOf) =>
        [.. StudyFindings.Of(SummariesOf(toml, valueOf)[0], countsFailures: true)];

    private MetricSummary[] SummariesOf(string toml, Func<StudyRun, int, double> valueOf) =>
        MadeUpStudy.Summaries(Write("study.toml", "methods = ['nmf', 'pca']\n" + toml), valueOf);
}
