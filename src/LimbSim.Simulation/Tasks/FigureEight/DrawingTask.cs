namespace LimbSim.Simulation;

/// <summary>The hand draws eights and reaches, by PD tracking through <see cref="DrawingModules"/>.</summary>
internal sealed class DrawingTask(SimulationSettings settings, FigureEightSettings eights) : SimulationTask(settings)
{
    public override SimulationMode Mode => SimulationMode.Muscle;

    public override double DurationS => DrawingPlan.DurationS(eights);

    public override int DriveCount => DrawingModules.Count;

    public override void Check()
    {
        base.Check();
        if (eights.RampS > 2 * eights.MarginS)
        {
            throw InputException.ForKey(
                "figure_eight.ramp_s",
                $"is {eights.RampS}, so co-contraction would outlast its trial. Keep it within twice margin_s.",
                "figure_eight.margin_s"
            );
        }

        if (Settings.Synergies.Weights is not null)
        {
            throw InputException.ForKey(
                "synergies.weights",
                $"cannot be used with [figure_eight], whose modules follow from the muscles' pulls. "
                    + $"Remove it; synergies.variation changes the modules."
            );
        }

        new DrawingPlan(Settings, eights).CheckRange();
    }

    public override string Describe()
    {
        string sizes = Invariant($"{eights.LengthM} by {eights.WidthM} m in {eights.EightS} s");
        string repetitions = Wording.Count(eights.Repetitions, "repetition");
        return Invariant(
            $"From each of two postures, a planar arm drew eights of {sizes} (two orientations, "
                + $"four starting directions, {repetitions}) and reached {eights.ReachM} m in eight directions. "
                + $"A feed-forward module made its muscles co-contract, PD tracking drove two signed, "
                + $"reciprocal modules, and excitation was clipped at zero. The task follows Bengoetxea et al. (2015), "
                + $"whose subjects' arms were not confined to a plane."
        );
    }

    public override Dataset Simulate(Job job)
    {
        var plan = new DrawingPlan(Settings, eights);
        var modules = new DrawingModules(Settings);
        var coContraction = new double[Settings.SampleCount];
        for (int sample = 0; sample < coContraction.Length; sample++)
        {
            coContraction[sample] = plan.CoContractionAt(sample / Settings.RateHz);
        }

        var noGate = new double[Settings.SampleCount];
        var drives = new DriveLog(
            Settings,
            trains:
            [
                [],
                [],
                [],
            ],
            gates: [coContraction, noGate, noGate]
        );
        var musculature = new Musculature(Settings, Muscles, modules.Weights);
        var tracking = new Tracking(Settings, drives, plan.StateAt, modules.Share, areSigned: true);
        Dataset played = Playback.WithArm(Settings, musculature, drives, tracking, [], job);

        // These drives have no bursts to be scored against.
        SynergySet truth = new(played.Truth.Weights, played.Truth.Drives, null, played.Truth.Gates);
        return played.With(played.Recording.WithTrials(plan.Trials), truth);
    }
}
