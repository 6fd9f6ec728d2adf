namespace LimbSim.Papers;

/// <summary>The recipe's own figures, dealt to the sections that they illustrate.</summary>
internal sealed record LoadingFigures(Exhibit[] Modules, Exhibit[] Contrasts, Exhibit Dispersion);

/// <summary>The figures for Bengoetxea et al. (2015).</summary>
internal static class BengoetxeaFigures
{
    public static LoadingFigures Loadings(MovementAnalysis analysis)
    {
        // The loadings, their time courses and the muscles that they rebuild lead,
        // a figure for each contrast follows, and the dispersion is last.
        Exhibit[] all = MovementExhibits.Of(analysis);
        return new(all[..3], all[3..^1], all[^1]);
    }

    public static Exhibit Eights(DrawingReadings drawn)
    {
        // One starting direction stands for all four.
        IEnumerable<HandPath> shown = drawn
            .Eights[0]
            .Where(path => path.Trial.Task.EndsWith("UR", StringComparison.Ordinal))
            .DistinctBy(path => (path.Trial.Task, path.Trial.Condition));
        return new(
            "eights",
            "The first subject's first eight in each orientation and posture. The shoulder is at the origin.",
            [.. shown.Select(Eight)]
        );
    }

    public static Exhibit FalseAlarms(FalseAlarmTests[] subjects)
    {
        double[] ps = Stats.Sorted([.. subjects.SelectMany(subject => subject.ManovaPs)]);
        double[] shares = Vectors.Scaled(Curve.Steps(ps.Length, first: 1), 1.0 / ps.Length);
        var measured = new Curve("Measured", ps, shares) { Kind = CurveKind.Line, Role = CurveRole.Estimate };
        return new(
            "false-alarms",
            "The share of MANOVAs below each p value, where no difference is planted.",
            new Panel("", "p", "Share of tests", Curve.Guide("Nominal", 0, 0, 1, 1), measured)
        );
    }

    private static Panel Eight(HandPath path)
    {
        Curve planned = Line("Planned", path.Planned, CurveRole.Truth);
        Curve drawn = Line("Drawn", path.Drawn, CurveRole.Estimate);
        return new($"{path.Trial.Task}, {path.Trial.Condition}", "x (m)", "y (m)", planned, drawn)
        {
            HasEqualScales = true,
        };
    }

    private static Curve Line(string title, (double XM, double YM)[] places, CurveRole role) =>
        new(title, [.. places.Select(place => place.XM)], [.. places.Select(place => place.YM)])
        {
            Kind = CurveKind.Line,
            Role = role,
        };
}
