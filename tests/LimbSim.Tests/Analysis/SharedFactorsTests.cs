using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Tests;

public class SharedFactorsTests : Scratch
{
    [Test]
    public void Factor_analysis_agrees_with_Rs_factanal()
    {
        var oracle = Repository.Oracle("common_factors");
        var model = CommonFactors.None(Matrix<double>.Build.DenseOfRowArrays(oracle["correlations"].Rows()));
        foreach (
            (double discrepancy, double[] own) in oracle["discrepancies"].Numbers().Zip(oracle["own_variances"].Rows())
        )
        {
            model = model.WithOneMore();
            Assert.That(model.Discrepancy, Is.EqualTo(discrepancy).Within(1e-4));
            Assert.That(model.OwnVariances, Is.EqualTo(own).Within(0.005));
        }
    }

    [TestCase(6, 3, 0)]
    [TestCase(10, 6, 0)]
    [TestCase(10, 5, 5)]
    [TestCase(6, 4, -3)]
    public void Degrees_of_freedom_are_correlations_less_parameters(int variables, int factors, int expected) =>
        Assert.That(CommonFactors.DegreesOfFreedom(variables, factors), Is.EqualTo(expected));

    [Test]
    public void Independent_samples_follow_Bartletts_formula([Values(1, 10)] int repeats)
    {
        var random = new RandomStream(1, "independent");
        double[] Held() => [.. random.Normals(2000).SelectMany(value => Enumerable.Repeat(value, repeats))];
        var muscles = new MuscleCorrelations([.. Enumerable.Range(0, 8).Select(_ => Held())]);
        double squaredAutocorrelations = Enumerable
            .Range(-repeats, 2 * repeats)
            .Sum(lag => Math.Pow(1 - (Math.Abs(lag) / (double)repeats), 2));
        Assert.That(
            muscles.IndependentSamples,
            Is.EqualTo(2000 * repeats / squaredAutocorrelations).Within(15).Percent
        );
    }

    [Test]
    public void Repeating_a_cycle_adds_no_independent_samples()
    {
        var random = new RandomStream(1, "cycles");
        double[] Cyclic() => [.. Enumerable.Repeat(random.Normals(200), 20).SelectMany(cycle => cycle)];
        var muscles = new MuscleCorrelations([.. Enumerable.Range(0, 8).Select(_ => Cyclic())]);
        Assert.That(muscles.IndependentSamples, Is.EqualTo(200).Within(20).Percent);
    }

    [Test]
    public void The_filter_brings_out_what_is_shared_at_other_frequencies_than_what_is_not()
    {
        var courses = new RandomCourses(16000, new(1));
        double[] shared = courses.LogNormal(widthS: 0.05, logSpread: 0.2);
        double[] WithOwn() => Vectors.Combine([shared, courses.LogNormal(widthS: 0.5, logSpread: 0.2)], [1, 1]);
        var muscles = new MuscleCorrelations([.. Enumerable.Range(0, 8).Select(_ => WithOwn())]);
        Assert.That(muscles.Matrix[0, 1], Is.EqualTo(0.5).Within(0.15));
        Assert.That(SharedBandFilter.Apply(muscles).Matrix[0, 1], Is.GreaterThan(0.8));
    }

    [Test]
    public void Weights_and_filter_add_no_dimension_to_a_mixture([Range(1, 3)] int rank)
    {
        MuscleCorrelations weighted = SampleWeights.Correlate(Synthetic.Mixture(8, rank, 0).Rows, areAmplitudes: true);
        double[] eigenvalues = SymmetricEigen.Of(SharedBandFilter.Apply(weighted).Matrix).Values;
        Assert.That(eigenvalues[rank..], Has.All.EqualTo(CommonFactors.LeastOwnVariance).Within(1e-9));
    }

    [Test]
    public void What_a_muscle_has_to_itself_is_not_counted(
        [Values("Bursts", "Slow")] string own,
        [Range(1, 4)] int seed
    )
    {
        KnownCase known = new GeneratedEnvelopes(DriveKind.Sparse, Enum.Parse<OwnKind>(own)).Draw(seed);
        RankChoice choice = RankRule.Auto.Choose(new Nmf(), known.Envelopes());
        Assert.That(choice.Rank, Is.EqualTo(known.Truth.Rank));
        Assert.That(choice.Rank, Is.InRange(choice.Range.Value.Least, choice.Range.Value.Most));
    }

    [Test]
    public void Data_without_noise_get_their_rank([Range(1, 5)] int rank) =>
        Assert.That(
            RankRule.Auto.Choose(new Nmf(), Synthetic.AsEnvelopes(Synthetic.Mixture(10, rank, 0).Rows)).Rank,
            Is.EqualTo(rank)
        );

    [Test]
    public void Fast_noise_lets_it_count_past_the_limit_of_factor_analysis()
    {
        Dataset dataset = Simulator.Run(
            new()
            {
                DurationS = 60,
                Muscles = new() { Count = 6 },
                Synergies = new() { Count = 4 },
            }
        );
        Assert.That(RankRule.Auto.Choose(new Nmf(), Recipe.Auto.Apply(dataset.Emg)).Rank, Is.EqualTo(4));
    }

    [Test]
    public void Two_torques_from_two_controllers_have_two_sources()
    {
        Scenario scenario = Scenario.BuiltIn("competing-controllers");
        Experiment run = Experiment.Run(
            scenario with
            {
                DurationS = 40,
                Analysis = scenario.Analysis with { Rank = "auto" },
            }
        );
        Assert.That(run.Estimates[0].Analysis.RankChoice.Range, Is.EqualTo((2, 2)));
        Assert.That(run.Estimates[0].Score.RankFound, Is.EqualTo(2));
    }

    [Test]
    public void Independent_muscles_get_no_grouping([Values(2, 5, 12)] int muscles)
    {
        var courses = new RandomCourses(4000, new(muscles));
        double[][] rows = courses.Drives(DriveKind.Tonic, muscles);
        RecordingFile.Write(
            At("emg.csv"),
            Recording.From(SynergySet.NumberedNames(muscles), rows, Clock.Even(4000, 100))
        );
        var summary = Succeed("result", "analyze", At("emg.csv"));
        Assert.That((int)summary["rank"], Is.EqualTo(1));
        Assert.That(summary["rank_range"].Numbers(), Is.EqualTo(new[] { 0, 0 }));
        Assert.That(summary["warnings"].ToJsonString(), Does.Contain("no grouping"));
        Assert.That(
            File.ReadAllText(At("result/report.html")),
            Does.Contain($"The {muscles} channels show no grouping")
        );
    }

    [Test]
    public void A_record_of_few_samples_is_left_to_the_fit_with_a_warning()
    {
        double[][] rows =
        [
            .. Synthetic.Mixture(10, 3, 0.1).Rows.Select(row => row.Where((_, i) => i % 97 == 0).Take(15).ToArray()),
        ];
        RankChoice choice = RankRule.Auto.Choose(new Nmf(), Synthetic.AsEnvelopes(rows));
        Assert.That(choice.Rule, Is.Not.EqualTo(RankRule.Auto));
        Assert.That(choice.Warnings, Has.Some.Contains("too few independent samples"));
        Assert.That(choice.Range.Value.Most, Is.GreaterThan(choice.Range.Value.Least));
    }

    [Test]
    public void On_a_real_record_the_rank_moves_by_at_most_one([Range(0, 5)] int record)
    {
        RealRanks ranks = RealRanks.Of(RealRecord.All[record], Repository.PublicData(""));
        int[] all = [ranks.Whole.Rank, .. ranks.Halves, ranks.WithEvents ?? ranks.Whole.Rank, .. ranks.ByLowPass];
        Assert.That(all.Max() - all.Min(), Is.AtMost(1));
    }

    [Test]
    public void A_given_rank_is_called_given_beside_what_each_rule_would_choose()
    {
        Succeed("run", "run", "--set", "duration_s=30", "--method", "nmf", "--rank", "4");
        var summary = JsonAt("run/estimates/nmf/summary.json");
        Assert.That(
            summary["rank_by_rule"].AsObject().Select(rule => rule.Key),
            Is.EqualTo(RankRule.Catalogue.Names.Except([RankRule.HeldOut.Name]))
        );
        Assert.That((int)summary["rank_by_rule"]["auto"], Is.EqualTo(6));
        Assert.That(summary["rank_range"].Numbers(), Has.Member(6));
        Assert.That(
            File.ReadAllText(At("run/report.html")),
            Does.Contain("Synergies given / true").And.Contain("By the auto rule")
        );
    }
}
