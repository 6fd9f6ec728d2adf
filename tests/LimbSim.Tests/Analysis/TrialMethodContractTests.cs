namespace LimbSim.Tests;

/// <summary>What <see cref="MethodContractTests"/> asks, for the methods that need trials.</summary>
[TestFixtureSource(nameof(Names))]
public class TrialMethodContractTests(string name)
{
    internal static readonly string[] Names = ["time-varying", "space-by-time"];

    private readonly ModelCase noisy = ModelCase.For(name, CaseNoise.Proportional, seed: 3, trials: 16);

    private int Rank => noisy.Truth.Rank;

    private IExtractionMethod Method =>
        ExtractionMethods.Catalogue.Find(name, "method")(noisy.Settings(name) with { Restarts = 4 }, 1);

    [Test]
    public void The_same_seed_gives_the_same_result_on_any_number_of_threads()
    {
        Extraction[] results =
        [
            .. new[] { 1, 3 }.Select(threads => Synthetic.WithThreads(threads, () => Extract(noisy.Recording))),
        ];
        Assert.That(results[1].Synergies.Weights.Columns, Is.EqualTo(results[0].Synergies.Weights.Columns));
        Assert.That(results[1].Fit.R2, Is.EqualTo(results[0].Fit.R2));
        Assert.That(results[0].Converged, Is.True);
    }

    [Test]
    public void Channel_order_and_gain_do_not_matter_after_normalisation()
    {
        double[] gains = [1e-3, 2, 50, 1, 0.1, 1e4, 3, 7, 1, 1, 20, 0.5];
        Recipe scaled = new() { Normalize = Normalization.UnitVariance };
        Recording reversed = noisy.Recording.With([.. RowWise.Scaled(noisy.Recording.Rows, gains).Reverse()]);
        Extraction plain = Method.Extract(scaled.Apply(noisy.Recording), Rank);
        Extraction changed = Method.Extract(scaled.Apply(reversed), Rank);
        Assert.That(changed.Fit.MuscleVaf.Reverse(), Is.EqualTo(plain.Fit.MuscleVaf).Within(2e-3));
    }

    [Test]
    public void The_unit_does_not_matter([Values(1e-9, 1e9)] double unit)
    {
        Recording changed = noisy.Recording.With([.. noisy.Recording.Rows.Select(row => Vectors.Scaled(row, unit))]);
        Assert.That(Extract(changed).Fit.R2, Is.EqualTo(Extract(noisy.Recording).Fit.R2).Within(1e-6));
    }

    [Test]
    public void Noise_free_data_are_fitted_exactly_at_and_above_their_rank([Values(0, 2)] int extra)
    {
        var exact = ModelCase.For(name, CaseNoise.None, seed: 3, trials: 16);
        Extraction found = Extract(exact.Recording, Rank + extra);
        Assert.That(found.Fit.R2, Is.EqualTo(1).Within(1e-3));
        Assert.That(
            found.Synergies.Weights.Columns.Select(weights => Vectors.Length(weights)),
            Has.Exactly(Rank + extra).EqualTo(1).Within(1e-12)
        );
        Assert.That(found.Synergies.Drives.Rows.All(row => row.All(value => value >= 0)), Is.True);
    }

    [Test]
    public void A_single_event_in_trials_of_zeros_is_fitted()
    {
        double[] blip = Synthetic.Bumps(1600, 100, [(3.5, 0.1, 1)]);
        Recording sparse = Synthetic.AsRecording([blip, Vectors.Scaled(blip, 2)]).WithTrials(noisy.Recording.Trials);
        Assert.That(Extract(sparse, rank: 2).Fit.R2, Is.EqualTo(1).Within(1e-4));
    }

    [Test]
    public void Trials_may_differ_in_length()
    {
        Trial Shortened(Trial trial, int index) => trial with { EndS = trial.EndS - (0.01 * (index % 4)) };
        Recording uneven = noisy.Recording.WithTrials(noisy.Recording.Trials.Select(Shortened));
        Assert.That(noisy.CosineOf(Extract(uneven).Synergies), Is.GreaterThan(0.95));
    }

    [Test]
    public void The_reported_fit_is_that_of_the_parts_returned()
    {
        Recipe scaled = new() { Normalize = Normalization.UnitVariance };
        Envelopes envelopes = scaled.Apply(noisy.Recording);
        Extraction found = Method.Extract(envelopes, Rank);
        double residual = 0;
        foreach ((int muscle, double[] row) in envelopes.Data.Rows.Index())
        {
            foreach ((int sample, double value) in row.Index())
            {
                double rebuilt = Rebuilt(found.Synergies, muscle, sample / ModelCase.Points, sample % ModelCase.Points);
                residual += Math.Pow(value - found.Offsets[muscle] - (rebuilt / envelopes.Scales[muscle]), 2);
            }
        }

        double total = envelopes.Data.Rows.Sum(row => Stats.Variance(row) * row.Length);
        Assert.That(found.Fit.R2, Is.EqualTo(1 - (residual / total)).Within(1e-9));
    }

    [Test]
    public void A_rank_out_of_range_is_refused([Values(0, 13)] int rank) =>
        Assert.Throws<InputException>(() => Extract(noisy.Recording, rank));

    [Test]
    public void Cancellation_stops_it() =>
        Assert.Throws<OperationCanceledException>(() =>
            Method.Extract(Recipe.None.Apply(noisy.Recording), Rank, new(canceled: true))
        );

    /// <summary>One value of the model, in the recording's scale, by its definition.</summary>
    private static double Rebuilt(SynergySet found, int muscle, int trial, int point)
    {
        if (found.Modules is { } modules)
        {
            return (
                from module in Enumerable.Range(0, modules.Count)
                from synergy in Enumerable.Range(0, found.Rank)
                select modules[module][point]
                    * modules.Coefficient(trial, module, synergy)
                    * found.Weights[synergy][muscle]
            ).Sum();
        }

        return (
            from use in found.Uses
            where use.Episode == trial
            let lag = point - (int)Math.Round(100 * use.OnsetS)
            select use.Amplitude * found.Patterns.Waveforms[use.Synergy][muscle].ElementAtOrDefault(lag)
        ).Sum();
    }

    private Extraction Extract(Recording recording, int? rank = null) =>
        Method.Extract(Recipe.None.Apply(recording), rank ?? Rank);
}
