namespace LimbSim.Simulation;

/// <summary>
/// Takes the arm along an imposed path. Each muscle's reflex is its drive, and its force moves nothing.
/// </summary>
internal sealed class ReflexLoop : IArmRun
{
    private readonly SimulationSettings settings;
    private readonly ImposedPath path;
    private readonly DriveLog drives;
    private readonly Motoneurons pool;
    private readonly Spindles spindles;
    private readonly IMuscleModel muscles;
    private readonly Arm heldArm;
    private readonly double[] answers;

    public ReflexLoop(SimulationSettings settings, ImposedPath path, Musculature musculature, DriveLog drives)
    {
        this.settings = settings;
        this.path = path;
        this.drives = drives;
        pool = musculature.Pool;
        spindles = new(settings, musculature.Muscles);
        muscles = MuscleModels.For(settings, musculature.Muscles);
        heldArm = new(settings.Limb with { Isometric = true });
        answers = new double[musculature.Muscles.Length];
        Motion = new(heldArm, drives.Clock);
    }

    public MotionLog Motion { get; }

    public IEnumerable<JointPair> TargetsRad => [];

    public IEnumerable<string> Warnings() => [];

    public void Step(int sample)
    {
        ArmState state = path.At(sample / settings.RateHz);
        Motion.SetState(sample, state);
        Array.Clear(answers);
        spindles.AddTo(answers, Motion.StateAt(sample - settings.FeedbackDelaySamples));
        for (int muscle = 0; muscle < answers.Length; muscle++)
        {
            drives.Set(muscle, sample, answers[muscle], answers[muscle]);
        }

        pool.Fire(sample, drives.Latest, default);
        Motion.SetTorque(sample, muscles.Step(heldArm, state, pool.Latest, 1 / settings.RateHz).TorqueNm);
    }
}
