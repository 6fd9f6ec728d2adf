using System.Numerics;

namespace LimbSim.Simulation;

/// <summary>
/// Where the hand should be at each moment, and how hard the muscles co-contract. A place in the plane is a complex
/// number, x + iy.
/// </summary>
internal sealed class DrawingPlan
{
    private const int Postures = 2;
    private const int EightKinds = 8;
    private const int ReachDirections = 8;
    private const int ChecksPerStroke = 32;

    private static readonly (string Name, int X, int Y)[] Directions =
    [
        ("UR", 1, 1),
        ("UL", -1, 1),
        ("DR", 1, -1),
        ("DL", -1, -1),
    ];

    private readonly FigureEightSettings task;
    private readonly Arm arm;
    private readonly RandomStream sizes;
    private readonly RandomStream efforts;
    private readonly List<Stroke> strokes = [];
    private readonly List<double> startsS = [];

    public DrawingPlan(SimulationSettings settings, FigureEightSettings task)
    {
        this.task = task;
        arm = new(settings.Limb);
        sizes = new(settings.Seed, "eight-sizes");
        efforts = new(settings.Seed, "co-contraction");
        Complex first = HandAt(settings.Limb.RestDeg);
        Complex second = HandAt(task.SecondPostureDeg);
        AddBlock(first, "first-posture");
        Add(task.ShiftS, Line(first, second));
        AddBlock(second, "second-posture");
    }

    /// <summary>The hand's place after a share of the way, and its derivative by that share.</summary>
    private delegate (Complex PlaceM, Complex SlopeM) Route(double done);

    public List<Trial> Trials { get; } = [];

    public static double DurationS(FigureEightSettings task)
    {
        double marginsS = 2 * task.MarginS;
        double eightsS = EightKinds * task.Repetitions * (task.EightS + marginsS);
        double reachesAndReturnsS = 2 * ReachDirections * (task.ReachS + marginsS);
        return task.ShiftS + marginsS + (Postures * (eightsS + reachesAndReturnsS));
    }

    public ArmState StateAt(double timeS)
    {
        (Stroke stroke, double intoS) = StrokeAt(timeS);
        (double done, double rate) = MinimumJerk.At(intoS / stroke.MoveS);
        (Complex placeM, Complex slopeM) = stroke.Route(done);
        Complex velocity = slopeM * (rate / stroke.MoveS);
        return arm.Reaching(placeM.Real, placeM.Imaginary, velocity.Real, velocity.Imaginary);
    }

    public double CoContractionAt(double timeS)
    {
        (Stroke stroke, double intoS) = StrokeAt(timeS);
        double risen = MinimumJerk.At((intoS / task.RampS) + 0.5).Done;
        double fallen = MinimumJerk.At(((intoS - stroke.MoveS) / task.RampS) + 0.5).Done;
        return task.RestingCoContraction + (stroke.CoContraction * (risen - fallen));
    }

    public void CheckRange()
    {
        foreach (Complex placeM in strokes.SelectMany(PlacesAlong))
        {
            if (!arm.CanTake(arm.Reaching(placeM.Real, placeM.Imaginary).AngleRad))
            {
                throw InputException.At(
                    "figure_eight",
                    $"the hand cannot reach ({placeM.Real:F2}, {placeM.Imaginary:F2}) m within the joints' range. "
                        + $"Lower length_m, width_m or reach_m, or move second_posture_deg or limb.rest_deg."
                );
            }
        }
    }

    private static IEnumerable<Complex> PlacesAlong(Stroke stroke) =>
        Enumerable.Range(0, ChecksPerStroke + 1).Select(step => stroke.Route((double)step / ChecksPerStroke).PlaceM);

    private static Route Line(Complex fromM, Complex toM) => done => (fromM + ((toM - fromM) * done), toM - fromM);

    /// <summary>A Lissajous figure: one cycle along the long axis, and two across it.</summary>
    private static Route Eight(Complex centerM, Complex alongM, Complex acrossM)
    {
        return At;

        (Complex PlaceM, Complex SlopeM) At(double done)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * done);
            double twiceSin = 2 * sin * cos;
            double twiceCos = (cos * cos) - (sin * sin);
            Complex placeM = centerM + (alongM * sin) + (acrossM * twiceSin);
            Complex slopeM = ((alongM * cos) + (acrossM * (2 * twiceCos))) * Math.Tau;
            return (placeM, slopeM);
        }
    }

    private Complex HandAt(JointPair postureDeg)
    {
        (double xM, double yM) = arm.Hand(postureDeg.InRadians);
        return new(xM, yM);
    }

    private (Stroke Stroke, double IntoS) StrokeAt(double timeS)
    {
        int found = startsS.BinarySearch(timeS);
        int index = found >= 0 ? found : Math.Max(0, ~found - 1);
        return (strokes[index], timeS - startsS[index] - task.MarginS);
    }

    private void AddBlock(Complex centerM, string posture)
    {
        for (int eight = 0; eight < EightKinds * task.Repetitions; eight++)
        {
            (string name, int x, int y) = Directions[eight % Directions.Length];
            bool isVertical = eight % EightKinds < Directions.Length;
            double alongM = task.LengthM / 2 * sizes.Uniform(1 - task.SizeJitter, 1 + task.SizeJitter);
            double acrossM = task.WidthM / 2 * sizes.Uniform(1 - task.SizeJitter, 1 + task.SizeJitter);
            Route route = isVertical
                ? Eight(centerM, new(0, y * alongM), x * acrossM)
                : Eight(centerM, x * alongM, new(0, y * acrossM));
            Add(task.EightS, route, $"eight-{(isVertical ? "vertical" : "horizontal")}-{name}", posture);
        }

        for (int reach = 0; reach < ReachDirections; reach++)
        {
            Complex targetM = centerM + Complex.FromPolarCoordinates(task.ReachM, Math.Tau * reach / ReachDirections);
            Add(task.ReachS, Line(centerM, targetM), Invariant($"reach-{360 * reach / ReachDirections}"), posture);
            Add(task.ReachS, Line(targetM, centerM));
        }
    }

    /// <summary>A movement with no label is no trial.</summary>
    private void Add(double moveS, Route route, string? label = null, string posture = "")
    {
        double startS = strokes.Count == 0 ? 0 : EndS(startsS[^1], strokes[^1].MoveS);
        startsS.Add(startS);
        strokes.Add(new(moveS, route, task.CoContraction * Math.Exp(task.CoContractionSpread * efforts.Normal())));
        if (label is not null)
        {
            Trials.Add(new(startS, EndS(startS, moveS), label, posture));
        }
    }

    // Rounded as events.csv is, so that the file cuts at the same samples.
    private double EndS(double startS, double moveS) => Math.Round(startS + moveS + (2 * task.MarginS), 9);

    private sealed record Stroke(double MoveS, Route Route, double CoContraction);
}
