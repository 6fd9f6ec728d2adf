namespace LimbSim.Tests;

/// <summary>A twin's planted truth, its misfit, and its check on the halves of the record.</summary>
public class TwinMisfitTests : Scratch
{
    [TestCase(false)]
    [TestCase(true)]
    public void A_twin_is_as_untidy_as_its_record_and_predicts_its_error(bool hasSlowActivity)
    {
        KnownCase known = Case(hasSlowActivity ? OwnKind.Slow : OwnKind.None);
        StoredResult result = Analyse(known);
        var twin = new TwinReplicates(result, TwinBuilder.Of(result, seed: 1, Job.Unwatched));
        Envelopes made = twin.Simulate(replicate: 1, Job.Unwatched);

        Fingerprint real = Fingerprinter.OfEnvelopes(result.Envelopes.Data);
        Fingerprint ofTwin = Fingerprinter.OfEnvelopes(made.Data);
        Assert.That(ofTwin.UnsharedVariance, Is.EqualTo(real.UnsharedVariance).Within(30).Percent);
        Assert.That(ofTwin.Memory, Is.EqualTo(real.Memory).Within(0.15));
        Assert.That(ofTwin.Floor / real.Floor, Is.InRange(0.5, 2));

        double predictedDeg = twin.ErrorsOf([twin.Extract(twin.Method, made, Job.Unwatched)]).AngleDeg.Value;
        Assert.That(predictedDeg / Score.Of(result.Synergies, known.Truth).WeightAngleDeg.Value, Is.InRange(0.5, 2));
    }

    [TestCase(20)]
    [TestCase(600)]
    public void A_saved_twin_makes_the_same_data_however_long_its_record(int durationS)
    {
        Scenario twin = TwinBuilder.Of(Analyse(Case(OwnKind.Bursts, durationS)), seed: 1, Job.Unwatched);
        File.WriteAllText(At("twin.toml"), ScenarioWriter.Write(twin, "A twin"));
        double[][] again = Simulator.Run(Scenario.Load(At("twin.toml"))).Recording.Rows;
        double[][] first = Simulator.Run(twin).Recording.Rows;
        Assert.That(again.Zip(first, (row, expected) => row.SequenceEqual(expected)), Is.All.True);
    }

    [Test]
    public void Synergies_that_are_too_far_apart_are_drawn_in_to_the_data()
    {
        // The samples lie between 20° and 70° in the first two muscles, and the third is noise that no synergy fits.
        double[] anglesRad = Synthetic.Series(1000, i => double.DegreesToRadians(20 + (50 * (i % 2))));
        double[][] rows =
        [
            [.. anglesRad.Select(Math.Cos)],
            [.. anglesRad.Select(Math.Sin)],
            Synthetic.Series(1000, i => i % 4 < 2 ? 0.01 : -0.01),
        ];
        double[][] wide =
        [
            [1, 0, 0],
            [0, 1, 0],
        ];
        double[][] narrowed = new SynergyCone(rows, wide).Narrowed();
        IEnumerable<double> anglesDeg = narrowed.Select(each => double.RadiansToDegrees(Math.Atan2(each[1], each[0])));
        Assert.That(anglesDeg, Is.EqualTo(new[] { 20, 70 }).Within(1));
    }

    [Test]
    public void A_misfit_is_a_ratio_or_a_sum_as_the_record_has_it()
    {
        double[] amplitude = Synthetic.Series(1000, i => i % 10);
        double[] noise = Synthetic.Series(1000, i => i / 10 % 2 == 0 ? 0.1 : -0.1);
        double[] added = Vectors.Combine([amplitude, noise], [1, 1]);
        double[] multiplied = Vectors.Product(amplitude, Vectors.Shifted(noise, 1));
        Assert.That(MuscleMisfit.Of(added, amplitude).Knee, Is.GreaterThan(amplitude.Max()));
        Assert.That(MuscleMisfit.Of(multiplied, amplitude).Knee, Is.LessThan(amplitude.Average()));
    }

    [Test]
    public void A_replayed_misfit_scales_the_amplitude_and_its_knee_and_is_moved_in_time()
    {
        double[] unmoved = Replayed(
            shiftS: 0,
            misfits:
            [
                [0, 1, 0],
            ]
        );
        Assert.That(new[] { unmoved[0], unmoved[500] }, Is.EqualTo(new[] { 2, 2 + (0.5 * (2 + 1)) }).Within(1e-9));

        double[] moved = Replayed(
            shiftS: 1.2,
            misfits:
            [
                [0, 1, 0],
            ]
        );
        Assert.That(Math.Abs(Array.IndexOf(moved, moved.Max()) - 500), Is.InRange(20, 120));
    }

    [Test]
    public void A_misfit_size_with_no_misfits_is_refused() =>
        Assert.That(() => Replayed(0, []), Throws.TypeOf<InputException>().With.Message.Contains("lacks misfits"));

    [Test]
    public void Halves_keep_whole_cycles_and_need_more_samples_than_muscles()
    {
        Envelopes whole = Synthetic.AsEnvelopes([Synthetic.Series(100, i => i), Synthetic.Series(100, i => i % 3)]);
        Envelopes cycles = new(whole.Data, [1, 1], new()) { Episodes = [new(0, 30), new(30, 30), new(60, 40)] };
        Envelopes lopsided = new(whole.Data, [1, 1], new()) { Episodes = [new(0, 2), new(2, 98)] };
        (Envelopes first, Envelopes second) = Halves.Of(cycles).Value;
        Assert.That((first.SampleCount, second.SampleCount), Is.EqualTo((30, 70)));
        Assert.That(Halves.Of(lopsided), Is.Null);
    }

    [Test]
    public void The_real_angle_between_halves_is_the_mean_of_those_that_the_analysis_gives()
    {
        StoredResult result = Analyse(Case(OwnKind.Slow, durationS: 10));
        Envelopes scaled = (Recipe.Auto with { Normalize = Normalization.UnitVariance }).Apply(result.Envelopes.Data);
        Extraction whole = result.Method.Extract(scaled, result.Synergies.Rank);
        result = result with { Envelopes = scaled, Synergies = whole.Synergies };
        var twin = new TwinReplicates(result, TwinBuilder.Of(result, seed: 1, Job.Unwatched));

        SynergyStability[] stabilities = StabilityCheck.Of(result.Method, scaled, whole, Job.Unwatched);
        HalvesFit halves = twin.FitHalves(scaled, whole.Synergies.Weights, Job.Unwatched);
        Assert.That(halves.AngleDeg, Is.EqualTo(stabilities.Average(each => each.HalvesAngleDeg)).Within(1e-6));
    }

    [Test]
    public void The_truth_planted_for_infomax_is_far_nearer_the_real_one_than_its_result_is()
    {
        KnownCase known = new GeneratedEnvelopes(DriveKind.Cyclic, OwnKind.None) { DurationS = 20 }.Draw(seed: 1);
        StoredResult result = Analyse(known, "infomax");
        var twin = new TwinReplicates(result, TwinBuilder.Of(result, seed: 1, Job.Unwatched));
        double plantedDeg = Score.Of(new(twin.Truth), new(known.Truth.Weights)).WeightAngleDeg.Value;
        Assert.That(plantedDeg, Is.LessThan(Score.Of(result.Synergies, known.Truth).WeightAngleDeg.Value / 2));
    }

    [Test]
    public void Shared_drives_leave_out_a_burst_that_one_muscle_has_alone()
    {
        const int samples = 501;
        double[] drive = Synthetic.Series(samples, i => 1 + (0.8 * Math.Sin(i / 7.0)));
        var random = new Random(1);
        double[][] rows = [.. Enumerable.Range(0, 4).Select(_ => Synthetic.Series(samples, Noisy))];
        Array.Fill(rows[0], 4, startIndex: 250, count: 10);

        // Least squares would be out by about 0.75 in the burst.
        double[] found = SharedDrives.Of(
            rows,
            [
                [1, 1, 1, 1],
            ],
            new double[4],
            CancellationToken.None
        )[0];
        Assert.That(found, Is.EqualTo(drive).Within(0.2));

        double Noisy(int sample) => drive[sample] * (0.95 + (0.1 * random.NextDouble()));
    }

    [TestCase(1.9, "too cautious")]
    [TestCase(2.1, "")]
    [TestCase(7.9, "")]
    [TestCase(8.1, "too hopeful")]
    public void The_check_on_the_halves_warns_past_a_factor_of_two(double realDeg, string verdict)
    {
        HalvesCheck halves = HalvesCheck.From(realDeg, replicatesDeg: [2, 8]);
        string[] warnings = [.. TwinWarnings.Of(new(4, 4, 4, RealR2: 0.9, TwinR2: 0.9, Blocks: 10, halves))];
        Assert.That(warnings.SingleOrDefault(), verdict == "" ? Is.Null : Does.Contain(verdict));
    }

    private static KnownCase Case(OwnKind own, int durationS = 30) =>
        new GeneratedEnvelopes(DriveKind.Sparse, own) { DurationS = durationS }.Draw(seed: 1);

    private static StoredResult Analyse(KnownCase known, string method = "nmf")
    {
        int rank = known.Truth.Rank;
        AnalysisSettings settings = new()
        {
            Methods = [method],
            Rank = Invariant($"{rank}"),
            Restarts = 2,
        };
        AnalysisPlan plan = AnalysisPlan.From(settings, seed: 1);
        Envelopes envelopes = known.Envelopes();
        return new(envelopes, plan.Methods[0].Extract(envelopes, rank).Synergies, plan, null, []);
    }

    /// <summary>Ten seconds of one muscle with a steady amplitude of 2.</summary>
    private static double[] Replayed(double shiftS, double[][] misfits)
    {
        ReplayMuscle muscle = new()
        {
            Name = "a",
            Weights = [2],
            MisfitSize = 0.5,
            MisfitKnee = 1,
        };
        ReplayPiece piece = new()
        {
            DurationS = 10,
            Drives =
            [
                [1],
            ],
            Misfits = misfits,
        };
        Scenario scenario = Scenario.BuiltIn("replay") with
        {
            DurationS = 10,
            RateHz = 100,
            Noise = new() { SignalDependent = 0 },
            Replay = new()
            {
                RawEmg = false,
                MisfitShiftS = shiftS,
                Muscles = [muscle],
                Pieces = [piece],
            },
        };
        return Simulator.Run(scenario).Recording.Rows[0];
    }
}
