namespace LimbSim.Papers;

/// <summary>
/// The paper's Fig. 10 redrawn, and how its result depends on the targets, the noise and the posture.
/// </summary>
internal static class ControllerFigures
{
    private const string R2Title = "r² against the pulse trains";
    private const double LowPanelHeight = 230;
    private const int TraceSamples = 1500;
    private const double TraceRateHz = 100;

    public static IEnumerable<Exhibit> Of(ControllerConditions conditions, ControllerResults results)
    {
        ControllerSurvey survey = results.Survey;
        yield return Traces(results.Example);
        yield return ForceFields.Of("force-fields", results.Example.Dataset);
        yield return new(
            "separation",
            "Recovery against the angle between the targets: mean and range over seeds.",
            Separation("10% noise", conditions.SeparationsDeg, survey.BySeparation),
            Separation("1% noise", conditions.SeparationsDeg, survey.QuietBySeparation)
        );

        string[] noisesPercent = Labels(conditions.Noises.Select(share => 100 * share));
        var noiseAxes = new Panel("", "Sensor noise (%)", "Signal-dependent noise (%)")
        {
            XNames = noisesPercent,
            YNames = [.. noisesPercent.Reverse()],
        };
        yield return Maps("noise", "Targets a quadrant apart, under each kind of noise.", noiseAxes, survey.ByNoise);

        var postureAxes = new Panel("", "Shoulder at rest (°)", "Elbow at rest (°)")
        {
            XNames = Labels(conditions.ShouldersDeg),
            YNames = Labels(conditions.ElbowsDeg),
        };
        yield return Maps(
            "postures",
            "Targets a quadrant apart, with 1% noise, about rest postures across the workspace.",
            postureAxes,
            survey.QuietByPosture
        );
    }

    private static Exhibit Traces(Experiment example)
    {
        ScoredEstimate estimate = example.Estimates[0];
        Recording gates = example.Dataset.Truth.Gates!;
        Recording components = estimate.Analysis.Synergies.Drives!;
        Panel[] panels = [.. estimate.Score.Pairs.Select(pair => Trace(pair, gates, components))];
        return new(
            "traces",
            "Fig. 10B redrawn: each pulse train, and the independent component most like it, scaled by least squares.",
            panels
        )
        {
            Columns = 1,
            PanelHeight = LowPanelHeight,
        };
    }

    private static Panel Trace(SynergyPair pair, Recording gates, Recording components)
    {
        var clock = Clock.Even(TraceSamples, TraceRateHz);
        double[] gate = Interpolation.OnClock(gates, clock).Rows[pair.TrueIndex];
        double[] component = Interpolation.OnClock(components, clock).Rows[pair.FoundIndex];
        (double slope, double intercept) = Stats.FitLine(components[pair.FoundIndex], gates[pair.TrueIndex]);
        double[] scaled = Vectors.Shifted(Vectors.Scaled(component, slope), intercept);

        var truth = new Curve("Pulse train", clock.ToArray(), gate) { Kind = CurveKind.Line, Role = CurveRole.Truth };
        var estimate = new Curve("Component", clock.ToArray(), scaled)
        {
            Kind = CurveKind.Line,
            Role = CurveRole.Estimate,
        };
        string title = Invariant(
            $"Controller {pair.TrueIndex + 1}: r² {pair.GateR2:F2}, ceiling {pair.GateCeilingR2:F2}"
        );
        return new(title, "Time (s)", "Gate (median pulse = 1)", truth, estimate);
    }

    private static Panel Separation(string title, double[] separationsDeg, ControllerScores[] cells)
    {
        Curve ceiling = Curve.Of("Linear ceiling", separationsDeg, cells.Select(cell => cell.CeilingR2), index: 1) with
        {
            Role = CurveRole.Reference,
        };
        Curve infomax = Curve.Of("Infomax", separationsDeg, cells.Select(cell => cell.GateR2)) with
        {
            Role = CurveRole.Estimate,
        };
        return new(title, "Angle between the targets (°)", R2Title, ceiling, infomax)
        {
            YRange = (0, 1),
            XRange = (0, 190),
        };
    }

    /// <summary>Infomax's r² beside the ceiling, each on the same <paramref name="axes"/>.</summary>
    private static Exhibit Maps(string name, string caption, Panel axes, ControllerScores[] cells)
    {
        Panel Map(string title, Func<ControllerScores, double> measure)
        {
            double[][] rows = [.. cells.Select(measure).Chunk(axes.XNames!.Count)];
            return axes with { Title = title, Heat = new(R2Title, rows, Least: 0.5, Most: 1, "F2") };
        }

        Panel infomax = Map("Infomax", cell => cell.GateR2.Mean);
        Panel ceiling = Map("Linear ceiling", cell => cell.CeilingR2.Mean);
        return new(name, caption, infomax, ceiling) { PanelHeight = LowPanelHeight };
    }

    private static string[] Labels(IEnumerable<double> values) => [.. values.Select(value => Invariant($"{value:G4}"))];
}
