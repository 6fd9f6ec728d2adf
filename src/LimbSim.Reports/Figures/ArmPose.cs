using OxyPlot;

namespace LimbSim.Reports;

/// <summary>The drawn arm in one posture, with the shoulder at the origin. arm-player.js does the same.</summary>
internal sealed class ArmPose(LimbSettings limb, JointPair anglesDeg)
{
    private const int RoundingPasses = 3;
    private const double TendonHalfWidth = 0.4;

    // The share of its full width that a belly has at rest.
    private const double RestingWidth = 0.7;

    public DataPoint Elbow => At(new(ArmFrame.UpperArm, MusclePath.UpperLength(limb), 0));

    public DataPoint Hand => At(new(ArmFrame.Forearm, MusclePath.ArmLength - MusclePath.UpperLength(limb), 0));

    public DataPoint At(ArmPoint point)
    {
        double turnDeg = point.Frame switch
        {
            ArmFrame.Trunk => 0,
            ArmFrame.Shoulder => anglesDeg.Shoulder / 2,
            ArmFrame.UpperArm => anglesDeg.Shoulder,
            ArmFrame.Elbow => anglesDeg.Shoulder + (anglesDeg.Elbow / 2),
            _ => anglesDeg.Shoulder + anglesDeg.Elbow,
        };
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(turnDeg - (limb.GravityMPerS2 > 0 ? 90 : 0)));
        DataPoint origin = point.Frame >= ArmFrame.Elbow ? Elbow : new(0, 0);
        return new(
            origin.X + (point.Along * cos) - (point.Across * sin),
            origin.Y + (point.Along * sin) + (point.Across * cos)
        );
    }

    /// <summary>A spindle with a tendon at each end, which swells as its glow goes from 0 to 1.</summary>
    public DataPoint[] Outline(MusclePath muscle, double glow)
    {
        DataPoint[] path = Rounded([.. muscle.Points.Select(At)]);
        var reached = new double[path.Length];
        for (int i = 1; i < path.Length; i++)
        {
            reached[i] = reached[i - 1] + Distance(path[i - 1], path[i]);
        }

        double halfWidth = muscle.HalfWidth * double.Lerp(RestingWidth, 1, glow);
        IEnumerable<int> indices = Enumerable.Range(0, path.Length);
        return [.. indices.Select(i => Beside(i, side: 1)), .. indices.Reverse().Select(i => Beside(i, side: -1))];

        DataPoint Beside(int i, int side)
        {
            DataPoint before = path[Math.Max(0, i - 1)];
            DataPoint after = path[Math.Min(path.Length - 1, i + 1)];
            double share = ((reached[i] / reached[^1]) - muscle.Belly.From) / (muscle.Belly.To - muscle.Belly.From);
            double width = TendonHalfWidth + (halfWidth * Math.Sin(Math.PI * Math.Clamp(share, 0, 1)));
            double scale = side * width / Math.Max(Distance(before, after), 1e-9);
            return new(path[i].X - (scale * (after.Y - before.Y)), path[i].Y + (scale * (after.X - before.X)));
        }
    }

    private static double Distance(DataPoint from, DataPoint to) => double.Hypot(to.X - from.X, to.Y - from.Y);

    private static DataPoint Between(DataPoint from, DataPoint to, double share) =>
        new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));

    /// <summary>Chaikin's corner cutting, with the ends kept.</summary>
    private static DataPoint[] Rounded(DataPoint[] path)
    {
        for (int pass = 0; pass < RoundingPasses; pass++)
        {
            List<DataPoint> cut = [path[0]];
            foreach ((DataPoint from, DataPoint to) in path.Zip(path[1..]))
            {
                cut.AddRange(Between(from, to, 0.25), Between(from, to, 0.75));
            }

            path = [.. cut, path[^1]];
        }

        return path;
    }
}
