namespace LimbSim.Reports;

/// <summary>The force that each controller would put on the hand, held still at postures about rest with its gate fully open.</summary>
internal static class ForceFields
{
    private const int StepsToEachSide = 3,
        MostControllers = 6;
    private const double StepDeg = 16,
        ArrowM = 0.05;

    // Near a straight or a folded elbow, a small torque is a huge force.
    private const double LeastElbowSine = 0.35;

    public static Exhibit Of(string name, Dataset dataset)
    {
        LimbSettings limb = dataset.Settings.Limb.Scaled();
        var arm = new Arm(limb);
        double[] offsetsDeg = Vectors.Scaled(Curve.Steps((2 * StepsToEachSide) + 1, -StepsToEachSide), StepDeg);
        JointPair[] postures =
        [
            .. offsetsDeg
                .SelectMany(shoulder => offsetsDeg.Select(elbow => limb.RestDeg.Plus(new(shoulder, elbow)).InRadians))
                .Where(posture => Math.Abs(Math.Sin(posture.Elbow)) > LeastElbowSine),
        ];
        (double X, double Y)[] hands = [.. postures.Select(arm.Hand)];
        (double X, double Y)[][] forces =
        [
            .. dataset
                .TargetsRad.Take(MostControllers)
                .Select(target =>
                    postures
                        .Select(posture =>
                            arm.HandForce(
                                posture,
                                Controller.TorqueNm(dataset.Settings.Controllers, target, new(posture, default))
                            )
                        )
                        .ToArray()
                ),
        ];
        double usualN = Math.Max(
            1e-9,
            Stats.Median([.. forces.SelectMany(field => field).Select(force => double.Hypot(force.X, force.Y))])
        );
        JointPair rest = limb.RestDeg.InRadians;
        Curve links = new(
            "Arm at rest",
            [0, limb.LengthM.Shoulder * Math.Cos(rest.Shoulder), arm.Hand(rest).XM],
            [0, limb.LengthM.Shoulder * Math.Sin(rest.Shoulder), arm.Hand(rest).YM]
        )
        {
            Role = CurveRole.Reference,
        };
        return new(
            name,
            Invariant(
                $"Each controller's force field at the hand, with its gate fully open. An arrow of {100 * ArrowM} cm is {usualN:G2} N."
            ),
            [
                .. forces.Select(
                    (field, i) =>
                        new Panel(
                            Invariant($"Controller {i + 1}"),
                            "x (m)",
                            "y (m)",
                            links,
                            new Curve(null, [.. hands.Select(hand => hand.X)], [.. hands.Select(hand => hand.Y)])
                            {
                                Kind = CurveKind.Arrows,
                                Role = CurveRole.Truth,
                                Tips = (
                                    [.. hands.Zip(field, (hand, force) => hand.X + (force.X * ArrowM / usualN))],
                                    [.. hands.Zip(field, (hand, force) => hand.Y + (force.Y * ArrowM / usualN))]
                                ),
                            },
                            new Curve(
                                "Target",
                                [arm.Hand(dataset.TargetsRad[i]).XM],
                                [arm.Hand(dataset.TargetsRad[i]).YM]
                            )
                            {
                                Kind = CurveKind.Points,
                                Index = 1,
                            }
                        )
                        {
                            HasEqualScales = true,
                        }
                ),
            ]
        )
        {
            PanelHeight = 360,
        };
    }
}
