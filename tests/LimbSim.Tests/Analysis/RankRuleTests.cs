namespace LimbSim.Tests;

public class RankRuleTests
{
    [Test]
    public void Auto_warns_where_channels_of_mere_noise_show_no_grouping()
    {
        var random = new RandomStream(1, "noise");
        Recording noise = Recording.From(
            ["a", "b", "c", "d", "e"],
            [.. Enumerable.Range(0, 5).Select(_ => random.Normals(30_000))],
            Clock.Even(30_000, 1000)
        );
        Assert.That(
            RankRule.Auto.Choose(new Nmf(), Recipe.Auto.Apply(noise)).Warnings,
            Has.Some.Contains("no grouping")
        );
    }

    [Test]
    public void Each_rank_rule_finds_a_clear_rank([ValueSource(nameof(RuleNames))] string rule, [Values(2, 4)] int rank)
    {
        Envelopes envelopes = Recipe.Auto.Apply(Synthetic.AsRecording(Synthetic.Mixture(12, rank, noise: 0.1).Rows));

        // At the true rank, cusp's three-point slope still holds the last synergy's rise.
        Assert.That(
            RankRule.Catalogue.Find(rule, "rank").Choose(new Nmf(), envelopes).Rank,
            Is.EqualTo(rule == "cusp" ? rank + 1 : rank)
        );
    }

    [Test]
    public void The_vaf_rule_waits_for_the_worst_muscle()
    {
        double[][] rows =
        [
            .. Synthetic.Mixture(6, 1, noise: 0.05).Rows,
            Vectors.Scaled(Synthetic.Mixture(1, 1, noise: 0, seed: 2).Rows[0], 0.2),
        ];
        RankChoice choice = RankRule.Vaf.Choose(new Nmf(), Synthetic.AsEnvelopes(rows));
        Assert.That(choice.Fits[0].Vaf, Is.GreaterThan(0.9));
        Assert.That(choice.Rank, Is.EqualTo(2));
    }

    [Test]
    public void Linear_fit_warns_at_its_blind_spot() =>
        Assert.That(
            RankRule
                .LinearFit.Choose(new Nmf(), Synthetic.AsEnvelopes(Synthetic.Mixture(6, 4, noise: 0.05).Rows))
                .Warnings,
            Has.One.Contains("cannot give more than 3")
        );

    [Test]
    public void Each_rule_gives_a_possible_rank_for_tiny_data(
        [ValueSource(nameof(RuleNames))] string rule,
        [Values(1, 2, 5)] int muscles,
        [Values(2, 3, 12)] int samples
    )
    {
        var random = new RandomStream(1, "tiny");
        Envelopes envelopes = Synthetic.AsEnvelopes([
            .. Enumerable.Range(0, muscles).Select(_ => Synthetic.Series(samples, _ => random.Uniform())),
        ]);
        foreach (IExtractionMethod method in new IExtractionMethod[] { new Nmf(), new Infomax() })
        {
            Assert.That(
                RankRule.Catalogue.Find(rule, "rank").Choose(method, envelopes).Rank,
                Is.InRange(1, Math.Min(muscles, samples))
            );
        }
    }

    [Test]
    public void Persistence_has_no_blind_spot([Range(1, 6)] int rank, [Values(0, 0.3)] double noise) =>
        AssertPersistenceFinds(rank, Synthetic.AsEnvelopes(Synthetic.Mixture(6, rank, noise).Rows));

    [Test]
    public void Persistence_sees_through_heavy_noise_and_a_tonic_baseline()
    {
        var random = new RandomStream(1, "additive");
        double[][] rows = Synthetic.Mixture(12, 8, noise: 0.6).Rows;
        AssertPersistenceFinds(
            8,
            Synthetic.AsEnvelopes([
                .. rows.Select(row => row.Select(value => value + 1 + (0.1 * random.Normal())).ToArray()),
            ])
        );
    }

    [Test]
    public void Persistence_counts_a_brief_drive_among_long_ones()
    {
        var random = new RandomStream(1, "widths");
        double[][] drives =
        [
            .. Enumerable
                .Range(1, 4)
                .Select(k => Synthetic.Bumps(60_000, 1000, Synthetic.Train(random, 60, () => 0.1 * k))),
        ];
        double[][] emg =
        [
            .. Vectors
                .Transpose(Synthetic.Mixture(10, 4, noise: 0).Truth.Weights.Columns)
                .Select(row =>
                    Vectors.Product(Vectors.Shifted(Vectors.Combine(drives, row), 0.02), random.Normals(60_000))
                ),
        ];
        AssertPersistenceFinds(4, Recipe.Auto.Apply(Synthetic.AsRecording(emg, 1000)));
    }

    [TestCase(12, 2, "auto")]
    [TestCase(12, 8, "auto")]
    [TestCase(6, 4, "auto")]
    [TestCase(10, 6, "hart-giszter")]
    public void Persistence_finds_the_rank_of_simulated_emg(int muscles, int rank, string recipe)
    {
        Scenario six = Scenario.BuiltIn("six-drives");
        Dataset dataset = Simulator.Run(
            six with
            {
                DurationS = 30,
                Muscles = six.Muscles with { Count = muscles },
                Synergies = six.Synergies with { Count = rank },
                Noise = six.Noise with { SignalDependent = 0.3 },
            }
        );
        AssertPersistenceFinds(rank, Recipes.Catalogue.Find(recipe, "recipe").Recipe.Apply(dataset.Emg));
    }

    [Test]
    public void Auto_finds_two_competing_controllers()
    {
        Scenario scenario = Scenario.BuiltIn("competing-controllers");
        Experiment experiment = Experiment.Run(
            scenario with
            {
                DurationS = 30,
                Analysis = scenario.Analysis with { Rank = "auto" },
            }
        );
        Assert.That(experiment.Estimates[0].Analysis.RankChoice.Rank, Is.EqualTo(2));
    }

    [Test]
    public void Persistence_defers_on_a_mean_cycle_and_says_so()
    {
        RankChoice choice = RankRule.Persistence.Choose(
            new Nmf(),
            Recipe.Auto.Apply(RecordingFile.Read(Repository.PublicData("walking/walkers/01_envelopes.csv")))
        );
        Assert.That((choice.Rank, choice.Rule), Is.EqualTo((5, RankRule.LinearFit)));
        Assert.That(choice.Warnings, Has.One.Contains("the linear-fit rule chose"));
    }

    [Test]
    public void Auto_finds_the_usual_number_in_real_walking() =>
        Assert.That(
            RankRule
                .Auto.Choose(
                    new Nmf(),
                    Recipe.Auto.Apply(RecordingFile.Read(Repository.PublicData("walking/raw_emg.csv")))
                )
                .Rank,
            Is.InRange(4, 6)
        );

    [Test]
    public void Persistence_defers_to_vaf_where_linear_fit_is_blind()
    {
        double[][] rows = Synthetic.Mixture(6, 5, noise: 0.05).Rows;
        int[] order = [.. Enumerable.Range(0, rows[0].Length)];
        new RandomStream(1, "order").Shuffle(order);
        RankChoice choice = RankRule.Persistence.Choose(
            new Nmf(),
            Synthetic.AsEnvelopes([.. rows.Select(row => Vectors.Pick(row, order))])
        );
        Assert.That(choice.Rule, Is.SameAs(RankRule.Vaf));
        Assert.That(choice.Rank, Is.GreaterThan(3));
    }

    [Test]
    public void Cusp_overshoots_by_one_for_a_users_signed_method_too() =>
        Assert.That(
            RankRule.Cusp.Choose(new Spy(), Synthetic.AsEnvelopes(Synthetic.Mixture(12, 4, noise: 0.1).Rows)).Rank,
            Is.EqualTo(5)
        );

    [Test]
    public void Cusp_draws_its_halves_from_the_seed_whatever_the_threads()
    {
        Envelopes envelopes = Synthetic.AsEnvelopes(Synthetic.Mixture(6, 2, noise: 0.1).Rows);
        Assert.That(
            Seen(seed: 1, threads: 2),
            Is.EqualTo(Seen(seed: 1, threads: 1)).And.Not.EqualTo(Seen(seed: 2, threads: 1))
        );

        double[] Seen(long seed, int threads)
        {
            var spy = new Spy();
            Synthetic.WithThreads(threads, () => RankRule.Cusp.Choose(spy, envelopes, seed));
            return [.. spy.Sums.Order()];
        }
    }

    [Test]
    public void Episodes_are_cycles_or_else_stretches_of_two_seconds()
    {
        Recording data = Synthetic.AsRecording(Synthetic.Mixture(2, 1, noise: 0.1, samples: 1200).Rows);
        Assert.That(Episodes.Of(new(data, [1, 1], new())), Is.EqualTo(Enumerable.Range(0, 1200).Chunk(200)));
        Assert.That(
            Episodes.Of(
                new(data, [1, 1], new())
                {
                    Episodes = [.. Enumerable.Range(0, 4).Select(cycle => new Episode(300 * cycle, 300))],
                }
            ),
            Is.EqualTo(Enumerable.Range(0, 1200).Chunk(300))
        );
    }

    [Test]
    public void Held_out_drives_are_kept_from_going_negative()
    {
        double[][] weights =
        [
            [1, 0],
            [1, 1],
        ];
        double[][] rows =
        [
            [3, 0],
            [1, 2],
        ];
        double[][] free =
        [
            [2, -2],
            [1, 2],
        ];
        double[][] bounded =
        [
            [2, 0],
            [1, 1],
        ];
        Assert.That(LeastSquares.Drives(weights, rows), Is.EqualTo(free).Within(1e-9));
        Assert.That(LeastSquares.NonNegativeDrives(weights, rows), Is.EqualTo(bounded).Within(0.01));
    }

    [TestCase(null, 1)]
    [TestCase(0.5, 2)]
    public void The_least_eigenvalue_is_a_setting(double? least, int rank)
    {
        // A correlation of 0.3 gives eigenvalues of 1.3 and 0.7, whatever the gains.
        double[][] rows =
        [
            Synthetic.Series(1000, i => Math.Sin(Math.PI * i / 50)),
            Synthetic.Series(1000, i => 100 * Math.Sin((Math.PI * i / 50) + Math.Acos(0.3))),
        ];
        RankRule rule = AnalysisPlan.From(new() { Rank = "eigenvalue", LeastEigenvalue = least }, 1).Rule;
        Assert.That(rule.Choose(new Pca(), Synthetic.AsEnvelopes(rows)).Rank, Is.EqualTo(rank));
        Assert.That(rule.Description, Does.EndWith(Invariant($"above {least ?? 1}")));
    }

    [Test]
    public void Parallel_analysis_finds_nothing_in_smooth_independent_muscles_where_a_shuffle_would()
    {
        var random = new RandomStream(1, "independent");
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(_ => Synthetic.Bumps(3000, 100, Synthetic.Train(random, 30, () => 0.275))),
        ];
        Assert.That(
            RankRule.Parallel.Choose(new Pca(), Synthetic.AsEnvelopes(rows)).Warnings,
            Has.One.Contains("no more correlated than by chance")
        );

        double[] eigenvalues = Correlations.Eigenvalues(rows);
        foreach (double[] row in rows)
        {
            random.Shuffle(row);
        }

        Assert.That(eigenvalues[2], Is.GreaterThan(Correlations.Eigenvalues(rows)[0]));
    }

    private static void AssertPersistenceFinds(int rank, Envelopes envelopes)
    {
        RankChoice choice = RankRule.Persistence.Choose(new Nmf(), envelopes);
        Assert.That(choice.Warnings, Is.Empty);
        Assert.That(choice.Rank, Is.EqualTo(rank));
    }

    private static IEnumerable<string> RuleNames() => RankRule.Catalogue.Names;

    /// <summary>PCA as a user's own method, which notes what it is shown.</summary>
    private sealed class Spy : IExtractionMethod
    {
        public System.Collections.Concurrent.ConcurrentBag<double> Sums { get; } = [];

        public string Name => "spy";

        public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
        {
            Sums.Add(Vectors.Sum(envelopes.Data[0]));
            return new Pca().Extract(envelopes, rank, cancellationToken);
        }
    }
}
