namespace LimbSim.Tests;

public class ModelTests
{
    [Test]
    public void Each_model_recovers_its_own_kind_of_truth(
        [ValueSource(typeof(ModelCase), nameof(ModelCase.Methods))] string method,
        [Values(1, 3)] int seed
    )
    {
        var known = ModelCase.For(method, CaseNoise.Added, seed, trials: 30);
        Assert.That(known.CosineOf(Analyze(known, known.Settings(method)).Synergies), Is.GreaterThan(0.97));
    }

    [Test]
    public void Onsets_and_amplitudes_follow_the_true_ones()
    {
        var known = ModelCase.For("time-varying", CaseNoise.Proportional, seed: 5, trials: 30);
        SynergySet found = Analyze(known, known.Settings("time-varying")).Synergies;
        foreach (SynergyPair pair in Score.Of(found, known.Truth).Pairs)
        {
            SynergyUse[] actual = [.. known.Truth.Uses.Where(use => use.Synergy == pair.TrueIndex)];
            SynergyUse[] fitted = [.. found.Uses.Where(use => use.Synergy == pair.FoundIndex)];
            double[] lagsS = [.. actual.Zip(fitted, (one, other) => one.OnsetS - other.OnsetS)];
            double likeness = Stats.Correlation(
                [.. actual.Select(use => use.Amplitude)],
                [.. fitted.Select(use => use.Amplitude)]
            );
            Assert.That(Stats.StandardDeviation(lagsS), Is.LessThan(0.01));
            Assert.That(likeness, Is.GreaterThan(0.98));
        }
    }

    [Test]
    public void The_default_rules_find_the_true_numbers(
        [ValueSource(typeof(TrialMethodContractTests), nameof(TrialMethodContractTests.Names))] string method
    )
    {
        var known = ModelCase.For(method, CaseNoise.Proportional, seed: 3, trials: 30);
        SynergySet found = Analyze(known, new() { Methods = [method] }).Synergies;
        Assert.That((found.Rank, found.Modules?.Count), Is.EqualTo((known.Truth.Rank, known.Truth.Modules?.Count)));
    }

    [Test]
    public void Held_out_fit_is_best_for_the_model_that_made_the_data(
        [ValueSource(typeof(TrialMethodContractTests), nameof(TrialMethodContractTests.Names))] string planted
    )
    {
        var known = ModelCase.For(planted, CaseNoise.Added, seed: 3, trials: 30);
        string[] methods = ["nmf", .. TrialMethodContractTests.Names];
        double HeldOutR2(string method) =>
            Analyze(known, known.Settings(method) with { HeldOut = true, Restarts = 3 }).HeldOutR2.Value;
        Assert.That(methods.MaxBy(HeldOutR2), Is.EqualTo(planted));
    }

    [Test]
    public void Held_out_fit_of_unrelated_muscles_is_no_better_than_their_means(
        [Values("nmf", "time-varying")] string method
    )
    {
        var random = new RandomStream(1, "unrelated");
        double[][] rows = [.. Enumerable.Range(0, 6).Select(_ => Synthetic.Series(2000, _ => random.Exponential()))];
        Recording recording = Synthetic
            .AsRecording(rows)
            .WithTrials(Enumerable.Range(0, 20).Select(trial => new Trial(trial, trial + 1)));
        AnalysisResult result = Analyze(
            new(recording, null),
            new()
            {
                Recipe = "none",
                Methods = [method],
                Rank = "3",
                HeldOut = true,
                Restarts = 2,
            }
        );
        Assert.That(result.Extraction.Fit.R2, Is.Positive);
        Assert.That(result.HeldOutR2, Is.LessThan(0.01));
    }

    [Test]
    public void Signed_channels_keep_their_sign_and_zero_beside_raw_emg(
        [Values(Normalization.UnitVariance, Normalization.MinMax)] Normalization normalization
    )
    {
        var known = ModelCase.For("mixed-matrix", CaseNoise.None, seed: 1, trials: 20);
        Recording fast = Interpolation.OnClock(known.Recording, Clock.Even(19_990, 1000)).WithTrials([]);
        var random = new RandomStream(1, "carrier");
        double[] AsRaw(double[] row) =>
            Vectors.Product(row, Vectors.Scaled(random.Normals(row.Length), Math.Sqrt(Math.PI / 2)));
        Recording raw = fast.With([
            .. fast.Rows.Select((row, channel) => channel < ModelCase.Muscles ? AsRaw(row) : row),
        ]);

        AnalysisResult result = Analyze(
            known with
            {
                Recording = raw,
            },
            known.Settings("mixed-matrix") with
            {
                Normalize = normalization,
            }
        );
        Assert.That(result.Envelopes.Choice, Is.EqualTo("raw EMG"));
        Assert.That(Score.Of(result.Synergies, known.Truth).WeightCosineMin, Is.GreaterThan(0.98));
        Assert.That(
            result.Synergies.Weights.Columns.Min(weights => weights[..ModelCase.Muscles].Min()),
            Is.Not.Negative
        );
    }

    [Test]
    public void Signed_channels_are_read_later_by_their_delay()
    {
        var known = ModelCase.For("mixed-matrix", CaseNoise.None, seed: 1, trials: 5);
        Recording whole = known.Recording.WithTrials([]);
        AnalysisSettings settings = known.Settings("mixed-matrix") with
        {
            SignedDelayMs = 30,
            Normalize = Normalization.None,
        };
        double[] read = Analyze(known with { Recording = whole }, settings).Envelopes.Data.Rows[^1];
        Assert.That(read[..^3], Is.EqualTo(whole.Rows[^1][3..]).Within(1e-9));
    }

    private static AnalysisResult Analyze(ModelCase known, AnalysisSettings settings) =>
        Analyzer.Run([known.Recording], AnalysisPlan.From(settings, 1) with { IsForScoresOnly = true }, Job.Unwatched)[
            0
        ];
}
