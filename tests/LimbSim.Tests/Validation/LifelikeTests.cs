using System.Globalization;

namespace LimbSim.Tests;

public class LifelikeTests : Scratch
{
    [Test]
    [Category("Thorough")]
    public void A_lifelike_body_is_as_untidy_as_real_records(
        [Values("lifelike", "lifelike-gait")] string name,
        [Range(1, 10)] int seed
    )
    {
        Dataset dataset = Simulator.Run(Scenario.BuiltIn(name) with { Seed = seed });
        Fingerprint found = Fingerprint.Of(dataset.Emg);
        Assert.That(found.UnsharedVariance, Is.InRange(0.15, 0.35));
        Assert.That(found.Memory, Is.InRange(0.1, 0.3));
        Assert.That(found.Floor, Is.InRange(0.02, 0.06));
        Assert.That(dataset.Warnings, Has.None.Contains("joint range"));
    }

    [Test]
    public void Lifelikes_gates_keep_their_width_and_its_bursts_are_measured()
    {
        SynergySet truth = Simulator.Run(Scenario.BuiltIn("lifelike") with { DurationS = 30 }).Truth;
        IEnumerable<double> gateWidthsMs = truth.Gates.Rows.Select(gate =>
            Peak.FullWidthAtHalfMaximum(gate, Array.IndexOf(gate, gate.Max())) / 2
        );
        Assert.That(gateWidthsMs, Is.All.EqualTo(275).Within(0.1));
        Assert.That(truth.Bursts, Has.Count.GreaterThan(80));
        Assert.That(truth.MedianFwhmMs, Is.InRange(260, 274));
    }

    [Test]
    public void The_thread_count_never_changes_a_lifelike_body()
    {
        Scenario scenario = Scenario.BuiltIn("lifelike") with
        {
            DurationS = 3,
            MotorUnits = new() { MakeForce = true },
        };
        double[][] Emg(int threads)
        {
            using var scope = new RunScope(threads);
            return Simulator.Run(scenario).Emg.Rows;
        }

        Assert.That(Emg(threads: 1), Is.EqualTo(Emg(threads: 4)));
    }

    /// <summary>The formula of docs/body.md, worked from the files alone.</summary>
    [Test]
    public void The_truths_files_add_up_to_the_excitation()
    {
        string[] keys =
        [
            "gait.speeds_kmh=[3]",
            "gait.supports_percent=[]",
            "gait.cycles=4",
            "noise.signal_dependent=0",
            "recording.channel_count=9",
        ];
        Succeed("data", ["simulate", "lifelike-gait", .. keys.SelectMany(key => new[] { "--set", key })]);
        SynergySet truth = SynergyFolder.Read(At("data/truth"));
        Recording excitation = RecordingFile.ReadSeries(At("data/truth/excitation.csv"));
        Recording own = Interpolation.OnClock(
            RecordingFile.ReadSeries(At("data/truth/own_activity.csv")),
            excitation.Clock
        );
        Recording gains = Interpolation.OnClock(RecordingFile.ReadSeries(At("data/truth/gains.csv")), excitation.Clock);
        string[][] constants = Cells("muscles.csv");
        string[][] factors = Cells("weight_factors.csv");
        Assert.That(
            constants.Select(row => row[0]),
            Is.EqualTo(truth.Weights.Muscles).And.EqualTo(excitation.Channels)
        );
        for (int muscle = 0; muscle < constants.Length; muscle++)
        {
            int delaySamples = (int)Number(constants[muscle][3]);
            for (int sample = delaySamples; sample < excitation.Clock.Count; sample += 37)
            {
                double fromSynergies = FromSynergiesMv(muscle, sample - delaySamples) / Number(constants[muscle][1]);
                double expected = gains[muscle][sample] * (fromSynergies + own[muscle][sample]);
                Assert.That(excitation[muscle][sample], Is.EqualTo(expected).Within(1e-5));
            }
        }

        double FromSynergiesMv(int muscle, int sample)
        {
            double sumMv = 0;
            foreach ((int synergy, string name) in truth.Names.Index())
            {
                string[] latest = factors.LastOrDefault(row =>
                    row[0] == name && Number(row[1]) <= excitation.Clock[sample]
                );
                double factor = latest is null ? 1 : Number(latest[2 + muscle]);
                sumMv += truth.Weights[synergy][muscle] * factor * truth.Drives[synergy][sample];
            }

            return sumMv;
        }
    }

    [Test]
    public void A_tidy_body_writes_no_further_truth()
    {
        Succeed("data", "simulate", "six-drives", "--set", "duration_s=3");
        Assert.That(
            Directory.GetFiles(At("data/truth")).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "weights.csv", "drives.csv", "gates.csv", "bursts.csv", "synergy_torques.csv" })
        );
    }

    [Test]
    public void In_reflex_only_each_muscle_answers_its_own_stretch_and_the_EMG_has_few_dimensions()
    {
        Scenario scenario = Scenario.BuiltIn("reflex-only");
        Experiment run = Experiment.Run(
            scenario with
            {
                DurationS = 40,
                Muscles = scenario.Muscles with { LengthReflexPerM = 0 },
            }
        );
        Dataset dataset = run.Dataset;
        Assert.That(
            dataset.Truth.Weights.Columns.Select(column => column.Count(weight => weight != 0)),
            Has.Exactly(12).EqualTo(1)
        );

        // The first muscle flexes the shoulder alone, so it lengthened if the shoulder was extending 30 ms before.
        double[] lengthening = [.. dataset.Kinematics.Rows[2][..^30].Select(degPerS => Math.Max(0, -degPerS))];
        Assert.That(Stats.Correlation(dataset.Truth.Drives[0][30..], lengthening), Is.EqualTo(1).Within(1e-9));
        Extraction found = run.Estimates[0].Analysis.Extraction;
        Assert.That(found.Fit.Rank, Is.AtMost(6));
        Assert.That(found.Fit.R2, Is.GreaterThan(0.85));
    }

    [Test]
    public void A_controls_report_says_that_there_are_no_synergies()
    {
        Succeed("run", "run", "reflex-only", "--set", "duration_s=10");
        Assert.That(
            File.ReadAllText(At("run/report.html")),
            Does.Contain("There are no synergies here").And.Contain("Hill's type")
        );
    }

    [TestCase("gait", "muscles.model=hill", "needs muscles on a limb")]
    [TestCase("competing-controllers", "muscles.model=hill", "needs muscles on a limb")]
    [TestCase("gait", "muscles.length_reflex_per_m=1", "needs muscles on a limb")]
    [TestCase("gait", "recording.length_gain_per_cm=0.1", "needs muscles on a limb")]
    [TestCase("lifelike-gait", "motor_units.make_force=true", "needs muscles on a limb")]
    [TestCase("six-drives", "motor_units.make_force=true", "Set recording.source")]
    [TestCase("six-drives", "muscles.model=huxley", "linear or hill")]
    [TestCase("six-drives", "recording.source=units", "noise or motor-units")]
    [TestCase("competing-controllers", "recording.source=motor-units", "neither torque mode nor a replay")]
    [TestCase("replay", "recording.source=motor-units", "neither torque mode nor a replay")]
    [TestCase("competing-controllers", "body.own_drive=0.1", "neither torque mode nor a replay")]
    [TestCase("replay", "body.resting=0.1", "neither torque mode nor a replay")]
    [TestCase("reaching", "body.tonic_drive=0.1", "made of pulses")]
    [TestCase("reflex-only", "body.weight_jitter=0.1", "made of pulses")]
    [TestCase("six-drives", "body.own_drive=-1", "out of range")]
    [TestCase("six-drives", "body.gain_wander=nan", "out of range")]
    [TestCase("lifelike", "motor_units.count=0", "out of range")]
    [TestCase("lifelike", "motor_units.last_peak_rate_hz=5", "lower least_rate_hz")]
    [TestCase("lifelike", "motor_units.potential_ms=0.5", "higher rate_hz")]
    [TestCase("lifelike", "muscles.custom=[{name='a',max_force_n=9,elbow_arm_m=0.02}]", "optimal_fiber_m")]
    [TestCase(
        "lifelike",
        "muscles.custom=[{name='a',max_force_n=9,optimal_fiber_m=0.1,tendon_m=0.3,path_m=0.2}]",
        "optimal length"
    )]
    [TestCase("six-drives", "recording.channel_choice=dominant", "Give a count")]
    [TestCase("gait", "recording.channel_choice=strongest", "no strength")]
    [TestCase("reflex-only", "imposed_motion.reach_deg=80", "past its range")]
    [TestCase("reflex-only", "imposed_motion.low_hz=2", "above high_hz")]
    [TestCase("reflex-only", "limb.isometric=true", "Set it to false")]
    public void What_makes_no_sense_is_refused_with_its_key_and_a_remedy(
        string scenario,
        string setting,
        string remedy
    ) =>
        Assert.That(
            Refuse("simulate", scenario, "--set", setting),
            Does.Contain($"--set {setting}: {setting.Split('=')[0]} ").And.Contain(remedy)
        );

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private string[][] Cells(string name) =>
        [.. File.ReadLines(At("data/truth/" + name)).Skip(1).Select(line => line.Split(','))];
}
