namespace LimbSim.Tests;

/// <summary>
/// What every synchronous method in the catalogue must do. <see cref="TemporalPcaTests"/> and
/// <see cref="TrialMethodContractTests"/> hold the others to the same.
/// </summary>
[TestFixtureSource(nameof(Names))]
public class MethodContractTests(string name)
{
    private static readonly string[] Names =
    [
        .. ExtractionMethods.Catalogue.Names.Except([new TemporalPca().Name, .. TrialMethodContractTests.Names]),
    ];
    private static readonly double[][] Noisy = Synthetic.Mixture(8, 3, noise: 0.1, samples: 20_000).Rows;
    private static readonly double[][] Exact = Synthetic.Mixture(8, 3, noise: 0).Rows;

    private IExtractionMethod Method => ExtractionMethods.Catalogue.Find(name, "method")(new(), 1);

    [Test]
    public void The_same_seed_gives_the_same_result_on_any_number_of_threads()
    {
        Extraction[] results =
        [
            .. new[] { 1, 3 }.Select(threads => Synthetic.WithThreads(threads, () => Extract(Noisy, 3))),
        ];
        Assert.That(results[1].Synergies.Weights.Columns, Is.EqualTo(results[0].Synergies.Weights.Columns));
        Assert.That(
            results[1].Synergies.Drives.Rows.Zip(results[0].Synergies.Drives.Rows, (a, b) => a.SequenceEqual(b)),
            Is.All.True
        );
        Assert.That(results[0].Converged, Is.True);
    }

    [Test]
    public void Channel_order_and_gain_do_not_matter_after_normalisation()
    {
        double[] gains = [1e-3, 2, 50, 1, 0.1, 1e4, 3, 7];
        Recipe scaled = new() { Normalize = Normalization.UnitVariance };
        double[][] plain = Method.Extract(scaled.Apply(Synthetic.AsRecording(Noisy)), 3).Synergies.Weights.Columns;
        Recording reversed = Synthetic.AsRecording([.. RowWise.Scaled(Noisy, gains).Reverse()]);
        double[][] changed = Method.Extract(scaled.Apply(reversed), 3).Synergies.Weights.Columns;
        Assert.That(Synthetic.WorstCosine([.. changed.Select(Undone)], plain), Is.GreaterThan(0.999));

        double[] Undone(double[] weights) => [.. weights.Reverse().Zip(gains, (weight, gain) => weight / gain)];
    }

    [Test]
    public void The_unit_does_not_matter([Values(1e-9, 1e9)] double unit) =>
        Assert.That(
            Extract([.. Noisy.Select(row => Vectors.Scaled(row, unit))], 3).Fit.R2,
            Is.EqualTo(Extract(Noisy, 3).Fit.R2).Within(1e-6)
        );

    [Test]
    public void Noise_free_data_with_exact_zeros_are_fitted_exactly_at_and_above_their_rank([Values(3, 5, 8)] int rank)
    {
        Extraction found = Extract(Exact, rank);
        Assert.That(found.Fit.R2, Is.EqualTo(1).Within(1e-5));
        Assert.That(
            found.Synergies.Weights.Columns.Select(weights => Vectors.Length(weights)),
            Has.Exactly(rank).EqualTo(1).Within(1e-12)
        );
        Assert.That(found.Synergies.Drives.Rows.All(row => row.All(double.IsFinite)), Is.True);
    }

    [Test]
    public void A_single_event_in_a_record_of_zeros_is_fitted()
    {
        double[] blip = Synthetic.Bumps(40_000, 100, [(123, 0.02, 1)]);
        Assert.That(
            Extract([blip, Vectors.Scaled(blip, 2), Synthetic.Bumps(40_000, 100, [(300, 0.02, 1)])], 2).Fit.R2,
            Is.EqualTo(1).Within(1e-5)
        );
    }

    [Test]
    public void One_synergy_is_recovered_with_its_sign([Values(1, 6)] int muscles)
    {
        (double[][] rows, SynergySet truth) = Synthetic.Mixture(muscles, 1, noise: 0.05);
        SynergySet found = Extract(rows, 1).Synergies;
        Assert.That(Vectors.Cosine(found.Weights[0], truth.Weights[0]), Is.GreaterThan(0.999));
        Assert.That(Stats.Correlation(found.Drives[0], truth.Drives[0]), Is.GreaterThan(0.99));
    }

    [Test]
    public void The_reported_fit_is_that_of_the_weights_and_drives_returned()
    {
        Extraction found = Extract(Noisy, 2);
        double residual = 0;
        foreach ((int muscle, double[] row) in Noisy.Index())
        {
            for (int t = 0; t < row.Length; t++)
            {
                double first = found.NormalizedWeights[0][muscle] * found.Synergies.Drives[0][t];
                double second = found.NormalizedWeights[1][muscle] * found.Synergies.Drives[1][t];
                residual += Math.Pow(row[t] - found.Offsets[muscle] - first - second, 2);
            }
        }

        double[] all = [.. Noisy.SelectMany(row => row)];
        Assert.That(
            found.Fit.R2,
            Is.EqualTo(1 - (residual / Noisy.Sum(row => Stats.Variance(row) * row.Length))).Within(1e-9)
        );
        Assert.That(found.Fit.R2GrandMean, Is.EqualTo(1 - (residual / Stats.Variance(all) / all.Length)).Within(1e-9));
        Assert.That(found.Fit.Vaf, Is.EqualTo(1 - (residual / all.Sum(value => value * value))).Within(1e-9));
    }

    [Test]
    public void A_rank_out_of_range_is_refused([Values(0, 9)] int rank) =>
        Assert.Throws<InputException>(() => Extract(Exact, rank));

    [Test]
    public void Cancellation_stops_it() =>
        Assert.Throws<OperationCanceledException>(() =>
            Method.Extract(Synthetic.AsEnvelopes(Exact), 3, new(canceled: true))
        );

    private Extraction Extract(double[][] rows, int rank) => Method.Extract(Synthetic.AsEnvelopes(rows), rank);
}
