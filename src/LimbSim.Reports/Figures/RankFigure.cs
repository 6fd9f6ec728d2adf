using OxyPlot;
using OxyPlot.Axes;

namespace LimbSim.Reports;

/// <summary>The fit against the number of synergies, under each of its three definitions.</summary>
internal static class RankFigure
{
    private static readonly (string Title, Func<FitQuality, double> Of)[] Measures =
    [
        ("R² about each muscle's mean", fit => fit.R2),
        ("R² about the grand mean", fit => fit.R2GrandMean),
        ("VAF, uncentred", fit => fit.Vaf),
    ];

    public static Figure Draw(
        IReadOnlyList<(string Method, IReadOnlyList<FitQuality> Fits, int Rank)> curves,
        int? trueRank
    ) => DrawWithPlaces(curves, trueRank).Figure;

    /// <summary>Also gives how far across the figure each rank of the first curve lies, so that it can be clicked.</summary>
    public static (Figure Figure, double[] RankXs) DrawWithPlaces(
        IReadOnlyList<(string Method, IReadOnlyList<FitQuality> Fits, int Rank)> curves,
        int? trueRank
    )
    {
        double leastR2 = curves.SelectMany(curve => curve.Fits).Min(fit => fit.R2);
        PlotModel model = Chart.New(Chart.Axis(AxisPosition.Left, "Share explained (0–1)", Math.Min(0, leastR2), 1.03));
        foreach ((int panel, (string method, IReadOnlyList<FitQuality> fits, int rank)) in curves.Index())
        {
            LinearAxis axis = Chart.Axis(
                AxisPosition.Bottom,
                "Synergies (count)",
                0.5,
                Math.Max(fits.Count, trueRank ?? 0) + 0.5
            );
            axis.MinorStep = axis.MajorStep = Math.Ceiling(fits.Count * curves.Count / 30.0);
            string key = Chart.AddPanel(model, panel, curves.Count, axis, method, gapShare: 0.06);
            foreach ((int index, (string title, Func<FitQuality, double> measure)) in Measures.Index())
            {
                var line = Chart.Marked(
                    panel == 0 ? title : null,
                    index,
                    fits.Select(fit => new DataPoint(fit.Rank, measure(fit)))
                );
                line.XAxisKey = key;
                model.Series.Add(line);
            }

            // The two lines stand a little apart, so that both show when they agree.
            double apart = trueRank == rank ? 0.04 : 0;
            model.Annotations.Add(Chart.Upright(rank + apart, Palette.Estimate, key));
            if (trueRank is not null)
            {
                model.Annotations.Add(Chart.Upright(trueRank.Value - apart, Palette.Truth, key));
            }
        }

        var figure = Figure.Of(
            "rank",
            model,
            340,
            "The fit at each rank. The orange line marks the rank used"
                + (trueRank is null ? "." : ", and the blue line the true one.")
        );

        // An axis knows its place only once it has been drawn.
        Axis first = model.Series.OfType<OxyPlot.Series.XYAxisSeries>().First().XAxis;
        return (figure, [.. curves[0].Fits.Select(fit => first.Transform(fit.Rank))]);
    }
}
