namespace LimbSim.Simulation;

public partial record SimulationSettings
{
    /// <summary>Eights and reaches after Bengoetxea et al. (2015), in place of competing pulses.</summary>
    public FigureEightSettings? FigureEight { get; init; }
}

/// <summary>The hand draws eights and reaches from two postures, through one co-contraction module and two reciprocal ones.</summary>
public sealed record FigureEightSettings : ISettings, ITask
{
    /// <summary>The eight's extent along its long axis.</summary>
    [Within(0.001, 2)]
    public double LengthM { get; init; } = 0.2;

    /// <summary>Its extent across that axis.</summary>
    [Within(0.001, 2)]
    public double WidthM { get; init; } = 0.1;

    /// <summary>The time to draw one eight.</summary>
    [Within(0.2, 60)]
    public double EightS { get; init; } = 1.5;

    /// <summary>How often each eight is drawn from each posture.</summary>
    [Within(1, 100)]
    public int Repetitions { get; init; } = 2;

    /// <summary>The distance of each reach.</summary>
    [Within(0.001, 2)]
    public double ReachM { get; init; } = 0.12;

    /// <summary>The time of a reach, and of the return that follows its trial.</summary>
    [Within(0.1, 60)]
    public double ReachS { get; init; } = 0.4;

    /// <summary>The stillness before and after each movement, which is part of its trial.</summary>
    [Within(0.01, 60)]
    public double MarginS { get; init; } = 0.4;

    /// <summary>The second starting posture; the first is the limb's rest.</summary>
    [Within(-360, 360)]
    public JointPair SecondPostureDeg { get; init; } = new(80, 80);

    /// <summary>The time to move from the first posture to the second.</summary>
    [Within(0.1, 60)]
    public double ShiftS { get; init; } = 1.5;

    /// <summary>The mean excitation that the co-contraction module adds during a movement.</summary>
    [Within(0, 1)]
    public double CoContraction { get; init; } = 0.12;

    /// <summary>The mean excitation that it gives at all times.</summary>
    [Within(0, 1)]
    public double RestingCoContraction { get; init; } = 0.02;

    /// <summary>The time over which co-contraction rises and falls, centred on the movement's start and end.</summary>
    [Within(0.001, 60)]
    public double RampS { get; init; } = 0.3;

    /// <summary>The standard deviation of the logarithm of a factor on each movement's co-contraction.</summary>
    [Within(0, 1)]
    public double CoContractionSpread { get; init; } = 0.15;

    /// <summary>Each eight's length and width are spread evenly by this share to either side.</summary>
    [Within(0, 0.9)]
    public double SizeJitter { get; init; } = 0.15;

    SimulationMode ITask.Mode => SimulationMode.Muscle;

    double ITask.DurationS(SimulationSettings settings) => DrawingPlan.DurationS(this);

    int ITask.DriveCount(SimulationSettings settings) => DrawingModules.Count;

    void ITask.Check(SimulationSettings settings)
    {
        if (RampS > 2 * MarginS)
        {
            throw InputException.ForKey(
                "figure_eight.ramp_s",
                $"is {RampS}, so co-contraction would outlast its trial. Keep it within twice margin_s.",
                "figure_eight.margin_s"
            );
        }

        if (settings.Synergies.Weights is not null)
        {
            throw InputException.ForKey(
                "synergies.weights",
                $"cannot be used with [figure_eight], whose modules follow from the muscles' pulls. Remove it; synergies.variation changes the modules."
            );
        }

        new DrawingPlan(settings, this).CheckRange();
    }

    string ITask.Describe(SimulationSettings settings) =>
        Invariant(
            $"From each of two postures, a planar arm drew eights of {LengthM} by {WidthM} m in {EightS} s (two orientations, four starting directions, {Wording.Count(Repetitions, "repetition")}) and reached {ReachM} m in eight directions. A feed-forward module made its muscles co-contract, PD tracking drove two signed, reciprocal modules, and excitation was clipped at zero. The task follows Bengoetxea et al. (2015), whose subjects' arms were not confined to a plane."
        );

    Dataset ITask.Simulate(SimulationSettings settings, Job job)
    {
        var plan = new DrawingPlan(settings, this);
        var modules = new DrawingModules(settings);
        double[] coContraction =

            [
                .. Enumerable
                    .Range(0, settings.SampleCount)
                    .Select(sample => plan.CoContractionAt(sample / settings.RateHz)),
            ],
            none = new double[settings.SampleCount];
        var log = new DriveLog(
            settings,
            [
                [],
                [],
                [],
            ],
            [coContraction, none, none]
        );
        Dataset played = Simulator.Play(
            settings,
            new(modules.Weights, settings),
            log,
            new Tracking(settings, log, plan.StateAt, modules.Share, areSigned: true),
            [],
            job
        );

        // These drives have no bursts to be scored against.
        return played.With(
            played.Recording.WithTrials(plan.Trials),
            new(played.Truth.Weights, played.Truth.Drives, null, played.Truth.Gates)
        );
    }
}
