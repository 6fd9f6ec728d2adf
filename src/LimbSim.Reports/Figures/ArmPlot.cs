using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace LimbSim.Reports;

/// <summary>A still picture of the arm, with its muscles lit by their excitation.</summary>
internal static class ArmPlot
{
    private const double Margin = 22;
    private const double KeyHeight = 30;
    private const double HeadRadius = 28;

    private static readonly OxyColor Body = OxyColor.Parse("#ECECEC");
    private static readonly OxyColor Head = OxyColor.Parse("#DADADA");

    /// <summary>To fill a place of the given size, with no margins.</summary>
    public static PlotModel Of(ArmScene scene, int frame, double width, double height)
    {
        var pose = new ArmPose(scene.Limb, new(scene.AnglesDeg[0][frame], scene.AnglesDeg[1][frame]));
        DataPoint[] joints = [new(0, 0), pose.Elbow, pose.Hand];
        DataPoint[] trunk = scene.Hangs ? [new(0, 0), new(0, -150)] : [new(-6, 0), new(-150, 0)];
        DataPoint head = scene.Hangs ? new(0, 72) : new(-128, 0);
        DataPoint nose = scene.Hangs ? new(head.X + HeadRadius, head.Y) : new(head.X, head.Y + HeadRadius);
        PolygonAnnotation[] muscles = [.. Muscles(scene, pose, frame)];
        DataPoint corner = scene.Hangs ? new(-30, -175) : new(-162, -12);
        DataPoint[] all =
        [
            .. joints,
            corner,
            nose,
            new(head.X, head.Y + 10),
            .. muscles.SelectMany(muscle => muscle.Points),
        ];
        PlotModel model = Framing(all, width, height, out double scale);

        AddStroke(model, trunk, Body, scale * (scene.Hangs ? 84 : 58));
        AddDisc(model, head, Head, scale * HeadRadius);
        AddDisc(model, nose, Head, scale * 6);
        AddStroke(model, joints, Body, scale * 34);
        AddStroke(model, joints, OxyColor.Parse("#8C8C8C"), scale * 7);
        foreach (DataPoint joint in joints[..2])
        {
            AddDisc(model, joint, Palette.Muted, scale * 8);
            AddDisc(model, joint, OxyColors.White, scale * 6);
        }

        AddDisc(model, pose.Hand, Palette.Ink, scale * 10);
        foreach (PolygonAnnotation muscle in muscles.Reverse())
        {
            model.Annotations.Add(muscle);
        }

        AddKey(model, scene);
        return model;
    }

    public static OxyColor ColorOf(MusclePath muscle) => muscle.IsFlexor ? Palette.Flexor : Palette.Extensor;

    private static void AddKey(PlotModel model, ArmScene scene)
    {
        model.Legends[0].LegendPlacement = LegendPlacement.Inside;
        model.Legends[0].LegendPosition = LegendPosition.BottomCenter;
        model.Legends[0].LegendMargin = 2;
        foreach (MusclePath kind in scene.Paths.DistinctBy(path => path.IsFlexor))
        {
            model.Series.Add(Chart.Bars(kind.IsFlexor ? "Flexors" : "Extensors", ColorOf(kind), []));
        }
    }

    private static IEnumerable<PolygonAnnotation> Muscles(ArmScene scene, ArmPose pose, int frame)
    {
        foreach ((MusclePath path, double[] glows) in scene.Paths.Zip(scene.Glows))
        {
            if (path.Points.Length > 0)
            {
                var muscle = new PolygonAnnotation
                {
                    Fill = OxyColor.Interpolate(OxyColors.White, ColorOf(path), double.Lerp(0.07, 1, glows[frame])),
                    Stroke = OxyColor.Interpolate(OxyColors.Black, ColorOf(path), 0.6),
                    StrokeThickness = 0.7,
                    LineJoin = LineJoin.Round,
                    MinimumSegmentLength = 0.5,
                    EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
                };
                muscle.Points.AddRange(pose.Outline(path, glows[frame]));
                yield return muscle;
            }
        }
    }

    /// <summary>An empty plot that holds the points, on equal scales of so many pixels to the unit.</summary>
    private static PlotModel Framing(DataPoint[] points, double width, double height, out double scale)
    {
        const double room = 2 * Margin;
        var xs = new Spread(points.Select(point => point.X));
        var ys = new Spread(points.Select(point => point.Y));
        scale = Math.Min(width / (xs.Most - xs.Least + room), (height - (2 * KeyHeight)) / (ys.Most - ys.Least + room));
        PlotModel model = Chart.New(
            Centred(AxisPosition.Bottom, xs, width / scale),
            Centred(AxisPosition.Left, ys, height / scale)
        );
        model.Padding = new(0);
        model.PlotMargins = new(0);
        return model;
    }

    private static LinearAxis Centred(AxisPosition side, Spread values, double span) =>
        Chart.Hidden(side, (values.Least + values.Most - span) / 2, (values.Least + values.Most + span) / 2);

    /// <summary>With round ends.</summary>
    private static void AddStroke(PlotModel model, DataPoint[] points, OxyColor color, double thickness)
    {
        var line = new PolylineAnnotation
        {
            Color = color,
            StrokeThickness = thickness,
            LineStyle = LineStyle.Solid,
            LineJoin = LineJoin.Round,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        line.Points.AddRange(points);
        model.Annotations.Add(line);
        AddDisc(model, points[0], color, thickness / 2);
        AddDisc(model, points[^1], color, thickness / 2);
    }

    private static void AddDisc(PlotModel model, DataPoint centre, OxyColor color, double radius) =>
        model.Annotations.Add(
            new PointAnnotation
            {
                X = centre.X,
                Y = centre.Y,
                Size = radius,
                Fill = color,
            }
        );
}
