namespace LimbSim.Reports;

/// <summary>
/// The force that each controller would put on the hand, held still at postures about rest with its gate fully open.
/// </summary>
internal static class ForceFields
{
    private const int StepsToEachSide = 3;
    private const double StepDeg = 16;
    private const int MostControllers = 6;

    /// <summary>The length of the arrow for the median force.</summary>
    private const double ArrowM = 0.05;

    // Keeps the arrows finite when no controller pulls.
    private const double LeastUsualN = 1e-9;

    // Near a straight or a folded elbow, a small torque is a huge force.
    private const double LeastElbowSine = 0.35;

    public static Exhibit Of(string name, Dataset dataset)
    {
        LimbSettings limb = dataset.Settings.Limb.Scaled();
        var arm = new Arm(limb);
        JointPair[] posturesRad = [.. PosturesAbout(limb.RestDeg)];
        IEnumerable<JointPair> targetsRad = dataset.TargetsRad.Take(MostControllers);
        Field[] fields =
        [
            .. targetsRad.Select(targetRad => FieldOf(arm, dataset.Settings.Controllers, targetRad, posturesRad)),
        ];

        double[] sizesN = [.. fields.SelectMany(field => field.Pulls).Select(pull => double.Hypot(pull.XN, pull.YN))];
        double usualN = Math.Max(LeastUsualN, Stats.Median(sizesN));
        Curve links = LinksAtRest(limb, arm);
        Panel[] panels = [.. fields.Select((field, index) => PanelOf(field, index + 1, links, usualN))];
        string caption = Invariant(
            $"Each controller's force field at the hand, with its gate fully open. "
                + $"An arrow of {100 * ArrowM} cm is {usualN:G2} N."
        );
        return new(name, caption, panels) { PanelHeight = 360 };
    }

    private static IEnumerable<JointPair> PosturesAbout(JointPair restDeg)
    {
        double[] offsetsDeg = Vectors.Scaled(Curve.Steps((2 * StepsToEachSide) + 1, -StepsToEachSide), StepDeg);
        foreach (double shoulderDeg in offsetsDeg)
        {
            foreach (double elbowDeg in offsetsDeg)
            {
                JointPair postureRad = restDeg.Plus(new(shoulderDeg, elbowDeg)).InRadians;
                if (Math.Abs(Math.Sin(postureRad.Elbow)) > LeastElbowSine)
                {
                    yield return postureRad;
                }
            }
        }
    }

    private static Field FieldOf(Arm arm, ControllerSettings controllers, JointPair targetRad, JointPair[] posturesRad)
    {
        Pull PullAt(JointPair postureRad)
        {
            JointPair torqueNm = Controller.TorqueNm(controllers, targetRad, new(postureRad, default));
            (double xM, double yM) = arm.Hand(postureRad);
            (double xN, double yN) = arm.HandForce(postureRad, torqueNm);
            return new(xM, yM, xN, yN);
        }

        return new(arm.Hand(targetRad), [.. posturesRad.Select(PullAt)]);
    }

    private static Curve LinksAtRest(LimbSettings limb, Arm arm)
    {
        JointPair restRad = limb.RestDeg.InRadians;
        double elbowXM = limb.LengthM.Shoulder * Math.Cos(restRad.Shoulder);
        double elbowYM = limb.LengthM.Shoulder * Math.Sin(restRad.Shoulder);
        (double handXM, double handYM) = arm.Hand(restRad);
        return new("Arm at rest", [0, elbowXM, handXM], [0, elbowYM, handYM]) { Role = CurveRole.Reference };
    }

    private static Panel PanelOf(Field field, int number, Curve links, double usualN)
    {
        double[] tailsXM = [.. field.Pulls.Select(pull => pull.XM)];
        double[] tailsYM = [.. field.Pulls.Select(pull => pull.YM)];
        double[] tipsXM = [.. field.Pulls.Select(pull => pull.XM + (pull.XN * ArrowM / usualN))];
        double[] tipsYM = [.. field.Pulls.Select(pull => pull.YM + (pull.YN * ArrowM / usualN))];
        var arrows = new Curve(null, tailsXM, tailsYM)
        {
            Kind = CurveKind.Arrows,
            Role = CurveRole.Truth,
            Tips = (tipsXM, tipsYM),
        };
        var target = new Curve("Target", [field.Target.XM], [field.Target.YM]) { Kind = CurveKind.Points, Index = 1 };
        return new(Invariant($"Controller {number}"), "x (m)", "y (m)", links, arrows, target)
        {
            HasEqualScales = true,
        };
    }

    /// <summary>A place of the hand, and the force on it there.</summary>
    private readonly record struct Pull(double XM, double YM, double XN, double YN);

    private sealed record Field((double XM, double YM) Target, Pull[] Pulls);
}
