namespace LimbSim.Reports;

/// <summary>The figures of a twin.</summary>
internal static class TwinExhibits
{
    private const int MostMuscles = 16,
        MostSamples = 600,
        LagSteps = 30;

    public static Exhibit Errors(Twin twin)
    {
        string[] names = [.. twin.Synergies.Select(synergy => synergy.Name)];
        double[] places = Curve.Steps(names.Length);
        Curve Of(string title, WeightErrors errors, int index)
        {
            double[][] anglesDeg = [.. names.Select((_, synergy) => errors.AnglesDegOf(synergy))];
            (double Low, double High)[] intervals = [.. anglesDeg.Select(WeightErrors.Middle95)];
            return new(
                title,
                Vectors.Shifted(places, 0.24 * (index - 0.5)),
                [.. anglesDeg.Select(angles => angles.Average())]
            )
            {
                Kind = CurveKind.Points,
                Index = index,
                Interval = ([.. intervals.Select(each => each.Low)], [.. intervals.Select(each => each.High)]),
            };
        }

        double[] ranks = Curve.Steps(Math.Max(twin.Trials.Ranks.Max(), names.Length) + 1, first: 1);
        return new(
            "errors",
            "Left: each synergy's mean angle, with the range that holds 95%. The twin measures it from a known truth, and the bootstrap from your own weights. Right: the rank chosen in the twin's replicates.",
            new Panel(
                "Error in the weights",
                "Synergy",
                "Angle (degrees)",
                Of("Twin", twin.Trials.Errors, 0),
                Of("Bootstrap", twin.Bootstrap, 1)
            )
            {
                XNames = names,
                YRange = (0, double.NaN),
            },
            new Panel(
                Invariant($"Rank, where the truth is {names.Length}"),
                "Rank chosen (count)",
                "Replicates (%)",
                new Curve(
                    null,
                    ranks,
                    [.. ranks.Select(rank => twin.Trials.Ranks.Average(found => found == rank ? 100.0 : 0))]
                )
                {
                    Kind = CurveKind.Bars,
                }
            )
        );
    }

    public static Exhibit Intervals(Twin twin) =>
        new(
            "intervals",
            "Your weights as factorised, with 95% block-bootstrap intervals. They show how much the weights depend on the cycles or seconds recorded, and not the method's bias.",
            [
                .. twin.Synergies.Select(
                    (synergy, k) =>
                    {
                        (double Weight, double Low, double High)[] weights =
                        [
                            .. twin.Muscles.Select(
                                (_, muscle) => twin.Bootstrap.Interval(k, muscle, asFactorised: true)
                            ),
                        ];
                        var points = new Curve(
                            null,
                            Curve.Steps(weights.Length),
                            [.. weights.Select(each => each.Weight)]
                        )
                        {
                            Kind = CurveKind.Points,
                            Role = CurveRole.Estimate,
                            Interval = ([.. weights.Select(each => each.Low)], [.. weights.Select(each => each.High)]),
                        };
                        return new Panel(synergy.Name, "Muscle", "Weight (unit length)", points)
                        {
                            XNames = [.. twin.Muscles.Select(muscle => muscle.Name)],
                        };
                    }
                ),
            ]
        )
        {
            Columns = twin.Muscles.Length > MostMuscles ? 1 : Math.Min(2, twin.Synergies.Length),
            PanelHeight = twin.Muscles.Max(muscle => muscle.Name.Length) > 8 ? 300 : 230,
        };

    public static Exhibit Envelopes(Twin twin)
    {
        int count = Math.Min(MostSamples, Math.Min(twin.Real.Rows[0].Length, twin.Made.Rows[0].Length));
        return new(
            "envelopes",
            "The start of the real envelopes, and of a twin whose pieces keep their real order. The twin should have the same bursts and as much noise, but not the same noise.",
            [
                .. twin
                    .Muscles.Take(MostMuscles)
                    .Select(
                        (muscle, m) =>
                            new Panel(
                                muscle.Name,
                                "Sample (count)",
                                "Envelope (scaled)",
                                Both(twin, Curve.Steps(count), each => each.Rows[m][..count], CurveKind.Line)
                            )
                    ),
            ]
        )
        {
            Columns = 2,
            PanelHeight = 190,
        };
    }

    public static Exhibit Statistics(Twin twin)
    {
        int reach = Math.Min(4 * BurstSearch.CorrelationLength(twin.Real.Rows[0]), twin.Made.Rows[0].Length / 2);
        double[] lags =
            [.. Enumerable.Range(0, LagSteps + 1).Select(step => (double)(step * reach / LagSteps)).Distinct()],
            shares = [.. Enumerable.Range(0, 25).Select(step => 2.0 + (4 * step))];
        return new(
            "statistics",
            "Where the two part, the twin lacks something that the real data have. A real curve that falls more gradually after the last synergy points to further, smaller ones.",
            new Panel(
                "Principal components",
                "Component (number)",
                "Variance (%)",
                Both(
                    twin,
                    Curve.Steps(twin.Muscles.Length, first: 1),
                    each => Vectors.Scaled(each.VarianceShares(), 100),
                    CurveKind.MarkedLine
                )
            ),
            new Panel(
                "Smoothness",
                "Lag (samples)",
                "Autocorrelation (r)",
                Both(twin, lags, each => [.. lags.Select(lag => each.Autocorrelation((int)lag))], CurveKind.Line)
            ),
            new Panel(
                "Amplitudes",
                "Percentile (%)",
                "Envelope (× its mean)",
                Both(twin, shares, each => [.. shares.Select(share => each.Quantile(share / 100))], CurveKind.Line)
            )
        );
    }

    private static Curve[] Both(Twin twin, double[] x, Func<Likeness, double[]> y, CurveKind kind) =>
        [new("Real", x, y(twin.Real)) { Kind = kind }, new("Twin", x, y(twin.Made)) { Kind = kind, Index = 1 }];
}
