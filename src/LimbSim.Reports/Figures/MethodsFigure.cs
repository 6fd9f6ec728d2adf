namespace LimbSim.Reports;

/// <summary>The figure that leads a run's report: the truth under every method's estimate, and their scores.</summary>
internal static class MethodsFigure
{
    private const string Name = "methods";
    private const int MostScores = 3;

    private static readonly (string Title, Func<SynergyPair, double?> Of, double Most)[] Scores =
    [
        ("Pattern cosine (1 is best)", pair => pair.PatternCosine, 1.04),
        ("Angle to the true weights (°)", pair => pair.WeightAngleDeg, double.NaN),
        ("Drive r² (1 is best)", pair => pair.DriveR2, 1.04),
        ("Gate r² (1 is best)", pair => pair.GateR2, 1.04),
    ];

    public static Figure Draw(MethodEstimate[] methods, SynergySet truth)
    {
        const string ofScores = " Below, each mark scores one synergy, and the bar is their mean.";
        IEnumerable<Panel?> panels = Scores.Select(score => PanelOf(methods, score));
        var scores = new Exhibit("", "", [.. panels.OfType<Panel>().Take(MostScores)])
        {
            PanelHeight = 70 + (24 * methods.Length),
        };
        (Drawing drawing, string caption) = TruthUnder(methods, truth);
        return Figure.Of(Name, drawing.Over(ExhibitFigure.Lay(scores)).Parts, caption + ofScores);
    }

    /// <summary>For a control, which has no synergies to set the methods against.</summary>
    public static Figure DrawFits(IReadOnlyList<AnalysisResult> results)
    {
        const string caption =
            "The share of the muscles' variance that a few components explain, though no two muscles share a drive.";
        Panel panel = new("", "Components (count)", "R² about each muscle's mean (0–1)", [.. results.Select(CurveOf)])
        {
            YRange = (0, 1.03),
        };
        return ExhibitFigure.Draw(new(Name, caption, panel));

        static Curve CurveOf(AnalysisResult result, int index)
        {
            IReadOnlyList<FitQuality> fits = result.Extras.FitsByRank;
            double[] ranks = [.. fits.Select(fit => (double)fit.Rank)];
            return new(MethodNames.Label(result.Method.Name), ranks, [.. fits.Select(fit => fit.R2)])
            {
                Role = CurveRole.Method,
                Index = index,
            };
        }
    }

    private static (Drawing Drawing, string Caption) TruthUnder(MethodEstimate[] methods, SynergySet truth)
    {
        if (truth.Patterns is not null)
        {
            Exhibit patterns = MethodPatterns.Of(methods, truth);
            return (ExhibitFigure.Lay(patterns), patterns.Caption);
        }

        return truth.Weights is null
            ? (Drawing.Stacked(MethodDrives.Plot(methods, truth)), MethodDrives.CaptionOf(truth))
            : (Drawing.Stacked(MethodWeights.Plots(methods, truth)), MethodWeights.Caption);
    }

    /// <summary>Null if no method has the score.</summary>
    private static Panel? PanelOf(
        MethodEstimate[] methods,
        (string Title, Func<SynergyPair, double?> Of, double Most) score
    )
    {
        double[][] values = [.. methods.Select(ValuesOf)];
        if (values.All(each => each.Length == 0))
        {
            return null;
        }

        double[] means = [.. values.Select(each => each.DefaultIfEmpty(double.NaN).Average())];
        Curve bars = new(null, means, Curve.Steps(means.Length))
        {
            Kind = CurveKind.SidewaysBars,
            Role = CurveRole.Backdrop,
        };
        return new("", score.Title, "", [bars, .. methods.Zip(values, MarksOf)])
        {
            YNames = [.. methods.Select(method => method.Label)],
            XRange = (0, score.Most),
        };

        double[] ValuesOf(MethodEstimate method) => [.. method.Score.Pairs.Select(score.Of).OfType<double>()];

        static Curve MarksOf(MethodEstimate method, double[] x) =>
            method.CurveOf(x, [.. Enumerable.Repeat<double>(method.Index, x.Length)], CurveKind.Points) with
            {
                Title = null,
            };
    }
}
