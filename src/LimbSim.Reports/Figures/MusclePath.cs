namespace LimbSim.Reports;

/// <summary>What a point of a drawing moves with. A joint's frame turns half as far as the joint.</summary>
internal enum ArmFrame
{
    Trunk,
    Shoulder,
    UpperArm,
    Elbow,
    Forearm,
}

/// <summary>A point in one of the arm's frames: along the limb, and across it towards the flexors' side.</summary>
internal readonly record struct ArmPoint(ArmFrame Frame, double Along, double Across);

/// <summary>
/// Where a muscle is drawn on an arm <see cref="ArmLength"/> long. It is a diagram: the signs of the moment arms say
/// which joints it crosses and on which side, and muscles that are alike in that fan out.
/// </summary>
/// <param name="IsFlexor">At the elbow if it crosses that, or else at the shoulder.</param>
/// <param name="Points">From origin to insertion, with corners still to be rounded. None if it pulls on nothing.</param>
/// <param name="Belly">The shares of the path between which it is thick.</param>
/// <param name="HalfWidth">Of the belly, at full excitation.</param>
internal sealed record MusclePath(bool IsFlexor, ArmPoint[] Points, (double From, double To) Belly, double HalfWidth)
{
    public const double ArmLength = 300;

    // Neighbours are this far apart, unless there are more than fit into the room.
    private const double Spacing = 15;
    private const double Room = 64;

    /// <summary>The limb must be scaled.</summary>
    public static MusclePath[] Of(Muscle[] muscles, LimbSettings limb)
    {
        double elbowRad = limb.RestDeg.InRadians.Elbow;
        Sides[] sides = [.. muscles.Select(muscle => Sides.Of(muscle.MomentArmsM(elbowRad)))];
        return [.. sides.Select(PathOf)];

        MusclePath PathOf(Sides own, int muscle)
        {
            // Muscles of two joints lie outside those of the elbow alone.
            int inner = own.Shoulder != 0 ? sides.Count(own.SharesElbowWithOneJoint) : 0;
            int place = inner + sides.Take(muscle).Count(own.Equals);
            double spacing = Math.Min(Spacing, Room / sides.Count(own.LiesBeside));
            return Route(own, place * spacing, limb) with { HalfWidth = 0.5 * spacing };
        }
    }

    /// <summary>The upper arm's length in the drawing.</summary>
    public static double UpperLength(LimbSettings limb) =>
        ArmLength * limb.LengthM.Shoulder / (limb.LengthM.Shoulder + limb.LengthM.Elbow);

    private static MusclePath Route(Sides sides, double fan, LimbSettings limb)
    {
        double upper = UpperLength(limb);
        if (sides.Elbow == 0)
        {
            ArmPoint[] points = sides.Shoulder == 0 ? [] : OverShoulder(sides.Shoulder, fan, upper, limb);
            return new(sides.Shoulder > 0, points, (0, 0.95), 0);
        }

        ArmPoint[] end = OverElbow(sides.Elbow, fan, upper);
        if (sides.Shoulder == 0)
        {
            ArmPoint origin = new(ArmFrame.UpperArm, 0.42 * upper, 4 * sides.Elbow);
            ArmPoint belly = new(ArmFrame.UpperArm, 0.52 * upper, (14 + fan) * sides.Elbow);
            return new(sides.Elbow > 0, [origin, belly, .. end], (0, sides.Elbow > 0 ? 0.92 : 0.72), 0);
        }

        ArmPoint[] start =
        [
            new(ArmFrame.Trunk, -16, 10 * sides.Shoulder),
            new(ArmFrame.Shoulder, 0, 17 * sides.Shoulder),
            new(ArmFrame.UpperArm, 0.32 * upper, (14 + fan) * sides.Shoulder),
        ];
        return new(sides.Elbow > 0, [.. start, .. end], (0.24, sides.Elbow > 0 ? 0.86 : 0.8), 0);
    }

    private static ArmPoint[] OverShoulder(int side, double fan, double upper, LimbSettings limb)
    {
        // Seen from the side, there is little trunk above the shoulder to start from.
        ArmPoint origin =
            limb.GravityMPerS2 > 0
                ? new(ArmFrame.Trunk, -30, (14 + (0.6 * fan)) * side)
                : new(ArmFrame.Trunk, -48 - (1.1 * fan), 18 * side);
        ArmPoint insertion = new(ArmFrame.UpperArm, 0.34 * upper, 4 * side);
        if (side > 0)
        {
            return [origin, new(ArmFrame.Shoulder, 0, 32 + (1.7 * fan)), insertion];
        }

        double reach = 22 + (0.85 * fan);
        return [origin, new(ArmFrame.Trunk, -12, -reach), new(ArmFrame.Shoulder, 12, -reach - 3), insertion];
    }

    /// <summary>A flexor takes the short way across the joint, and an extensor wraps round it.</summary>
    private static ArmPoint[] OverElbow(int side, double fan, double upper)
    {
        double fore = ArmLength - upper;
        if (side > 0)
        {
            double along = fore * (0.16 + (0.008 * fan));
            return [new(ArmFrame.Elbow, 0, 20 + (1.4 * fan)), new(ArmFrame.Forearm, along, 4)];
        }

        return
        [
            new(ArmFrame.UpperArm, 0.92 * upper, -14 - fan),
            new(ArmFrame.Elbow, 0, -18 - (0.2 * fan)),
            new(ArmFrame.Forearm, 0.14 * fore, -4),
        ];
    }

    /// <summary>At each joint, 1 for a flexor, -1 for an extensor and 0 for neither.</summary>
    private sealed record Sides(int Shoulder, int Elbow)
    {
        public static Sides Of(JointPair momentArmsM) =>
            new(-Math.Sign(momentArmsM.Shoulder), -Math.Sign(momentArmsM.Elbow));

        public bool SharesElbowWithOneJoint(Sides other) => Elbow != 0 && other == new Sides(0, Elbow);

        public bool LiesBeside(Sides other) => Elbow == 0 ? other == this : other.Elbow == Elbow;
    }
}
