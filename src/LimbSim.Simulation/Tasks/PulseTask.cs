namespace LimbSim.Simulation;

/// <summary>Random pulses gate competing controllers or, in open loop, the synergies themselves.</summary>
internal sealed class PulseTask(SimulationSettings settings) : SimulationTask(settings)
{
    public override SimulationMode Mode => Settings.Mode;

    public override int DriveCount => Settings.GateCount;

    public override int MuscleCount => HasMuscles ? base.MuscleCount : 0;

    public override bool RecordsRawEmg => HasMuscles;

    public override bool HasPulsedDrives => true;

    public override bool HasMotoneurons => HasMuscles;

    private bool HasMuscles => Mode != SimulationMode.Torque;

    public override void Check()
    {
        base.Check();
        if (HasMuscles)
        {
            MuscleChecks.CheckSynergies(Settings.Synergies, MuscleCount);
        }
    }

    public override string Describe()
    {
        string synergies =
            $"{Wording.Count(DriveCount, "synergy", "synergies")} of {Wording.Count(MuscleCount, "muscle")}";
        string source = Mode switch
        {
            SimulationMode.OpenLoop => $"{synergies} were driven in open loop, with no limb.",
            SimulationMode.Torque => $"{DescribeArm()} by the summed torques of {DescribeControllers()}.",
            _ => $"{DescribeArm()} through {synergies} by {DescribeControllers()}.",
        };
        return $"{source} {DescribeGates()}";
    }

    public override Dataset Simulate(Job job)
    {
        var warnings = new List<string>();
        var drives = new DriveLog(Settings);
        Musculature? musculature = HasMuscles ? Musculature.Drawn(Settings, warnings, drives.Trains) : null;
        warnings.AddRange(drives.Warnings());
        if (musculature is null || Mode != SimulationMode.OpenLoop)
        {
            return Playback.WithArm(Settings, musculature, drives, law: null, warnings, job);
        }

        Playback.EachSample(drives.Clock, new OpenLoop(Settings, drives, musculature.Pool).Step, job);
        return Playback.Record(Settings, musculature, drives, arm: null, warnings, job);
    }

    private static string Pair(JointPair pair) =>
        pair.Shoulder == pair.Elbow ? Invariant($"{pair.Shoulder}") : Invariant($"{pair.Shoulder} and {pair.Elbow}");

    private string DescribeArm()
    {
        LimbSettings limb = Settings.Limb;
        string masses = limb.MassScale == 1 ? "" : Invariant($"masses scaled by {limb.MassScale}, ");
        string lengths = limb.LengthScale == 1 ? "" : Invariant($"lengths scaled by {limb.LengthScale}, ");
        string verb = limb.Isometric ? "held still and driven" : "moved";
        return $"A planar two-link arm ({masses}{lengths}rest posture {Pair(limb.RestDeg)}°, "
            + $"passive stiffness {Pair(limb.StiffnessNmPerRad)} N m/rad, "
            + $"viscosity {Pair(limb.ViscosityNmSPerRad)} N m s/rad) was {verb}";
    }

    private string DescribeControllers()
    {
        ControllerSettings controllers = Settings.Controllers;
        string gains = $"Kp {Pair(controllers.KpNmPerRad)} N m/rad, Kd {Pair(controllers.KdNmSPerRad)} N m s/rad";
        string feedback = Invariant(
            $"feedback delayed by {controllers.DelayMs} ms with {100 * Settings.Noise.Sensor:G4}% noise"
        );
        return $"{Wording.Count(DriveCount, "competing PD controller")} ({gains}, {feedback})";
    }

    private string DescribeGates()
    {
        PulseSettings pulses = Settings.Pulses;
        if (pulses.Shape == PulseShape.SmoothNoise)
        {
            return Invariant(
                $"Each drive was gated by Gaussian noise smoothed over {pulses.FwhmMs} ms, with no pulses."
            );
        }

        string jitter = pulses.FwhmJitterMs > 0 ? Invariant($" ± {pulses.FwhmJitterMs}") : "";
        return Invariant(
            $"Each drive was gated by {SettingKeys.NameOf(pulses.Shape)} pulses, {pulses.FwhmMs}{jitter} ms wide "
                + $"at half maximum, with a mean pause of {pulses.MeanPauseS} s."
        );
    }
}
