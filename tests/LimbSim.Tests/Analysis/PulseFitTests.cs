namespace LimbSim.Tests;

/// <summary>On envelopes from a generator that shares no code with the simulator.</summary>
public class PulseFitTests
{
    private const int Rank = 6;

    private static readonly PulsedEnvelopes Usual = new() { DurationS = 40 };

    [Test]
    public void It_errs_far_less_than_nmf_and_infomax(
        [Values(0, 0.6)] double coupling,
        [Values(0.02, 0.3)] double baseline
    )
    {
        (Recording data, SynergySet truth) = (Usual with { Coupling = coupling, Baseline = baseline }).Draw(seed: 11);
        Envelopes smooth = (Recipe.Auto with { LowPassHz = 5 }).Apply(data);
        double rival = new IExtractionMethod[] { new Nmf(), new Infomax() }.Min(method =>
            AngleDeg(method.Extract(smooth, Rank), truth)
        );
        Assert.That(AngleDeg(new PulseFit().Extract(Recipe.Auto.Apply(data), Rank), truth), Is.LessThan(rival / 2));
        Assert.That(AngleDeg(new NmfGamma().Extract(Recipe.Auto.Apply(data), Rank), truth), Is.LessThan(rival));
    }

    [Test]
    public void It_learns_the_width_whatever_the_shape([Values(0.12, 0.4)] double widthS, [Values] bool isGaussian)
    {
        (Recording data, SynergySet truth) = (Usual with { WidthS = widthS, IsGaussian = isGaussian }).Draw(seed: 12);
        AnalysisResult result = Analyze(data);
        Score score = Score.Of(result.Synergies, truth);
        Assert.That(result.Extraction.OwnBursts, Is.SameAs(result.Bursts));
        Assert.That(result.Bursts.FwhmMs, Is.EqualTo(1000 * widthS).Within(4).Percent);
        Assert.That(new[] { score.BurstPrecision, score.BurstRecall, score.DriveR2 }, Is.All.GreaterThan(0.95));
    }

    [Test]
    public void A_start_that_leads_narrowly_with_a_synergy_lost_does_not_win()
    {
        // A slack arm, in which reflexes keep two muscles from resting. NMF spends a synergy on their resting level.
        Scenario arm = Scenario.BuiltIn("six-drives");
        Dataset dataset = Simulator.Run(
            arm with
            {
                Seed = 2,
                DurationS = 30,
                Limb = arm.Limb with
                {
                    RestDeg = new(106.166, 110.9445),
                    MassScale = 1.572521,
                    LengthScale = 0.8035109,
                    HandLoadKg = 1.838676,
                    StiffnessNmPerRad = new(2.035352, 2.035352),
                    ViscosityNmSPerRad = new(0.7421538, 0.7421538),
                },
                Controllers = arm.Controllers with { KpNmPerRad = new(1.590363, 1.590363), DelayMs = 101.7512 },
                Muscles = arm.Muscles with
                {
                    Model = MuscleModel.Hill,
                    StretchReflexSPerM = 0.2546901,
                    LengthReflexPerM = 1.391577,
                },
            }
        );
        Extraction found = new NmfGamma { Start = new() { Seed = 2 } }.Extract(Recipe.Auto.Apply(dataset.Emg), Rank);
        Assert.That(AngleDeg(found, dataset.Truth), Is.LessThan(8));
    }

    [Test]
    public void Each_burst_gets_its_own_width_and_height()
    {
        (Recording data, SynergySet truth) = (Usual with { WidthJitterS = 0.15 }).Draw(seed: 13);
        AnalysisResult result = Analyze(data);
        SynergyPair pair = Score.Of(result.Synergies, truth).Pairs[0];
        Burst[] found = [.. result.Bursts.Bursts.Where(burst => burst.Synergy == pair.FoundIndex)];
        IEnumerable<Burst> known = truth.Bursts.Where(burst => burst.Synergy == pair.TrueIndex);
        (Burst True, Burst Found)[] bursts = [.. known.Select(burst => (burst, Nearest(found, burst.PeakS)))];
        double size = Vectors.Length(truth.Weights[pair.TrueIndex]);
        Assert.That(result.Bursts.Verdict, Is.EqualTo(BurstVerdict.Variable));
        Assert.That(bursts.Average(each => Math.Abs(each.Found.FwhmMs - each.True.FwhmMs)), Is.LessThan(15));
        Assert.That(
            bursts.Average(each => each.Found.Amplitude / each.True.Amplitude / size),
            Is.EqualTo(1).Within(0.05)
        );
    }

    [Test]
    public void Smooth_drives_make_it_say_so_and_fall_back([Range(11, 13)] int seed)
    {
        Envelopes envelopes = Recipe.Auto.Apply((Usual with { IsSmooth = true }).Draw(seed).Data);
        Extraction found = new PulseFit().Extract(envelopes, Rank);
        Assert.That(found.Warnings, Has.Some.Contains("fell back to nmf-gamma"));
        Assert.That(
            found.Synergies.Weights.Columns,
            Is.EqualTo(new NmfGamma().Extract(envelopes, Rank).Synergies.Weights.Columns)
        );
    }

    [Test]
    public void A_stretch_that_was_cut_out_moves_no_burst()
    {
        (Recording data, SynergySet truth) = Usual.Draw(seed: 14);
        AnalysisResult result = Analyze(data.WithTrials([new(0, 15), new(22, 39)]));
        Score score = Score.Of(result.Synergies, truth);
        Assert.That(result.Extraction.OwnBursts, Is.Not.Null);
        Assert.That(new[] { score.BurstPrecision, score.WeightCosine }, Is.All.GreaterThan(0.95));
    }

    [Test]
    public void It_learns_the_width_on_bins_finer_than_the_burst_search()
    {
        // At 16 times the rate, the verdict is reached on a coarser clock than the one on which pulses are placed.
        Recording data = (Usual with { WidthS = 0.6, DurationS = 60 }).Draw(seed: 16).Data;
        Recording hurried = data.With(data.Rows, Clock.Even(data.Clock.Count, 16 * data.Clock.RateHz.Value));
        BurstTiming bursts = new PulseFit().Extract(Recipe.None.Apply(hurried), Rank).OwnBursts;
        Assert.That(bursts.FwhmMs, Is.EqualTo(600.0 / 16).Within(4).Percent);
    }

    [Test]
    public void Samples_that_are_only_counted_give_weights_and_no_bursts()
    {
        (Recording data, SynergySet truth) = Usual.Draw(seed: 15);
        AnalysisResult result = Analyze(data.With(data.Rows, Clock.Counted(data.Clock.Count)));
        Assert.That(Score.Of(new(result.Synergies.Weights), truth).WeightAngleDeg, Is.LessThan(1));
        Assert.That(result.Bursts.Bursts, Is.Empty);
    }

    private static Burst Nearest(Burst[] bursts, double timeS) => bursts.MinBy(burst => Math.Abs(burst.PeakS - timeS));

    private static AnalysisResult Analyze(Recording data) =>
        Analyzer.Run([data], new() { Methods = ["pulse"], Rank = Invariant($"{Rank}") })[0];

    private static double AngleDeg(Extraction found, SynergySet truth) =>
        Score.Of(found.Synergies, truth).WeightAngleDeg.Value;
}
