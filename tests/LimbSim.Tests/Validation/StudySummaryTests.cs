using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>The summaries of a study, on scores made up so that the answers are known.</summary>
public class StudySummaryTests : Scratch
{
    private const string ThreeLevels = "[vary]\nduration_s = [10, 20, 30]";
    private const string Hypercube = "replicates = 1\nsamples = 60\n[hypercube]\nduration_s = [10, 70]";

    [Test]
    public void The_interval_of_a_mean_is_Students()
    {
        // The values have a mean of 3 and a sample variance of 2.5, and t is 2.776445 at 4 degrees of freedom.
        MeanEstimate estimate = MeanEstimate.Of([1, 2, double.NaN, 3, 4, 5]);
        double reach = 2.776445 * Math.Sqrt(2.5 / 5);
        Assert.That(estimate.Count, Is.EqualTo(5));
        Assert.That(new[] { estimate.Low, estimate.High }, Is.EqualTo(new[] { 3 - reach, 3 + reach }).Within(1e-6));
    }

    [Test]
    public void Differences_between_cells_do_not_widen_an_interval()
    {
        StudyOutcome outcome = OutcomeOf("replicates = 3\n" + ThreeLevels, (run, _) => (10 * run.Cell) + run.Replicate);
        Assert.That(outcome.Mean(0), Is.EqualTo(MeanEstimate.Of([11, 12, 13])));
        Assert.That(outcome.CellMean(0, cell: 2), Is.EqualTo(22));
    }

    [Test]
    public void A_run_on_the_bar_meets_it_and_a_failed_one_does_not()
    {
        double[] anglesDeg = [9, 10, 11, double.NaN];
        MethodStanding standing = MethodStanding.Rank(OutcomeOf("replicates = 4", (run, _) => anglesDeg[run.Index]))[0];
        Assert.That((standing.ShareAtBar, standing.Mean, standing.Failures), Is.EqualTo((0.5, 10.0, 1)));
    }

    [TestCase("weight_angle_deg", "nmf")]
    [TestCase("drive_r2", "pca")]
    public void The_best_method_is_lowest_in_an_error_and_highest_in_an_r2(string metric, string best)
    {
        StudyOutcome outcome = OutcomeOf($"metric = '{metric}'", (_, method) => 0.2 + (0.5 * method));
        Assert.That(MethodStanding.Rank(outcome)[0].Method, Is.EqualTo(best));
    }

    [Test]
    public void A_method_gains_no_place_by_failing_on_the_hard_runs()
    {
        double[][] anglesDeg =
        [
            [2, 2, double.NaN],
            [1, 1, 40],
        ];
        StudyOutcome outcome = OutcomeOf("replicates = 3", (run, method) => anglesDeg[method][run.Index]);
        Assert.That(MethodStanding.Rank(outcome).Select(each => each.Method), Is.EqualTo(new[] { "pca", "nmf" }));
    }

    [TestCase("fwhm_error_ms", -20, 20)]
    [TestCase("rank_correct", 0, 1)]
    [TestCase("rank_correct", 1, 0)]
    [TestCase("rank_correct", -1, 0)]
    [TestCase("rank_correct", double.NaN, double.NaN)]
    public void An_error_counts_in_either_direction(string metric, double error, double value) =>
        Assert.That(Metric.Find(metric).In(MadeUpStudy.Entry(error).Numbers), Is.EqualTo(value));

    [Test]
    public void Every_metric_has_a_title_with_a_unit() =>
        Assert.That(Metric.All.Select(metric => MetricWords.Of(metric).Title), Is.All.EndsWith(")"));

    [TestCase(new[] { 14, 6, 18.0 }, "below 15 and above 23.3")]
    [TestCase(new[] { 4, 6, double.NaN }, "above 20")]
    [TestCase(new[] { 14, 16, 18.0 }, "everywhere")]
    public void The_bar_is_crossed_on_a_straight_line_between_levels(double[] anglesDeg, string where) =>
        Assert.That(WhereWorse(ThreeLevels, cell => anglesDeg[cell]), Is.EqualTo(where));

    [Test]
    public void A_study_of_rank_rules_names_those_that_miss_the_rank() =>
        Assert.That(WhereWorse("[vary]\n'analysis.rank' = ['vaf', 'cusp']", cell => cell), Is.EqualTo("at cusp"));

    [Test]
    public void A_hypercubes_wiggle_is_smoothed_away_before_the_crossing_is_placed()
    {
        // The third and fourth groups pool to 9, so the bar of 10 is crossed a fifth of the way from 45 s to 55 s.
        string where = WhereWorseInHypercube([2, 4, 11, 7, 14, 16]);
        Assert.That(where, Does.Match(@"^above 4(6\.[89]|7|7\.[12])$"));
    }

    [Test]
    public void A_hypercubes_wiggles_alone_are_no_crossing() =>
        Assert.That(WhereWorseInHypercube([8, 12, 8, 8, 12, 9]), Is.EqualTo("here and there"));

    [Test]
    public void The_nearest_falling_series_pools_the_values_that_rise() =>
        Assert.That(BreakingPoint.Monotone([9, 4, 5, 6, 1], direction: -1), Is.EqualTo(new[] { 9, 5, 5, 5, 1 }));

    [Test]
    public void A_map_has_a_row_for_each_level_of_its_second_factor()
    {
        StudyOutcome outcome = OutcomeOf(ThreeLevels + "\nrate_hz = [1000, 2000]", (run, _) => run.Cell);
        FactorMap map = Sensitivity.OfEach([outcome], Job.Unwatched)[0].Maps.Single();
        Assert.That(map.Means[0], Is.EqualTo(new[] { new[] { 0, 2, 4 }, [1, 3, 5] }));
    }

    private static string WhereWorse(StudyOutcome outcome) =>
        StudyTableText.Describe(FactorEffect.Of(outcome, outcome.Axes[0]).BreakingPoints[0], new("factor"));

    private string WhereWorse(string toml, Func<int, double> valueOfCell) =>
        WhereWorse(OutcomeOf(toml, (run, _) => valueOfCell(run.Cell)));

    /// <summary>Each angle is that of 10 s of the range, which is one group of the points.</summary>
    private string WhereWorseInHypercube(double[] anglesDeg)
    {
        StudyDesign design = Study.Load(Write("points.toml", Hypercube)).Design;
        return WhereWorse(Hypercube, cell => anglesDeg[(int)((double)design.ValuesOf(cell)[0] / 10) - 1]);
    }

    private StudyOutcome OutcomeOf(string toml, Func<StudyRun, int, double> valueOf) =>
        MadeUpStudy.Outcome(Write("study.toml", "methods = ['nmf', 'pca']\n" + toml), valueOf);
}
