namespace LimbSim.Tests;

public class ModelScoreTests : Scratch
{
    private static readonly string[] Muscles = Synthetic.Names(3);

    [Test]
    public void A_pattern_scores_the_same_wherever_it_lies_in_a_window_of_any_length_and_rate()
    {
        SynergySet truth = Shifting(points: 400, rateHz: 1000, firstPeakS: 0.1);
        Score score = Score.Of(Shifting(points: 70, rateHz: 100, firstPeakS: 0.33), truth);
        Assert.That(score.PatternCosine, Is.GreaterThan(0.995));
        Assert.That(score.Recovery, Is.GreaterThan(0.98));
        Assert.That(score.PatternChanceCosine, Is.InRange(0.4, 0.9));
    }

    [Test]
    public void A_synchronous_synergy_gets_one_of_three_bursts_that_never_overlap()
    {
        SynergySet truth = Shifting(points: 400, rateHz: 1000, firstPeakS: 0.1);
        Score score = Score.Of(
            new(
                SynergyWeights.From(
                    Muscles,
                    [
                        [1, 1, 1],
                    ]
                )
            ),
            truth
        );
        Assert.That(score.PatternCosine, Is.EqualTo(1 / Math.Sqrt(3)).Within(1e-3));
    }

    [Test]
    public void Temporal_modules_are_paired_apart_from_the_synergies()
    {
        SynergySet WithModules(params double[][] courses) =>
            new SynergySet(
                SynergyWeights.From(
                    Muscles,
                    [
                        [1, 2, 0],
                    ]
                )
            ).WithModules(new(courses, []));
        Score score = Score.Of(
            WithModules([0, 0, 3, 4], [2, 0, 0, 0], [0, 1, 0, 0]),
            WithModules([1, 0, 0, 0], [0, 0, 0, 1])
        );
        Assert.That(score.TemporalCosine, Is.EqualTo((1 + 0.8) / 2).Within(1e-12));
        Assert.That(score.TemporalChanceCosine, Is.InRange(0.4, 0.8));
        Assert.That((score.TemporalRankFound, score.TemporalRankTrue), Is.EqualTo((3, 2)));
    }

    [TestCase(1, 1, 1, 45)]
    [TestCase(1, -2, 0, 180)]
    [TestCase(-1, -2, 0, 0)]
    public void A_torque_is_scored_with_its_sign(double muscleSign, double shoulder, double elbow, double expectedDeg)
    {
        string[] joints = ["shoulder_Nm", "elbow_Nm"];
        SynergySet truth = new SynergySet(
            SynergyWeights.From(
                Muscles,
                [
                    [1, 2, 0],
                ]
            )
        ).WithTorques(
            SynergyWeights.From(
                joints,
                [
                    [5, 0],
                ]
            )
        );
        var found = SynergyWeights.From(
            [.. Muscles, .. joints, "hand_x_m"],
            [
                [muscleSign, 2 * muscleSign, 0, shoulder, elbow, 9],
            ]
        );
        Score score = Score.Of(new(found), truth);
        Assert.That(score.TorqueAngleDeg, Is.EqualTo(expectedDeg).Within(1e-6));
        Assert.That(score.WeightCosine, Is.EqualTo(1).Within(1e-12));
    }

    [Test]
    public void A_held_arms_mean_torque_is_its_true_torques_times_its_mean_drives([Values] MuscleModel model)
    {
        Scenario usual = new() { DurationS = 20, RateHz = 1000 };
        Dataset dataset = Simulator.Run(
            usual with
            {
                Limb = usual.Limb with { Isometric = true },
                Muscles = usual.Muscles with { Model = model },
                Pulses = usual.Pulses with { FwhmMs = 2000 },
                Noise = usual.Noise with { SignalDependent = 0, Sensor = 0 },
            }
        );
        double[][] byJoint = Vectors.Transpose(dataset.Truth.Torques.Columns);
        foreach ((double[] torquesNm, double[] appliedNm) in byJoint.Zip(dataset.Torque.Rows))
        {
            // Passive force gives a steady torque of its own.
            (double slope, _) = Stats.FitLine(Vectors.Combine(dataset.Truth.Drives.Rows, torquesNm), appliedNm);
            Assert.That(slope, Is.EqualTo(1).Within(0.03));
        }
    }

    [Test]
    public void The_planted_parts_rebuild_the_excitation([Values] TrialModel model)
    {
        Scenario usual = Scenario.BuiltIn("time-varying");
        Dataset dataset = Simulator.Run(
            usual with
            {
                Trials = new() { Model = model, Count = 3 },
                Noise = usual.Noise with { SignalDependent = 0 },
                Body = new() { Resting = 1e-12 },
            }
        );
        SynergySet truth = dataset.Truth;
        int first = dataset.Recording.Clock.FirstAtOrAfter(dataset.Recording.Trials[2].StartS - 1e-9);
        foreach ((int muscle, MuscleTruth constants) in dataset.Body.Muscles.Index())
        {
            double[] expected = Vectors.Scaled(dataset.Body.Excitation[muscle].Slice(first, 1000), constants.GainMv);
            double[] rebuilt = Synthetic.Series(1000, point => Rebuilt(muscle, point));
            Assert.That(rebuilt, Is.EqualTo(expected).Within(1e-9));
        }

        double Rebuilt(int muscle, int point) =>
            Enumerable.Range(0, truth.Rank).Sum(synergy => PartOf(truth, synergy, muscle, point, first));
    }

    [Test]
    public void A_folder_gives_back_every_part([Values("time-varying", "space-by-time")] string name)
    {
        Scenario scenario = Scenario.BuiltIn(name);
        SynergySet truth = Simulator.Run(scenario with { Trials = scenario.Trials with { Count = 3 } }).Truth;
        SynergyFolder.Write(Folder, truth);
        SynergySet read = SynergyFolder.Read(Folder);
        Assert.That(read.Uses, Is.EqualTo(truth.Uses));
        Assert.That(read.Modules?.Courses, Is.EqualTo(truth.Modules?.Courses));
        Assert.That(read.Modules?.Coefficients, Is.EqualTo(truth.Modules?.Coefficients));
    }

    [Test]
    public void Other_files_of_the_same_names_are_passed_over()
    {
        Write("patterns.csv", "muscle,point,S1\na,1,0\na,2,1\n");
        Write("coefficients.csv", "word,level\nTIE,3\n");
        Write("temporal.csv", "my notes\n");
        SynergySet read = SynergyFolder.Read(Folder);
        Assert.That(new object[] { read.Uses, read.Modules }, Is.All.Null);
    }

    [Test]
    public void Headings_may_be_words_and_a_column_of_remarks_is_no_module()
    {
        Write("patterns.csv", "muscle,point,S1\na,1,0\na,2,1\n");
        Write("coefficients.csv", "Episode;Synergy;Amplitude;Onset (s)\n2;1;1,5;0,25\n");
        Write("temporal.csv", "Point,T1,Remarks\n2,0.5,checked\n1,0.25,checked\n");
        SynergySet read = SynergyFolder.Read(Folder);
        Assert.That(read.Uses, Is.EqualTo(new[] { new SynergyUse(1, 0, 1.5, 0.25) }));
        Assert.That(read.Modules.Courses.Single(), Is.EqualTo(new[] { 0.25, 0.5 }));
    }

    /// <summary>What a synergy gives a muscle at a point of the third trial, by its model's definition.</summary>
    private static double PartOf(SynergySet truth, int synergy, int muscle, int point, int firstSample)
    {
        if (truth.Uses?.Single(use => (use.Episode, use.Synergy) == (2, synergy)) is { } use)
        {
            return use.Amplitude
                * truth
                    .Patterns.Waveforms[synergy][muscle]
                    .ElementAtOrDefault(point - (int)Math.Round(1000 * use.OnsetS));
        }

        double drive = truth.Modules is { } modules
            ? Enumerable
                .Range(0, modules.Count)
                .Sum(module => modules[module][point] * modules.Coefficient(2, module, synergy))
            : truth.Drives[synergy][firstSample + point];
        return drive * truth.Weights[synergy][muscle];
    }

    /// <summary>One synergy whose three muscles burst one after another.</summary>
    private static SynergySet Shifting(int points, double rateHz, double firstPeakS)
    {
        double[] Burst(int muscle) => Synthetic.Bumps(points, rateHz, [(firstPeakS + (0.1 * muscle), 0.05, 1)]);
        var patterns = TemporalPatterns.From(
            Muscles,
            [
                [.. Enumerable.Range(0, 3).Select(Burst)],
            ]
        );
        var drives = Recording.From(
            ["S1"],
            [Synthetic.Series((int)rateHz, sample => sample)],
            Clock.Even((int)rateHz, rateHz)
        );
        return new SynergySet(null, drives).WithPatterns(patterns).WithUses([]);
    }
}
