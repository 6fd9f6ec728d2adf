using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Some samples of a series, with their times.</summary>
internal sealed record Trace(double[] Times, double[] Values)
{
    public Trace Map(Func<double, double> change) => this with { Values = Array.ConvertAll(Values, change.Invoke) };
}

/// <summary>Traces stacked one above another over a stretch of time.</summary>
internal sealed class Lanes
{
    private const double Fill = 0.88;

    private readonly double from;
    private readonly double to;
    private readonly HashSet<string> titles = [];

    public Lanes(IReadOnlyList<string> names, string laneTitle, string timeTitle, double from, double to)
    {
        this.from = from;
        this.to = to > from ? to : from + 1;
        Model = Chart.New(
            Chart.Axis(AxisPosition.Bottom, timeTitle, this.from, this.to),
            Chart.Names(AxisPosition.Left, laneTitle, names)
        );
        Height = Math.Max(300, 100 + (names.Count * (names.Count > 8 ? 44 : 62)));
    }

    public PlotModel Model { get; }

    public double Height { get; }

    /// <summary>The narrow columns into which the time is cut: about one for each pixel.</summary>
    public int Buckets { get; init; } = 900;

    /// <summary>Lanes over the first seconds of a clock, or all of it if it only counts samples.</summary>
    public static Lanes Over(Clock clock, double seconds, IReadOnlyList<string> names, string laneTitle) =>
        clock.IsInSeconds
            ? new(names, laneTitle, "Time (s)", clock.StartS, Math.Min(clock.EndS, clock.StartS + seconds))
            : new(names, laneTitle, "Sample (count)", 0, Math.Min(clock.EndS, 2000));

    /// <summary>The part of a channel that is on show.</summary>
    public Trace Cut(Recording recording, int channel)
    {
        Clock clock = recording.Clock;
        int first = Math.Min(clock.FirstAtOrAfter(from), clock.Count - 1);
        int end = Math.Clamp(clock.FirstAtOrAfter(to) + 1, first + 1, clock.Count);
        double[] times = [.. Enumerable.Range(first, end - first).Select(i => clock[i])];
        return new(times, recording.Rows[channel][first..end]);
    }

    /// <summary>The range that some traces and zero need.</summary>
    public static (double Low, double High) RangeOf(params Trace?[] traces)
    {
        double low = 0;
        double high = 0;
        foreach (Trace trace in traces.OfType<Trace>())
        {
            low = Math.Min(low, trace.Values.Min());
            high = Math.Max(high, trace.Values.Max());
        }

        return (low, high > low ? high : 1);
    }

    public void Line(
        int lane,
        Trace trace,
        (double Low, double High) range,
        string title,
        OxyColor color,
        double thickness = 1.4
    ) => Model.Series.Add(Chart.Line(Once(title), color, Points(lane, trace, range), thickness));

    public void Area(int lane, Trace trace, (double Low, double High) range, string title, OxyColor color)
    {
        var area = new AreaSeries
        {
            Title = Once(title),
            Fill = color,
            Color = color,
            StrokeThickness = 0.5,
            Color2 = color,
            ConstantY2 = Level(lane, 0, range),
            MinimumSegmentLength = 1,
        };
        area.Points.AddRange(Points(lane, trace, range));
        Model.Series.Add(area);
    }

    private static double Level(int lane, double value, (double Low, double High) range) =>
        lane + (Fill * (0.5 - ((value - range.Low) / (range.High - range.Low))));

    /// <summary>
    /// Keeps the extremes of each narrow column, which is all that can be seen, and lifts the pen over gaps.
    /// </summary>
    private List<DataPoint> Points(int lane, Trace trace, (double Low, double High) range)
    {
        (double[] times, double[] values) = trace;
        double gap = times.Length > 1 ? 5 * Clock.At(times).TypicalStepS() : 0;
        var points = new List<DataPoint>();
        int next = 0;
        while (next < times.Length)
        {
            int first = next;
            int least = first;
            int most = first;
            for (int bucket = BucketAt(times[first]); next < times.Length && BucketAt(times[next]) == bucket; next++)
            {
                least = values[next] < values[least] ? next : least;
                most = values[next] > values[most] ? next : most;
            }

            if (first > 0 && times[first] - times[first - 1] > gap)
            {
                points.Add(DataPoint.Undefined);
            }

            points.Add(PointAt(Math.Min(least, most)));
            if (least != most)
            {
                points.Add(PointAt(Math.Max(least, most)));
            }
        }

        return points;

        DataPoint PointAt(int i) => new(times[i], Level(lane, values[i], range));
    }

    private int BucketAt(double time) => (int)((time - from) / (to - from) * Buckets);

    private string? Once(string title) => titles.Add(title) ? title : null;
}
