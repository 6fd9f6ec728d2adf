using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Recovery and the angle side by side, with a row for each track or for each method.</summary>
internal static class BenchmarkFigure
{
    private const double FrameHeight = 120;
    private const double RowHeight = 22;
    private const double HeightForEachLane = 8;

    // As a share of a row.
    private const double LaneStep = 0.2;

    public static Figure ByTrack(Benchmark benchmark)
    {
        Track[] tracks = [.. benchmark.Limit.Tracks.Select(each => each.Track)];
        Rating[] rated = benchmark.Rated;
        IEnumerable<Dot> DotsOf(Rating rating) => tracks.Select((track, row) => Dot.Of(row, rating.On(track)!));
        Marks InFocus(Rating rating, int index) =>
            new(rating.Name, index == 0 ? Palette.Estimate : Palette.Nth(index - 1), [.. DotsOf(rating)])
            {
                Shape = index,
                Lane = LaneStep * (index - (rated.Length / 2.0)),
                HasIntervals = true,
            };

        Dot[] stored = [.. benchmark.Ratings.Where(rating => rating.IsStored).SelectMany(DotsOf)];
        Marks[] marks =
        [
            .. rated.Select(InFocus),
            new("Built-in methods", Palette.Reference, stored) { Lane = LaneStep * rated.Length / 2 },
            new("Limit", Palette.Truth, [.. DotsOf(benchmark.Limit)]) { Shape = 3, Lane = LaneStep * rated.Length / 2 },
        ];
        const string caption =
            "The mean on each track, with its 95% interval as far as the axis goes. "
            + "The limit is a fit that is given the true drives.";
        double rowHeight = RowHeight + (HeightForEachLane * rated.Length);
        return Draw("tracks", [.. tracks.Select(track => track.Name)], marks, rowHeight, caption);
    }

    public static Figure ByMethod(Benchmark benchmark)
    {
        Rating[] rows = [benchmark.Limit, .. benchmark.Ratings];
        Dot[] means = [.. rows.Select((rating, row) => new Dot(row, rating.Recovery, rating.AngleDeg))];
        Dot[] worst = [.. rows.Select((rating, row) => Dot.Of(row, rating.Worst))];
        Marks[] marks =
        [
            new("Mean of the tracks", Palette.Estimate, means[1..]) { HasIntervals = true },
            new("The track of least recovery", Palette.Reference, worst) { Shape = 2 },
            new("Limit", Palette.Truth, means[..1]) { Shape = 3, HasIntervals = true },
        ];
        const string caption =
            "Each method's mean, with its 95% interval, and its worst track. A name in brackets is the rule that "
            + "chose the number of synergies. The limit is a fit that is given the true drives.";
        return Draw("methods", [.. rows.Select(rating => rating.Name)], marks, RowHeight, caption);
    }

    private static Figure Draw(string name, string[] rows, Marks[] marks, double rowHeight, string caption)
    {
        PlotModel model = Chart.New(Chart.Names(AxisPosition.Left, null, rows));
        model.Axes[0].MajorGridlineStyle = LineStyle.Solid;
        marks = [.. marks.Where(each => each.Dots.Length > 0)];
        Dot[] all = [.. marks.SelectMany(each => each.Dots)];
        double least = Math.Min(0.9, all.Min(dot => dot.Recovery.Mean));
        double margin = 0.04 * (1 - least);
        double mostDeg = all.Max(dot => dot.AngleDeg.Mean);
        LinearAxis recovery = Chart.Axis(AxisPosition.Bottom, "0 is chance, 1 the truth", least - margin, 1 + margin);
        LinearAxis angle = Chart.Axis(AxisPosition.Bottom, "Degrees from the truth", 0, 1.08 * mostDeg);
        string recoveryKey = Chart.AddPanel(model, 0, 2, recovery, "Recovery", gapShare: 0.08);
        string angleKey = Chart.AddPanel(model, 1, 2, angle, "Weight angle", gapShare: 0.08);
        foreach (Marks each in marks)
        {
            Add(model, each, each.Title, dot => dot.Recovery, recoveryKey);
            Add(model, each, null, dot => dot.AngleDeg, angleKey);
        }

        return Figure.Of(name, model, FrameHeight + (rowHeight * rows.Length), caption);
    }

    private static void Add(PlotModel model, Marks marks, string? title, Func<Dot, MeanEstimate> measure, string key)
    {
        DataPoint At(Dot dot, double x) => new(x, dot.Row + marks.Lane);
        DataPoint[] Ends(Dot dot) => [At(dot, measure(dot).Low), At(dot, measure(dot).High), DataPoint.Undefined];

        if (marks.HasIntervals)
        {
            LineSeries bars = Chart.Line(null, marks.Color, marks.Dots.SelectMany(Ends));
            bars.XAxisKey = key;
            model.Series.Add(bars);
        }

        IEnumerable<DataPoint> points = marks.Dots.Select(dot => At(dot, measure(dot).Mean));
        LineSeries dots = Chart.Marked(title is null ? null : Chart.Label(title), marks.Shape, points, marks.Color);
        dots.LineStyle = LineStyle.None;
        dots.MarkerSize = marks.Color == Palette.Reference ? 2.8 : 4;
        dots.XAxisKey = key;
        model.Series.Add(dots);
    }

    private sealed record Dot(int Row, MeanEstimate Recovery, MeanEstimate AngleDeg)
    {
        public static Dot Of(int row, TrackRating rating) => new(row, rating.Recovery, rating.AngleDeg);
    }

    /// <summary>Dots of one kind, set <see cref="Lane"/> of a row from its middle.</summary>
    private sealed record Marks(string Title, OxyColor Color, Dot[] Dots)
    {
        public int Shape { get; init; }

        public double Lane { get; init; }

        public bool HasIntervals { get; init; }
    }
}
