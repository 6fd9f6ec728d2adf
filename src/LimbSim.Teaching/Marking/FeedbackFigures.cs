namespace LimbSim.Teaching;

/// <summary>A student's estimates drawn beside the truth.</summary>
internal static class FeedbackFigures
{
    private const int MostPanels = 6;
    private const int SamplesShown = 600;
    private const double AxesHeight = 90;
    private const double HeightPerMuscle = 17;

    public static Exhibit Weights(
        string file,
        SynergyWeights found,
        SynergyWeights truth,
        IEnumerable<SynergyPair> pairs
    )
    {
        Panel[] panels = [.. pairs.Take(MostPanels).Select(pair => WeightsPanel(pair, found, truth))];
        return new(file, $"{file}.csv beside the true weights, at unit length.", panels)
        {
            Columns = 3,
            PanelHeight = AxesHeight + (HeightPerMuscle * truth.Muscles.Count),
        };
    }

    /// <summary>Both recordings are on the same clock.</summary>
    public static Exhibit Traces(
        string file,
        Recording found,
        Recording truth,
        IEnumerable<(int Found, int True)> pairs
    )
    {
        double[] timesS = [.. truth.Clock.ToArray().Take(SamplesShown)];

        Panel PanelOf((int Found, int True) pair) =>
            TracePanel(found.Channels[pair.Found], timesS, found.Rows[pair.Found], truth.Rows[pair.True]);

        Panel[] panels = [.. pairs.Take(MostPanels).Select(PanelOf)];
        return new(file, $"The start of {file}.csv, scaled to the truth.", panels) { Columns = 2, PanelHeight = 200 };
    }

    private static Panel WeightsPanel(SynergyPair pair, SynergyWeights found, SynergyWeights truth)
    {
        double[] known = Vectors.Unit(truth[pair.TrueIndex]);
        double[] own = Vectors.Unit(found[pair.FoundIndex]);
        double sign = Math.CopySign(1, Vectors.Dot(own, known));
        Curve trueBars = Bars("True", known, CurveRole.Truth);
        Curve ownBars = Bars("Submitted", Vectors.Scaled(own, sign), CurveRole.Estimate);
        string title = Invariant($"Synergy {pair.FoundIndex + 1}: {pair.WeightAngleDeg:F1}°");
        return new(title, "Weight (±1)", "Muscle", trueBars, ownBars) { YNames = truth.Muscles };
    }

    private static Curve Bars(string title, double[] weights, CurveRole role) =>
        new(title, weights, Curve.Steps(weights.Length)) { Kind = CurveKind.SidewaysBars, Role = role };

    private static Panel TracePanel(string title, double[] timesS, double[] own, double[] known)
    {
        (double slope, double intercept) = Stats.FitLine(own, known);
        double[] scaled = Vectors.Shifted(Vectors.Scaled(own.AsSpan(0, timesS.Length), slope), intercept);
        var trueLine = new Curve("True", timesS, known[..timesS.Length])
        {
            Kind = CurveKind.Line,
            Role = CurveRole.Truth,
        };
        var ownLine = new Curve("Submitted", timesS, scaled) { Kind = CurveKind.Line, Role = CurveRole.Estimate };
        return new(title, "Time (s)", "Size (as the truth)", trueLine, ownLine);
    }
}
