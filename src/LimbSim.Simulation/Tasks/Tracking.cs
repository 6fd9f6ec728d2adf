namespace LimbSim.Simulation;

/// <summary>
/// How a torque is shared among the drives. It adds to <c>drives</c>, which hold their feed-forward parts, and
/// allocates nothing.
/// </summary>
internal delegate void TorqueSharing(JointPair torqueNm, double elbowRad, Span<double> drives);

/// <summary>
/// PD tracking of a planned movement. The torque wanted is that of the plan's inverse dynamics, read a little ahead to
/// allow for the muscles' lag, plus PD feedback on the delayed, noisy error. It is shared among the drives, on top of
/// their feed-forward gates.
/// </summary>
internal sealed class Tracking : IDriveLaw
{
    private readonly SimulationSettings settings;
    private readonly DriveLog log;
    private readonly Func<double, ArmState> plan;
    private readonly TorqueSharing share;
    private readonly Arm arm;
    private readonly BandLimitedNoise noise;
    private readonly double[] noisy;
    private readonly double[] noiseFree;
    private readonly double sensorRad;
    private readonly double delayS;
    private readonly double leadS;
    private readonly bool areSigned;

    /// <param name="settings">For the gains, delay and noise.</param>
    /// <param name="log">Its gates are the feed-forward parts of the drives.</param>
    /// <param name="plan">The planned state at any time in seconds, those just outside the record too.</param>
    /// <param name="share">Shares a torque among the drives.</param>
    /// <param name="areSigned">Whether a drive may go below zero, as a reciprocal one does.</param>
    public Tracking(
        SimulationSettings settings,
        DriveLog log,
        Func<double, ArmState> plan,
        TorqueSharing share,
        bool areSigned = false
    )
    {
        this.settings = settings;
        this.log = log;
        this.plan = plan;
        this.share = share;
        this.areSigned = areSigned;
        arm = new(settings.Limb);
        noisy = new double[log.Gates.Length];
        noiseFree = new double[log.Gates.Length];
        var random = new RandomStream(settings.Seed, "tracking-noise");
        noise = new(random, Controller.SensorCount + log.Gates.Length, settings.Noise.BandwidthHz, settings.RateHz);
        sensorRad = settings.Noise.Sensor * double.DegreesToRadians(settings.Controllers.DistanceDeg);
        delayS = settings.FeedbackDelaySamples / settings.RateHz;
        leadS = (settings.Muscles.ActivationMs + settings.Muscles.DeactivationMs) / 2000;
    }

    public IEnumerable<JointPair> TargetsRad => [];

    public JointPair Drive(int sample, ArmState delayed)
    {
        double nowS = sample / settings.RateHz;
        ArmState ahead = plan(nowS + leadS);
        JointPair plannedNm = PlannedTorqueNm(nowS + leadS, ahead);
        ArmState error = delayed.Advanced(plan(nowS - delayS), -1);
        ReadOnlySpan<double> draws = noise.Next();
        JointPair wantedNm = plannedNm.Plus(FeedbackNm(Controller.Sensed(error, draws, sensorRad)));
        for (int i = 0; i < noisy.Length; i++)
        {
            noisy[i] = noiseFree[i] = log.Gates[i][sample];
        }

        share(wantedNm, ahead.AngleRad.Elbow, noisy);
        share(plannedNm.Plus(FeedbackNm(error)), ahead.AngleRad.Elbow, noiseFree);
        ReadOnlySpan<double> motorDraws = draws[Controller.SensorCount..];
        for (int i = 0; i < noisy.Length; i++)
        {
            double drive = noisy[i] * Math.Max(0, 1 + (settings.Noise.SignalDependent * motorDraws[i]));
            log.Set(i, sample, areSigned ? drive : Math.Max(0, drive), noiseFree[i]);
        }

        return wantedNm;
    }

    private JointPair PlannedTorqueNm(double timeS, ArmState planned)
    {
        double stepS = 1 / settings.RateHz;
        JointPair accelerationRadPerS2 = plan(timeS + stepS)
            .VelocityRadPerS.Minus(planned.VelocityRadPerS)
            .Times(1 / stepS);
        return arm.TorqueFor(planned, accelerationRadPerS2);
    }

    private JointPair FeedbackNm(ArmState error) => Controller.TorqueNm(settings.Controllers, default, error);
}
