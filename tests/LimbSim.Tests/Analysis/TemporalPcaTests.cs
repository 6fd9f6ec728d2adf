namespace LimbSim.Tests;

/// <summary>
/// The methods' contract in the form that suits temporal synergies, and the statistics that go with them.
/// </summary>
public class TemporalPcaTests
{
    private const int Points = 10;

    private static readonly System.Text.Json.Nodes.JsonNode Reference = Repository.Oracle("temporal");
    private static readonly double[][] Rows = Reference["rows"].Rows();

    [Test]
    public void The_components_are_those_of_scikit_learn()
    {
        var axes = new TemporalAxes(Rows, Points);
        Assert.That(axes.Shares, Is.EqualTo(Reference["shares"].Numbers()).Within(1e-9));
        Assert.That(axes.Coefficients, Is.EqualTo(Reference["coefficients"].Rows()).Within(1e-9));
        Assert.That(axes.Patterns.Select(TemporalPatterns.Flat), Is.EqualTo(Reference["patterns"].Rows()).Within(1e-9));
    }

    [Test]
    public void The_statistics_are_those_of_SciPy()
    {
        double[] wave = Reference["wave"].Numbers();
        SineFit sine = SineFit.Of(wave);
        Assert.That(
            new[] { sine.Amplitude, sine.Offset, sine.Onset, sine.HalfWave },
            Is.EqualTo(Reference["sine"].Numbers()).Within(1e-6)
        );
        Assert.That(ExponentialSmoother.Smoothed(wave, 1.5), Is.EqualTo(Reference["smoothed"].Numbers()).Within(1e-9));
        Assert.That(
            new Anova(Reference["blocks"].Rows()).Scheffe(0, 3).P,
            Is.EqualTo((double)Reference["scheffe"]).Within(1e-9)
        );
        Assert.That(
            BurstTime.Agreement(Reference["known"].Numbers(), Reference["found"].Numbers()),
            Is.EqualTo((double)Reference["somers"]).Within(1e-9)
        );
    }

    [Test]
    public void The_result_is_the_same_on_any_number_of_threads() =>
        Assert.That(
            Synthetic.WithThreads(3, () => Extract(Rows, 3)).Synergies.Patterns.Waveforms,
            Is.EqualTo(Synthetic.WithThreads(1, () => Extract(Rows, 3)).Synergies.Patterns.Waveforms)
        );

    [Test]
    public void Channel_order_and_gain_do_not_matter_after_normalisation()
    {
        double[] gains = [1e-3, 2, 50];
        double[][] plain = Extract(Rows, 1, Normalization.Max).Synergies.Patterns.Waveforms[0];
        double[][] changed = Extract(
            [.. Rows.Zip(gains, (row, gain) => Vectors.Scaled(row, gain)).Reverse()],
            1,
            Normalization.Max
        ).Synergies.Patterns.Waveforms[0];
        Assert.That(
            TemporalPatterns.Unit([
                .. changed.Reverse().Zip(gains, (waveform, gain) => Vectors.Scaled(waveform, 1 / gain)),
            ]),
            Is.EqualTo(plain).Within(1e-9)
        );
    }

    [Test]
    public void The_fit_is_that_of_the_patterns_in_any_unit([Values(1e-9, 1, 1e9)] double unit, [Values(2, 6)] int rank)
    {
        double[][] patterns = Reference["patterns"].Rows();
        double residual = patterns.Skip(rank).Sum(pattern => Vectors.Dot(pattern, pattern));
        Assert.That(
            Extract([.. Rows.Select(row => Vectors.Scaled(row, unit))], rank).Fit.R2,
            Is.EqualTo(1 - (residual / Rows.Sum(row => Stats.Variance(row) * row.Length))).Within(1e-9)
        );
    }

    [Test]
    public void A_synchronous_synergy_comes_back_as_its_weights_and_drive_at_and_above_its_rank([Values(1, 4)] int rank)
    {
        double[] drive = Synthetic.Series(60, i => (1 + (i / Points)) * Math.Sin(Math.Tau * i / Points));
        SynergySet found = Extract([Vectors.Scaled(drive, 0.6), Vectors.Scaled(drive, 0.8)], rank).Synergies;
        Assert.That(found.Weights.Columns[0], Is.EqualTo(new[] { 0.6, 0.8 }).Within(1e-9));
        Assert.That(found.Drives.Rows[0], Is.EqualTo(drive).Within(1e-9));
        Assert.That(
            found.Weights.Columns.Select(weights => Vectors.Length(weights)),
            Has.Exactly(rank).EqualTo(1).Within(1e-12)
        );
    }

    [Test]
    public void A_rank_out_of_range_is_refused([Values(0, 7)] int rank) =>
        Assert.Throws<InputException>(() => Extract(Rows, rank));

    [TestCase("vaf", "vaf")]
    [TestCase("linear-fit", "linear-fit")]
    [TestCase("eigenvalue", "linear-fit")]
    public void Only_a_rule_that_reads_the_fit_may_count_patterns(string asked, string used)
    {
        var search = new RankSearch(new TemporalPca(), Movements(Rows), seed: 1, Job.Unwatched);
        Assert.That(search.ChooseBy(RankRule.Catalogue.Find(asked, "rank")).Rule.Name, Is.EqualTo(used));
    }

    [Test]
    public void A_record_without_movements_is_refused() =>
        Assert.That(
            () => new TemporalPca().Extract(Synthetic.AsEnvelopes(Rows), 1),
            Throws.TypeOf<InputException>().With.Message.Contains("--events")
        );

    [Test]
    public void Cancellation_stops_it() =>
        Assert.Throws<OperationCanceledException>(() =>
            new TemporalPca().Extract(Synthetic.AsEnvelopes(Rows), 1, new(canceled: true))
        );

    private static Extraction Extract(double[][] rows, int rank, Normalization normalize = Normalization.None) =>
        new TemporalPca().Extract(Movements(rows, normalize), rank);

    private static Envelopes Movements(double[][] rows, Normalization normalize = Normalization.None)
    {
        IEnumerable<Trial> trials = Enumerable.Range(0, rows[0].Length / Points).Select(i => new Trial(i, i + 1));
        Recording recording = Synthetic.AsRecording(rows, Points).WithTrials(trials);
        return new Recipe { Normalize = normalize }.Apply(recording);
    }
}
