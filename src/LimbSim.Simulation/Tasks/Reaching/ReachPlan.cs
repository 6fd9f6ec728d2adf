using System.Numerics;

namespace LimbSim.Simulation;

/// <summary>Where the hand should be at each moment: every trial's movement from the rest posture, and a straight return after it.</summary>
internal sealed class ReachPlan
{
    // Each path is a point of the plane for a share of the way, in reach lengths. The imaginary axis points away from the body.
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
    private readonly double moveS,
        periodS;

    public ReachPlan(SimulationSettings settings)
    {
        reaching = settings.Reaching!;
        arm = new(settings.Limb);
        (moveS, periodS) = (MoveS(settings), PeriodS(settings));
        (double x, double y) = arm.Hand(arm.AtRest.AngleRad);
        home = new(x, y);
        var random = new RandomStream(settings.Seed, settings.Stroke is null ? "reaches" : "affected-reaches");
        double Varied() => reaching.TrialVariation * random.Uniform(-1, 1);
        sizes =
        [
            .. Enumerable
                .Range(0, reaching.Tasks * reaching.Trials)
                .Select(_ =>
                    Complex.FromPolarCoordinates(
                        reaching.ReachM * (settings.Stroke?.ReachShare ?? 1) * (1 + Varied()),
                        Varied()
                    )
                ),
        ];
        Trials =
        [
            .. sizes.Select(
                (_, trial) =>
                    new Trial(
                        trial * periodS,
                        ((trial + 1) * periodS) - moveS,
                        Tasks[trial % reaching.Tasks].Name,
                        settings.Stroke is null ? "unaffected" : "affected"
                    )
            ),
        ];
    }

    /// <summary>The tasks take turns.</summary>
    public Trial[] Trials { get; }

    public static double PeriodS(SimulationSettings settings) =>
        settings.Reaching!.BeforeS + settings.Reaching.AfterS + (2 * MoveS(settings));

    public ArmState At(double timeS)
    {
        const double nudgeS = 1e-5;
        Complex hand = Hand(timeS),
            velocity = (Hand(timeS + nudgeS) - hand) / nudgeS;
        return arm.Reaching(hand.Real, hand.Imaginary, velocity.Real, velocity.Imaginary);
    }

    public Complex Hand(double timeS)
    {
        int trial = (int)Math.Clamp(timeS / periodS, 0, sizes.Length - 1);
        double sinceS = timeS - (trial * periodS);
        return home
            + (
                sizes[trial]
                * Tasks[trial % reaching.Tasks].Path(MinimumJerk.At((sinceS - reaching.BeforeS) / moveS).Done)
                * (1 - MinimumJerk.At((sinceS - periodS + moveS) / moveS).Done)
            );
    }

    private static double MoveS(SimulationSettings settings) =>
        settings.Reaching!.MoveS * (settings.Stroke?.Slowing ?? 1);
}
