namespace LimbSim.Tests;

public class FingerspellingTests : Scratch
{
    private static readonly string[] Tiny =
    [
        "fingerspelling",
        "--set",
        "fingerspelling.words=['TIE','COLA']",
        "--set",
        "fingerspelling.blocks=2",
        "--set",
        "fingerspelling.repeats=2",
        "--set",
        "fingerspelling.hold_s=0.3",
    ];

    [Test]
    public void Temporal_pca_recovers_the_order_and_the_subspace_and_synchronous_pca_misses_the_order()
    {
        Experiment experiment = Experiment.ForScores(With(new() { Blocks = 2, HoldS = 0.5 }), Job.Unwatched);
        (Score temporal, Score synchronous) = (experiment.Estimates[0].Score, experiment.Estimates[1].Score);
        Assert.That(temporal.BurstOrder, Is.GreaterThan(0.9));
        Assert.That(temporal.PatternAngleDeg, Is.LessThan(25));
        Assert.That(temporal.BurstTimeErrorPercent, Is.LessThan(3));
        Assert.That(synchronous.BurstOrder, Is.Zero);
        Assert.That(synchronous.PatternAngleDeg, Is.GreaterThan(25));
    }

    [Test]
    public void The_main_synergy_has_a_sequence_only_if_one_is_planted()
    {
        static double SpanPercent(Scenario hand) =>
            Spellers.BurstSpanPercent(Spellers.MeasureControl(hand, new(1, 1), Job.Unwatched)[0]);

        Scenario hand = With(
            new()
            {
                Words = ["COLA"],
                Blocks = 1,
                HoldS = 0,
                GainStep = 1,
                OwnHeight = 0,
            }
        );
        Assert.That(SpanPercent(hand), Is.GreaterThan(40));
        Assert.That(SpanPercent(SpellingHands.InStep(hand)), Is.LessThan(10));
    }

    [Test]
    public void A_change_of_gain_is_undone_from_the_trial_in_which_it_fell()
    {
        FingerspellingSettings task = new()
        {
            Words = ["TIE", "BAY"],
            Blocks = 3,
            Repeats = 3,
            HoldS = 1,
        };
        Envelopes steady = Condition(task with { GainStep = 1 }),
            stepped = Condition(task);
        Assert.That(stepped.Scales, Is.EqualTo(steady.Scales).Within(5).Percent);
        Assert.That(stepped.Data.Rows, Is.EqualTo(steady.Data.Rows).Within(0.03));
        Assert.That(steady.Steps, Has.None.Contains("change of gain"));
    }

    [Test]
    public void Fumbled_trials_are_left_out_where_five_others_remain()
    {
        FingerspellingSettings task = new()
        {
            Words = ["TIE", "BAY"],
            Blocks = 2,
            HoldS = 0,
            GainStep = 1,
            Fumbles = 0.15,
        };
        Envelopes envelopes = Condition(task);
        double[] fumblesS =
        [
            .. new SpellingSchedule(task, 1).Moves.Where(move => move.IsFumbled).Select(move => move.StartS),
        ];
        SpelledWord[] kept = new Spelling(Recipe.KleinBreteler, envelopes.Filtered, new()).Kept;
        int[] made = Fumbles(envelopes.Filtered[0].Trials);
        Assert.That(made, Has.Some.Positive);
        Assert.That(Fumbles(kept.Select(word => word.Trial)), Is.EqualTo(made.Select(count => Math.Max(0, count - 2))));

        int[] Fumbles(IEnumerable<Trial> trials) =>
            [
                .. trials
                    .GroupBy(trial => (trial.Condition, trial.Task))
                    .Select(repeats =>
                        repeats.Count(trial => fumblesS.Any(timeS => timeS > trial.StartS && timeS < trial.EndS))
                    ),
            ];
    }

    [Test]
    public void Joint_angles_serve_as_well_as_a_speed()
    {
        double[] angle = Synthetic.Series(300, i =>
            MinimumJerk.At((i - 50) / 70.0).Done - MinimumJerk.At((i - 120) / 90.0).Done
        );
        Recording recording = Synthetic
            .AsRecording([angle])
            .WithKinematics(() => Synthetic.AsRecording([angle, Vectors.Scaled(angle, -1)]));
        Assert.That(new JointSpeed(recording).BoundsS(new(0, 3), 2), Is.EqualTo(new[] { 0.5, 1.2, 2.1 }).Within(0.04));
        Assert.That(new JointSpeed(recording).BoundsS(new(0, 3), 3), Is.Null);
    }

    [Test]
    public void A_dataset_folder_is_analysed_and_scored_as_run_does_it()
    {
        var run = Succeed("run", ["run", .. Tiny])["methods"]["temporal-pca"];
        Succeed("data", ["simulate", .. Tiny]);
        var summary = Succeed("found", "analyze", At("data"), "--recipe", "klein-breteler");
        Assert.That(summary["recipe_analysis"]["blocks"].AsArray(), Has.Count.EqualTo(2));
        Assert.That(
            summary["recipe_analysis"]["synchronous_weights"].AsArray().Select(weights => weights.AsArray().Count),
            Is.EqualTo([8, 8, 8])
        );
        Assert.That(
            new[] { HeaderOf("found/patterns.csv"), HeaderOf("found/weights.csv"), HeaderOf("found/drives.csv") },
            Is.EqualTo(new[] { "muscle,point,S1,S2", "muscle,S1,S2", "time_s,S1,S2" })
        );
        Assert.That(
            (double)Succeed("score", "score", At("data"), At("found"))["pattern_angle_deg"],
            Is.EqualTo((double)run["pattern_angle_deg"]).Within(0.1)
        );
        Assert.That(
            Succeed(
                "auto",
                "analyze",
                At("data"),
                "--recipe",
                "klein-breteler",
                "--channels",
                "ED,FD,DIT,APB",
                "--rank",
                "auto",
                "--no-report"
            )["rank_rule"]
                .ToString(),
            Is.EqualTo("linear-fit")
        );

        string[] analyze = ["analyze", At("data/emg.csv"), "--recipe", "klein-breteler"];
        Assert.That(Refuse(analyze), Does.Contain("--events"));
        Assert.That(Refuse([.. analyze, "--events", At("data/events.csv")]), Does.Contain("--kinematics"));
        Assert.That(
            Refuse([
                .. analyze,
                "--events",
                At("data/events.csv"),
                "--kinematics",
                Write("late.csv", "time_s,speed\n900,1\n901,2\n902,1\n"),
            ]),
            Does.Contain("on the EMG's clock")
        );
    }

    [TestCase(false, 1)]
    [TestCase(true, -1)]
    public void Patterns_alone_from_another_tool_are_scored_at_any_sign_level_and_number_of_points(
        bool isReversed,
        double order
    )
    {
        Write("truth/patterns.csv", Table(100, (muscle, share) => Hump(share, muscle)));
        Write(
            "found/patterns.csv",
            Table(37, (muscle, share) => muscle - (3 * Hump(share, isReversed ? 2 - muscle : muscle)))
        );
        var score = Succeed("score", "score", At("truth"), At("found"));
        Assert.That((double)score["burst_order"], Is.EqualTo(order));
        Assert.That((double)score["pattern_angle_deg"], isReversed ? Is.GreaterThan(20) : Is.LessThan(1));

        static double Hump(double share, int muscle) => Math.Exp(-Math.Pow((share - 0.4 - (0.1 * muscle)) / 0.15, 2));
        static string Table(int points, Func<int, double, double> value) =>
            "point,muscle,first\n"
            + string.Concat(
                Enumerable
                    .Range(0, 3 * points)
                    .Reverse()
                    .Select(i => Invariant($"{i / 3},m{i % 3},{value(i % 3, ((i / 3) + 0.5) / points)}\n"))
            );
    }

    [TestCase("muscle,point,S1\na,1,0\na,2,1\nb,1,1\n", "same two or more points")]
    [TestCase("muscle,point\na,1\na,2\n", "one for each synergy")]
    [TestCase("muscle,when,S1\na,1,0\na,2,1\n", "point")]
    public void Bad_patterns_are_refused_with_their_cause(string text, string cause)
    {
        Write("bad/patterns.csv", text);
        Assert.That(Refuse("score", At("bad"), At("bad")), Does.Contain("patterns.csv").And.Contain(cause));
    }

    [TestCase("fingerspelling.main_peaks=[0.5]", "for 8 muscles")]
    [TestCase("fingerspelling.main_widths=[0,1,1,1,1,1,1,1]", "main_widths")]
    [TestCase("fingerspelling.words=['A1']", "letters only")]
    public void A_bad_key_is_refused(string setting, string cause) =>
        Assert.That(Refuse("simulate", "fingerspelling", "--set", setting), Does.Contain(cause));

    private static Scenario With(FingerspellingSettings task) =>
        Scenario.BuiltIn("fingerspelling") with
        {
            Fingerspelling = task,
        };

    private static Envelopes Condition(FingerspellingSettings task) =>
        Recipe.KleinBreteler.Apply(Simulator.Run(With(task)).Emg);
}
