using System.Numerics;

namespace LimbSim.Simulation;

/// <summary>
/// Where the hand should be at each moment: every trial's movement from the rest posture, and a straight return after
/// it.
/// </summary>
internal sealed class ReachPlan
{
    // Each path is a point of the plane for a share of the way, in reach lengths. The imaginary axis points away from
    // the body.
    private static readonly (string Name, Func<double, Complex> Path)[] Tasks =
    [
        ("forward", share => new(0, share)),
        ("outward", share => new(share, 0)),
        ("one-obstacle", share => new(-0.4 * Math.Sin(Math.PI * share), share)),
        ("two-obstacles", share =>
            new Complex(0.25 * Math.Sin(Math.Tau * share), share) * Complex.FromPolarCoordinates(1, -0.6)
        ),
        ("inward", share => new(-share, 0)),
        ("circle", share => Complex.ImaginaryOne * 0.5 * (1 - Complex.FromPolarCoordinates(1, Math.Tau * share))),
        ("towards-body", share => new(0.6 * share * share, -0.8 * share)),
    ];

    private readonly ReachingSettings reaching;
    private readonly Arm arm;
    private readonly Complex home;
    private readonly Complex[] sizes;
    private readonly double moveS;
    private readonly double periodS;

    public ReachPlan(SimulationSettings settings)
    {
        reaching = settings.Reaching!;
        arm = new(settings.Limb);
        moveS = MoveS(settings);
        periodS = PeriodS(settings);
        (double xM, double yM) = arm.Hand(arm.AtRest.AngleRad);
        home = new(xM, yM);

        bool isAffected = settings.Stroke is not null;
        var random = new RandomStream(settings.Seed, isAffected ? "affected-reaches" : "reaches");
        double reachM = reaching.ReachM * (settings.Stroke?.ReachShare ?? 1);
        sizes = new Complex[reaching.Tasks * reaching.Trials];
        Trials = new Trial[sizes.Length];
        for (int trial = 0; trial < sizes.Length; trial++)
        {
            double stretch = reaching.TrialVariation * random.Uniform(-1, 1);
            double turnRad = reaching.TrialVariation * random.Uniform(-1, 1);
            sizes[trial] = Complex.FromPolarCoordinates(reachM * (1 + stretch), turnRad);
            double endS = ((trial + 1) * periodS) - moveS;
            Trials[trial] = new(
                trial * periodS,
                endS,
                Tasks[trial % reaching.Tasks].Name,
                isAffected ? "affected" : "unaffected"
            );
        }
    }

    /// <summary>The tasks take turns.</summary>
    public Trial[] Trials { get; }

    public static double PeriodS(SimulationSettings settings) =>
        settings.Reaching!.BeforeS + settings.Reaching.AfterS + (2 * MoveS(settings));

    public ArmState At(double timeS)
    {
        const double nudgeS = 1e-5;
        Complex hand = Hand(timeS);
        Complex velocity = (Hand(timeS + nudgeS) - hand) / nudgeS;
        return arm.Reaching(hand.Real, hand.Imaginary, velocity.Real, velocity.Imaginary);
    }

    public Complex Hand(double timeS)
    {
        int trial = (int)Math.Clamp(timeS / periodS, 0, sizes.Length - 1);
        double sinceS = timeS - (trial * periodS);
        double goneOut = MinimumJerk.At((sinceS - reaching.BeforeS) / moveS).Done;
        double comeBack = MinimumJerk.At((sinceS - periodS + moveS) / moveS).Done;
        return home + (sizes[trial] * Tasks[trial % reaching.Tasks].Path(goneOut) * (1 - comeBack));
    }

    private static double MoveS(SimulationSettings settings) =>
        settings.Reaching!.MoveS * (settings.Stroke?.Slowing ?? 1);
}
