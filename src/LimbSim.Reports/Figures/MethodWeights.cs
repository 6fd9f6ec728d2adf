using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>Each true synergy's weights as bars, with a mark for every method's estimate of them.</summary>
internal static class MethodWeights
{
    public const string Caption =
        "Bars are the true weights at the electrodes and marks the recovered ones, each synergy at unit length.";

    private const int MostPanels = 8;
    private const double HalfBar = 0.42;

    /// <summary>One plot for each row of panels. A method's spurious synergies have panels of their own.</summary>
    public static IEnumerable<(PlotModel Model, double Height)> Plots(MethodEstimate[] methods, SynergySet truth)
    {
        SynergyWeights[] found = [.. methods.Select(method => TorqueMatch.MusclesOf(method.Found, truth).Weights!)];
        IReadOnlyList<string> muscles = found[0].Muscles;
        double[][] known = truth.Weights!.WithMuscles(muscles, "the truth").Columns;
        List<Column> columns = [.. known.Select(TrueColumn)];
        for (int extra = 0; extra < methods.Max(method => method.Score.Spurious.Count); extra++)
        {
            columns.Add(SpuriousColumn(extra));
        }

        double lowest = columns.SelectMany(column => column.All).Append(0).Min();
        int perRow = (int)Math.Ceiling(columns.Count / Math.Ceiling((double)columns.Count / MostPanels));
        double height = 110 + (muscles.Count * Math.Clamp(12 + (4 * methods.Length), 19, 32));
        return columns.Chunk(perRow).Select(row => (Plot(muscles, row, methods, Math.Max(perRow, 3), lowest), height));

        Column TrueColumn(double[] weights, int synergy)
        {
            double[]? Paired(MethodEstimate method) =>
                method.PairOf(synergy) is { } pair ? Facing(weights, found[method.Index][pair.FoundIndex]) : null;
            double[]?[] estimates = [.. methods.Select(Paired)];
            string missed = estimates.All(estimate => estimate is null) ? " missed" : "";
            return new(truth.Names[synergy] + missed, Vectors.Unit(weights), estimates);
        }

        Column SpuriousColumn(int extra)
        {
            double[]? Spurious(MethodEstimate method) =>
                method.Score.Spurious.ElementAtOrDefault(extra) is { } name
                    ? Vectors.Unit(found[method.Index][NameMatch.IndexOf(name, method.Found.Names)])
                    : null;
            return new("spurious", [], [.. methods.Select(Spurious)]);
        }
    }

    /// <summary>At unit length, with its sign turned to suit the truth.</summary>
    public static double[] Facing(double[] truth, ReadOnlySpan<double> estimate) =>
        Vectors.Scaled(Vectors.Unit(estimate), Vectors.Dot(truth, estimate) < 0 ? -1 : 1);

    private static PlotModel Plot(
        IReadOnlyList<string> muscles,
        Column[] columns,
        MethodEstimate[] methods,
        int slots,
        double lowest
    )
    {
        const double markRoom = 0.05;
        PlotModel model = Chart.New(Chart.Names(AxisPosition.Left, "Muscle", muscles));
        foreach ((int index, Column column) in columns.Index())
        {
            string title = lowest < -markRoom ? "Weight (±1)" : "Weight (0–1)";
            LinearAxis axis = Chart.Axis(AxisPosition.Bottom, title, lowest - markRoom, 1 + markRoom);
            axis.MajorStep = lowest < -0.3 ? 1 : 0.5;
            axis.MinorStep = 0.5;
            axis.MajorGridlineStyle = LineStyle.Solid;
            string key = Chart.AddPanel(model, index, slots, axis, Chart.Label(column.Heading));
            model.Series.Add(Chart.Bars(index == 0 ? "True" : null, Palette.PaleTruth, column.True.Select(Bar), key));
            foreach (MethodEstimate method in methods)
            {
                // The marks are staggered down the bar, since good estimates would hide each other.
                double offset = 2 * HalfBar * (((method.Index + 0.5) / methods.Length) - 0.5);
                LineSeries marks = Marks(method, column.Found[method.Index] ?? [], offset);
                marks.Title = index == 0 ? Chart.Label(method.Label) : null;
                marks.XAxisKey = key;
                model.Series.Add(marks);
            }
        }

        return model;
    }

    private static RectangleBarItem Bar(double weight, int muscle) =>
        new(0, muscle - HalfBar, weight, muscle + HalfBar);

    private static LineSeries Marks(MethodEstimate method, double[] weights, double offset)
    {
        IEnumerable<DataPoint> points = weights.Select((weight, muscle) => new DataPoint(weight, muscle + offset));
        LineSeries marks = Chart.Marked(null, method.Index, points, method.Color);
        marks.LineStyle = LineStyle.None;

        // The legend would draw a line through its mark.
        marks.Color = OxyColors.Transparent;
        return marks;
    }

    private sealed record Column(string Heading, double[] True, double[]?[] Found)
    {
        public IEnumerable<double> All => True.Concat(Found.SelectMany(weights => weights ?? []));
    }
}
