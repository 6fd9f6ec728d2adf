namespace LimbSim.Simulation;

/// <summary>
/// A limb moved from outside. There are no synergies, so the truth has one drive for each muscle: its reflex.
/// </summary>
internal sealed class ImposedTask(SimulationSettings settings, ImposedMotionSettings motion) : SimulationTask(settings)
{
    public override SimulationMode Mode => SimulationMode.Muscle;

    public override int DriveCount => MuscleCount;

    public override void Check()
    {
        base.Check();
        if (!Settings.Muscles.HasReflex)
        {
            throw InputException.ForKey(
                "muscles.stretch_reflex_s_per_m",
                $"and muscles.length_reflex_per_m are both 0, so no muscle would answer [imposed_motion]. "
                    + $"Raise one, or start from the scenario reflex-only.",
                "muscles.length_reflex_per_m",
                "imposed_motion"
            );
        }

        if (Settings.Limb.Isometric)
        {
            throw InputException.ForKey(
                "limb.isometric",
                $"holds the arm still, and [imposed_motion] moves it. Set it to false."
            );
        }

        if (motion.LowHz > motion.HighHz)
        {
            throw InputException.ForKey(
                "imposed_motion.low_hz",
                $"is {motion.LowHz}, above high_hz ({motion.HighHz}). Lower it, or raise high_hz.",
                "imposed_motion.high_hz"
            );
        }

        CheckReach();
    }

    public override string Describe()
    {
        string reach = Invariant(
            $"{motion.ReachDeg.Shoulder}° at the shoulder and {motion.ReachDeg.Elbow}° at the elbow"
        );
        return Invariant(
            $"A planar two-link arm was moved from outside by random sines of {motion.LowHz}–{motion.HighHz} Hz, "
                + $"up to {reach}. Each of its {Wording.Count(MuscleCount, "muscle")} answered only its own stretch, "
                + $"after {Settings.Controllers.DelayMs} ms; there were no synergies."
        );
    }

    public override Dataset Simulate(Job job)
    {
        // The reflexes come in as the drives, so the motoneurons must not add them again.
        MuscleSettings withoutReflexes = Settings.Muscles with { StretchReflexSPerM = 0, LengthReflexPerM = 0 };
        double[][] weights = Musculature.OneDriveEach(MuscleCount, weight: 1);
        var musculature = new Musculature(Settings with { Muscles = withoutReflexes }, Muscles, weights);
        Pulse[][] noPulses = [.. weights.Select(_ => Array.Empty<Pulse>())];
        double[][] noGates = [.. Enumerable.Repeat(new double[Settings.SampleCount], MuscleCount)];
        var drives = new DriveLog(Settings, noPulses, noGates);
        var loop = new ReflexLoop(Settings, new(Settings, motion), musculature, drives);
        Playback.EachSample(drives.Clock, loop.Step, job);
        Dataset played = Playback.Record(Settings, musculature, drives, loop, [], job);
        return played.With(truth: new(played.Truth.Weights, played.Truth.Drives));
    }

    private void CheckReach()
    {
        var arm = new Arm(Settings.Limb);
        JointPair restDeg = Settings.Limb.RestDeg;
        bool staysInRange =
            arm.CanTake(restDeg.Plus(motion.ReachDeg).InRadians)
            && arm.CanTake(restDeg.Minus(motion.ReachDeg).InRadians);
        if (!staysInRange || motion.ReachDeg.Length == 0)
        {
            throw InputException.ForKey(
                "imposed_motion.reach_deg",
                $"is zero, or takes a joint past its range. "
                    + $"Give each joint no more than lies between limb.rest_deg and the nearer end of its range.",
                "limb.rest_deg"
            );
        }
    }
}
