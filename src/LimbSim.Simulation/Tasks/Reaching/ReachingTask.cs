namespace LimbSim.Simulation;

/// <summary>Runs the reaching tasks, for an unaffected arm, an affected one, or one with no synergies.</summary>
internal static class ReachingTask
{
    // Past this share of a reach, the hand can hardly be said to follow the plan.
    private const double MostErrorShare = 0.5;

    // The widest angle between neighbouring synergies' pulls, in joint space.
    private const double MostGapDeg = 110;
    private const int Draws = 50;

    public static int UnaffectedRank(SimulationSettings settings) =>
        settings.Synergies.Weights?.Count ?? settings.Synergies.Count;

    public static void Check(SimulationSettings settings)
    {
        if (!settings.Reaching!.IndependentMuscles)
        {
            SettingsCheck.CheckSynergies(settings);
        }

        int available = settings.Reaching.IndependentMuscles ? 0 : UnaffectedRank(settings);
        if (
            settings.Stroke is { } stroke
            && stroke.Specific + (2 * stroke.Merged) + stroke.Split is var needed
            && (needed > available || settings.DriveCount > settings.MuscleCount)
        )
        {
            throw InputException.ForKey(
                "stroke.specific",
                $"with merged and split changes {needed} synergies of {available}, and would leave {settings.DriveCount} in {settings.MuscleCount} muscles. Lower them.",
                "stroke.merged",
                "stroke.split"
            );
        }

        var plan = new ReachPlan(settings);
        var arm = new Arm(settings.Limb);
        double stepS = ReachPlan.PeriodS(settings) / 40;
        if (
            Enumerable
                .Range(0, 40 * plan.Trials.Length)
                .Select(step => plan.At(step * stepS).AngleRad)
                .Any(posture => !double.IsFinite(posture.Length) || arm.PastRangeRad(posture).Length > 0)
        )
        {
            throw InputException.ForKey(
                "reaching.reach_m",
                $"of {settings.Reaching.ReachM} takes the hand where the arm cannot go from its rest posture. Shorten it, or move limb.rest_deg to mid-range.",
                "limb.rest_deg",
                "limb.length_scale"
            );
        }
    }

    public static string Describe(SimulationSettings settings)
    {
        ReachingSettings reaching = settings.Reaching!;
        string through = reaching.IndependentMuscles
            ? $"among {Wording.Count(settings.MuscleCount, "muscle")}, each on its own, for least effort; there were no synergies"
            : $"among {Wording.Count(settings.DriveCount, "synergy", "synergies")} of {Wording.Count(settings.MuscleCount, "muscle")} for least effort, and each drive had feed-forward pulses of its own";
        string affected = settings.Stroke is { } stroke
            ? Invariant(
                $" This was the affected arm, with altered drives; {stroke.Specific} of its synergies were specific to it, {stroke.Merged} merged from pairs and {2 * stroke.Split} split."
            )
            : "";
        return $"A planar two-link arm did {Wording.Count(reaching.Trials, "trial")} of {Wording.Count(reaching.Tasks, "reaching task")} by PD tracking. The torque was shared {through}.{affected}";
    }

    public static Dataset Simulate(SimulationSettings settings, Job job)
    {
        ReachingSettings reaching = settings.Reaching!;
        var warnings = new List<string>();
        var musculature = new Musculature(Weights(settings, warnings), settings);

        // The affected arm shares the seed's synergies and electrodes, and not its pulses.
        var random = new RandomStream(settings.Seed, "affected-drives");
        SimulationSettings pulsing = settings.Stroke is null
            ? settings
            : settings with
            {
                Seed = random.Below(int.MaxValue),
            };
        double[] biases =
        [
            .. musculature.Weights.Select(_ => Math.Exp((settings.Stroke?.DriveChange ?? 0) * random.Normal())),
        ];
        Pulse[][] trains =
        [
            .. PulseTrains
                .Draw(pulsing)
                .Select(
                    (train, i) =>
                        reaching.FeedForwardDrive == 0
                            ? []
                            : Array.ConvertAll(train, pulse =>
                                pulse with
                                {
                                    Amplitude = pulse.Amplitude * reaching.FeedForwardDrive * biases[i],
                                }
                            )
                ),
        ];
        var drives = new DriveLog(settings, trains);
        var plan = new ReachPlan(settings);
        Dataset dataset = Simulator.Play(
            settings,
            musculature,
            drives,
            new Tracking(settings, drives, plan.At, new LeastEffort(musculature, biases).Share),
            warnings,
            job
        );
        double errorM = RmsErrorM(dataset, plan);
        return dataset.With(
            dataset.Recording.WithTrials(plan.Trials),
            null,
            errorM <= MostErrorShare * reaching.ReachM
                ? []
                :
                [
                    Invariant(
                        $"The hand strayed {100 * errorM:F1} cm (RMS) from its plan. These synergies may not pull in every direction: use more of them, or higher gains."
                    ),
                ]
        );
    }

    public static double RmsErrorM(Dataset dataset, ReachPlan plan)
    {
        Recording hand = dataset.Kinematics!.WithChannels(["hand_x_m", "hand_y_m"]);
        return Stats.Rms([
            .. Enumerable
                .Range(0, hand.Clock.Count / 20)
                .Select(i =>
                    (
                        plan.Hand(hand.Clock[20 * i]) - new System.Numerics.Complex(hand[0][20 * i], hand[1][20 * i])
                    ).Magnitude
                ),
        ]);
    }

    private static double[][] Weights(SimulationSettings settings, List<string> warnings)
    {
        if (settings.Reaching!.IndependentMuscles)
        {
            return
            [
                .. Enumerable
                    .Range(0, settings.MuscleCount)
                    .Select(own =>
                        Enumerable.Range(0, settings.MuscleCount).Select(muscle => muscle == own ? 1.0 : 0).ToArray()
                    ),
            ];
        }

        Musculature unaffected = AbleToReach(settings, warnings);
        return settings.Stroke is null ? unaffected.Weights : AffectedSynergies.From(unaffected, settings, warnings);
    }

    /// <summary>Synergies are redrawn until they pull all round, as those of an arm that can reach must.</summary>
    private static Musculature AbleToReach(SimulationSettings settings, List<string> warnings)
    {
        var random = new RandomStream(settings.Synergies.Seed ?? settings.Seed, "reaching-synergies");
        (Musculature Muscles, List<string> Warnings) best = Enumerable
            .Range(0, settings.Synergies.Weights is null ? Draws : 1)
            .Select(_ =>
            {
                // Only its muscles and weights are wanted, so it is given no record to hold.
                List<string> own = [];
                return (
                    Muscles: new Musculature(
                        settings with
                        {
                            DurationS = 0,
                            Synergies = settings.Synergies with { Seed = random.Below(int.MaxValue) },
                        },
                        own
                    ),
                    own
                );
            })
            .MinBy(draw =>
                Math.Max(WidestGapDeg(draw.Muscles.SynergyTorquesNm(settings.Limb.RestDeg.InRadians.Elbow)), MostGapDeg)
            );
        warnings.AddRange(best.Warnings);
        return best.Muscles;
    }

    private static double WidestGapDeg(JointPair[] pulls)
    {
        double[] degrees =
        [
            .. pulls.Select(pull => double.RadiansToDegrees(Math.Atan2(pull.Elbow, pull.Shoulder))).Order(),
        ];
        return degrees.Zip([.. degrees[1..], degrees[0] + 360], (from, to) => to - from).Max();
    }
}
