namespace LimbSim.Reports;

/// <summary>The figures of a twin.</summary>
internal static class TwinExhibits
{
    private const int MostMuscles = 16;
    private const int MostSamples = 600;
    private const int LongestShortName = 8;

    // Sets the twin's and the bootstrap's markers apart, as a share of the step between synergies.
    private const double MarkerGap = 0.24;

    public static Exhibit Errors(Twin twin)
    {
        Curve[] angles = [Angles("Twin", twin.Trials.Errors, 0), Angles("Bootstrap", twin.Bootstrap, 1)];
        var weights = new Panel("Error in the weights", "Synergy", "Angle (degrees)", angles)
        {
            XNames = NamesOf(twin.Synergies),
            YRange = (0, double.NaN),
        };
        return new(
            "errors",
            "Left: each synergy's mean error, with the range that holds 95%. "
                + "The twin measures it from a known truth. The bootstrap resamples your record, and measures it from "
                + "your own weights. "
                + "Right: the rank, or number of synergies, chosen in the twin's replicates.",
            weights,
            RankHistogram(twin.Trials.Ranks, twin.Synergies.Length)
        );
    }

    public static Exhibit Intervals(Twin twin)
    {
        const string caption =
            "Your weights as factorised, with 95% block-bootstrap intervals. "
            + "They show how much the weights depend on the cycles or seconds recorded, and not the method's bias.";
        string[] muscles = NamesOf(twin.Muscles);
        Panel[] panels = [.. twin.Synergies.Zip(twin.FactorisedWeights, PanelOf)];
        return new("intervals", caption, panels)
        {
            Columns = muscles.Length > MostMuscles ? 1 : Math.Min(2, panels.Length),
            PanelHeight = muscles.Max(muscle => muscle.Length) > LongestShortName ? 300 : 230,
        };

        Panel PanelOf(Reliability synergy, Bracket[] weights)
        {
            Curve points = Points(null, Curve.Steps(weights.Length), weights) with { Role = CurveRole.Estimate };
            return new(synergy.Name, "Muscle", "Weight (unit length)", points) { XNames = muscles };
        }
    }

    public static Exhibit Envelopes(Twin twin)
    {
        const string caption =
            "The start of the real envelopes, and of the twin's. "
            + "The twin should have the same bursts. Its residuals should be as large, but come at other moments.";
        Resemblance both = twin.Resemblance;
        int count = Math.Min(MostSamples, Math.Min(both.Real.Rows[0].Length, both.Twin.Rows[0].Length));
        Panel[] panels = [.. twin.Muscles.Take(MostMuscles).Select(PanelOf)];
        return new("envelopes", caption, panels) { Columns = 2, PanelHeight = 190 };

        Panel PanelOf(Reliability muscle, int index)
        {
            Curve[] curves = Curves(both, Curve.Steps(count), each => each.Rows[index][..count], CurveKind.Line);
            return new(muscle.Name, "Sample (count)", "Envelope (scaled)", curves);
        }
    }

    public static Exhibit Statistics(Twin twin)
    {
        Resemblance both = twin.Resemblance;
        double[] components = Curve.Steps(twin.Muscles.Length, first: 1);
        double[] lags = [.. both.Lags];
        Curve[] variances = Curves(
            both,
            components,
            each => Vectors.Scaled(each.VarianceShares, 100),
            CurveKind.MarkedLine
        );
        Curve[] correlations = Curves(both, lags, each => each.Autocorrelations, CurveKind.Line);
        Curve[] amplitudes = Curves(both, Likeness.Percentiles, each => each.Amplitudes, CurveKind.Line);
        return new(
            "statistics",
            "Where the two part, the twin lacks something that the real data have. "
                + "A real curve that falls more gradually after the last synergy points to further, smaller ones.",
            new Panel("Principal components", "Component (number)", "Variance (%)", variances),
            new Panel("Smoothness", "Lag (samples)", "Autocorrelation (r)", correlations),
            new Panel("Amplitudes", "Percentile (%)", "Envelope (× its mean)", amplitudes)
        );
    }

    private static Curve Angles(string title, WeightErrors errors, int index)
    {
        double[] x = Vectors.Shifted(Curve.Steps(errors.SynergyAnglesDeg.Length), MarkerGap * (index - 0.5));
        return Points(title, x, errors.SynergyAnglesDeg) with { Index = index };
    }

    private static Panel RankHistogram(int[] found, int trueRank)
    {
        double[] ranks = Curve.Steps(Math.Max(found.Max(), trueRank) + 1, first: 1);
        var bars = new Curve(null, ranks, [.. ranks.Select(PercentAt)]) { Kind = CurveKind.Bars };
        return new(Invariant($"Rank, where the truth is {trueRank}"), "Rank chosen (count)", "Replicates (%)", bars);

        double PercentAt(double rank) => found.Average(each => each == rank ? 100.0 : 0);
    }

    private static Curve Points(string? title, double[] x, Bracket[] brackets)
    {
        double[] values = [.. brackets.Select(bracket => bracket.Value)];
        double[] lows = [.. brackets.Select(bracket => bracket.Low)];
        double[] highs = [.. brackets.Select(bracket => bracket.High)];
        return new(title, x, values) { Kind = CurveKind.Points, Interval = (lows, highs) };
    }

    private static Curve[] Curves(Resemblance both, double[] x, Func<Likeness, double[]> y, CurveKind kind) =>
        [new("Real", x, y(both.Real)) { Kind = kind }, new("Twin", x, y(both.Twin)) { Kind = kind, Index = 1 }];

    private static string[] NamesOf(Reliability[] items) => [.. items.Select(item => item.Name)];
}
