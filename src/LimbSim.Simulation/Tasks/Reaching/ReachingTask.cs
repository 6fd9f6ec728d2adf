using System.Numerics;

namespace LimbSim.Simulation;

/// <summary>The reaching tasks, for an unaffected arm, an affected one, or one with no synergies.</summary>
internal sealed class ReachingTask(SimulationSettings settings, ReachingSettings reaching) : SimulationTask(settings)
{
    // Past this share of a reach, the hand can hardly be said to follow the plan.
    private const double MostErrorShare = 0.5;

    private const int RangeChecksPerTrial = 40;
    private const int SamplesBetweenErrorChecks = 20;

    public override SimulationMode Mode => SimulationMode.Muscle;

    public override double DurationS => reaching.Tasks * reaching.Trials * ReachPlan.PeriodS(Settings);

    public override int DriveCount
    {
        get
        {
            int gained = Settings.Stroke is { } stroke ? stroke.Split - stroke.Merged : 0;
            return reaching.IndependentMuscles ? MuscleCount : Settings.Synergies.Rank + gained;
        }
    }

    /// <summary>The root mean square distance of the hand from its plan.</summary>
    public static double RmsErrorM(Dataset dataset, ReachPlan plan)
    {
        Recording hand = dataset.Kinematics!.WithChannels(["hand_x_m", "hand_y_m"]);
        var errorsM = new double[hand.Clock.Count / SamplesBetweenErrorChecks];
        for (int i = 0; i < errorsM.Length; i++)
        {
            int sample = SamplesBetweenErrorChecks * i;
            errorsM[i] = (plan.Hand(hand.Clock[sample]) - new Complex(hand[0][sample], hand[1][sample])).Magnitude;
        }

        return Stats.Rms(errorsM);
    }

    public override void Check()
    {
        base.Check();
        if (!reaching.IndependentMuscles)
        {
            MuscleChecks.CheckSynergies(Settings.Synergies, MuscleCount);
        }

        if (Settings.Stroke is { } stroke)
        {
            CheckStroke(stroke);
        }

        CheckRange();
    }

    public override string Describe()
    {
        string muscles = Wording.Count(MuscleCount, "muscle");
        string sharing = reaching.IndependentMuscles
            ? $"among {muscles}, each on its own, for least effort; there were no synergies"
            : $"among {Wording.Count(DriveCount, "synergy", "synergies")} of {muscles} for least effort, "
                + "and each drive had feed-forward pulses of its own";
        string affected = Settings.Stroke is { } stroke
            ? Invariant(
                $" This was the affected arm, with altered drives; {stroke.Specific} of its synergies were "
                    + $"specific to it, {stroke.Merged} merged from pairs and {2 * stroke.Split} split."
            )
            : "";
        string trials =
            $"{Wording.Count(reaching.Trials, "trial")} of {Wording.Count(reaching.Tasks, "reaching task")}";
        return $"A planar two-link arm did {trials} by PD tracking. The torque was shared {sharing}.{affected}";
    }

    public override Dataset Simulate(Job job)
    {
        var warnings = new List<string>();
        var musculature = new Musculature(Settings, Muscles, Weights(warnings));

        // The affected arm shares the seed's synergies and electrodes, and not its pulses.
        var random = new RandomStream(Settings.Seed, "affected-drives");
        long pulseSeed = Settings.Stroke is null ? Settings.Seed : random.Below(int.MaxValue);
        double driveChange = Settings.Stroke?.DriveChange ?? 0;
        double[] biases = [.. musculature.Weights.Select(_ => Math.Exp(driveChange * random.Normal()))];
        Pulse[][] trains = PulseTrains.Draw(Settings with { Seed = pulseSeed }, DriveCount);
        var drives = new DriveLog(Settings, [.. trains.Zip(biases, AsFeedForward)]);

        var plan = new ReachPlan(Settings);
        var tracking = new Tracking(Settings, drives, plan.At, new LeastEffort(musculature, biases).Share);
        Dataset played = Playback.WithArm(Settings, musculature, drives, tracking, warnings, job);
        return played.With(played.Recording.WithTrials(plan.Trials), null, StrayingWarnings(RmsErrorM(played, plan)));
    }

    private Pulse[] AsFeedForward(Pulse[] train, double bias) =>
        reaching.FeedForwardDrive == 0
            ? []
            : Array.ConvertAll(train, pulse =>
                pulse with
                {
                    Amplitude = pulse.Amplitude * reaching.FeedForwardDrive * bias,
                }
            );

    private IEnumerable<string> StrayingWarnings(double errorM)
    {
        if (errorM > MostErrorShare * reaching.ReachM)
        {
            yield return Invariant(
                $"The hand strayed {100 * errorM:F1} cm (RMS) from its plan. "
                    + $"These synergies may not pull in every direction: use more of them, or higher gains."
            );
        }
    }

    private double[][] Weights(List<string> warnings)
    {
        if (reaching.IndependentMuscles)
        {
            return Musculature.OneDriveEach(MuscleCount, weight: 1);
        }

        double[][] unaffected = ReachingSynergies.Draw(Settings, Muscles, warnings);
        return Settings.Stroke is { } stroke
            ? new AffectedSynergies(Settings, stroke, Muscles).From(unaffected, warnings)
            : unaffected;
    }

    private void CheckStroke(StrokeSettings stroke)
    {
        int available = reaching.IndependentMuscles ? 0 : Settings.Synergies.Rank;
        int needed = stroke.Specific + (2 * stroke.Merged) + stroke.Split;
        if (needed > available || DriveCount > MuscleCount)
        {
            throw InputException.ForKey(
                "stroke.specific",
                $"with merged and split changes {needed} synergies of {available}, "
                    + $"and would leave {DriveCount} in {MuscleCount} muscles. Lower them.",
                "stroke.merged",
                "stroke.split"
            );
        }
    }

    private void CheckRange()
    {
        var plan = new ReachPlan(Settings);
        var arm = new Arm(Settings.Limb);
        double stepS = ReachPlan.PeriodS(Settings) / RangeChecksPerTrial;
        IEnumerable<int> steps = Enumerable.Range(0, RangeChecksPerTrial * plan.Trials.Length);
        if (!steps.All(step => arm.CanTake(plan.At(step * stepS).AngleRad)))
        {
            throw InputException.ForKey(
                "reaching.reach_m",
                $"of {reaching.ReachM} takes the hand where the arm cannot go from its rest posture. "
                    + $"Shorten it, or move limb.rest_deg to mid-range.",
                "limb.rest_deg",
                "limb.length_scale"
            );
        }
    }
}
