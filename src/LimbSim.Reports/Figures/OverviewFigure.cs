using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LimbSim.Reports;

/// <summary>A run at a glance: the arm, its recording, and the first method's estimate beside the truth.</summary>
internal static class OverviewFigure
{
    private const double SecondsShown = 4;
    private const int MostChannels = 16;
    private const int MostSynergies = 6;
    private const double ArmWidth = 250;
    private const double ResultWidth = 330;
    private const double HeadingHeight = 48;

    // The recording and the weights have the same margins, so that each muscle's row runs through both.
    private const double TopMargin = 24;
    private const double BottomMargin = 48;

    public static Figure Draw(Dataset dataset, ArmScene scene, MethodEstimate method)
    {
        SynergySet truth = dataset.Truth;
        SynergyWeights? found = truth.Weights is null ? null : TorqueMatch.MusclesOf(method.Found, truth).Weights;
        string[] channels = [.. (found?.Muscles ?? dataset.Recording.Channels).Take(MostChannels)];
        double height = Math.Max(310, TopMargin + BottomMargin + (20 * channels.Length));
        int frame = scene.StillFrame();
        var parts = new List<(PlotModel Model, OxyRect Place)>();
        double left = 0;
        if (scene.HasArm)
        {
            string note =
                scene.Paths.Length > truth.Rank ? "Known synergies excite its muscles" : "Its drives are known";
            Add("Simulate an arm", note, ArmPlot.Of(scene, frame, ArmWidth, height), ArmWidth, height);
        }

        string recorded = found is null ? "Record the torques" : "Record the EMG";
        PlotModel signals = Signals(dataset, scene, channels, frame);
        Add(recorded, "This is all that the analysis sees", signals, Figure.FullWidth - ResultWidth - left, height);
        PlotModel result = found is null ? Drives(truth, method) : Weights(truth, found, channels, method);
        Add(found is null ? "Recover the drives" : "Recover the synergies", null, result, ResultWidth, height);
        const string caption = "A simulation, its recording, and the true synergies beside the recovered ones.";
        return Figure.Of("overview", parts, caption);

        void Add(string heading, string? note, PlotModel plot, double width, double plotHeight)
        {
            string numbered = Invariant($"{(parts.Count / 2) + 1}. {heading}");
            parts.Add((Heading(numbered, note, method), new(left, 0, width, HeadingHeight + 10)));
            parts.Add((plot, new(left, HeadingHeight, width, plotHeight)));
            left += width;
        }
    }

    /// <summary>Over a note, or else over the legend.</summary>
    private static PlotModel Heading(string title, string? note, MethodEstimate method)
    {
        PlotModel model = Chart.New(Chart.Hidden(AxisPosition.Bottom), Chart.Hidden(AxisPosition.Left));
        model.Title = title;
        model.TitleFontSize = 16;
        model.Subtitle = note;
        model.SubtitleFontSize = 13;
        model.TitlePadding = 0;
        model.Padding = new(0, 8, 0, 0);
        model.PlotMargins = new(0);
        if (note is null)
        {
            model.Legends[0].LegendPlacement = OxyPlot.Legends.LegendPlacement.Inside;
            model.Legends[0].LegendPosition = OxyPlot.Legends.LegendPosition.TopCenter;
            model.Legends[0].LegendMargin = 0;
            model.Legends[0].LegendPadding = 0;
            model.Series.Add(Chart.Bars("True", Palette.Truth, []));
            model.Series.Add(Chart.Bars($"Recovered ({Chart.Label(method.Label, longest: 18)})", Palette.Estimate, []));
        }

        return model;
    }

    private static PlotModel Signals(Dataset dataset, ArmScene scene, string[] channels, int frame)
    {
        Recording recording = dataset.Recording;
        double nowS = recording.Clock.StartS + (frame / ArmScene.FramesPerS);
        double fromS = Math.Max(recording.Clock.StartS, nowS - (SecondsShown / 2));
        string[] names = [.. channels.Select(name => name.Replace('_', ' '))];
        var lanes = new Lanes(names, "", "Time (s)", fromS, fromS + SecondsShown) { Buckets = 240 };
        foreach ((int lane, string name) in channels.Index())
        {
            int channel = NameMatch.IndexOf(name, recording.Channels);
            Trace trace = lanes.Cut(recording, channel);
            ReadOnlySpan<double> start = recording[channel];
            double reach = ArmScene.ReachOf(start[..recording.Clock.FirstAtOrAfter(fromS + MuscleActivity.MostS)]);
            OxyColor color = dataset.Activity is { } activity
                ? ArmPlot.ColorOf(scene.Paths[activity.Recorded[channel]])
                : Palette.Ink;
            lanes.Line(lane, trace, (-0.8 * reach, 0.8 * reach), "", color, thickness: 0.7);
        }

        if (scene.HasArm)
        {
            lanes.Model.Annotations.Add(Chart.Upright(nowS, Palette.Muted));
        }

        return Aligned(lanes.Model);
    }

    private static PlotModel Drives(SynergySet truth, MethodEstimate method)
    {
        var lanes = Lanes.Over(method.Found.Drives!.Clock, 2 * SecondsShown, truth.Names, "Drive");
        MethodDrives.AddTo(lanes, [method], truth);
        return Aligned(lanes.Model);
    }

    private static PlotModel Weights(SynergySet truth, SynergyWeights found, string[] muscles, MethodEstimate method)
    {
        double[][] known = truth.Weights!.WithMuscles(found.Muscles, "the truth").Columns;
        SynergyPair?[] pairs = [.. Enumerable.Range(0, Math.Min(truth.Rank, MostSynergies)).Select(method.PairOf)];
        double[][] estimates = [.. pairs.Select(EstimateOf)];
        double lowest = estimates.SelectMany(estimate => estimate).Append(0).Min();
        string range = lowest < -0.05 ? "±1" : "0–1";
        LinearAxis rows = Chart.Names(AxisPosition.Left, null, muscles);
        rows.IsAxisVisible = false;
        LinearAxis title = Chart.Axis(AxisPosition.Bottom, $"Weights ({range}), over their angle to the truth", 0, 1);
        title.AxislineStyle = LineStyle.None;
        title.TicklineColor = OxyColors.Transparent;
        title.MajorStep = 0.5 / pairs.Length;
        title.MinorStep = title.MajorStep;
        title.LabelFormatter = AngleAt;
        PlotModel model = Chart.New(rows, title);
        foreach ((int index, double[] estimate) in estimates.Index())
        {
            LinearAxis axis = Chart.Axis(AxisPosition.Bottom, null, lowest, 1);
            axis.LabelFormatter = _ => "";
            axis.MajorStep = axis.MinorStep = 1;
            string key = Chart.AddPanel(model, index, pairs.Length, axis, truth.Names[index]);
            model.Series.Add(Chart.Bars(null, Palette.Truth, Bars(Vectors.Unit(known[index]), -0.36), key));
            model.Series.Add(Chart.Bars(null, Palette.Estimate, Bars(estimate, 0.36), key));
        }

        return Aligned(model);

        double[] EstimateOf(SynergyPair? pair) =>
            pair is null ? [] : MethodWeights.Facing(known[pair.TrueIndex], found[pair.FoundIndex]);

        // The axis under all the panels has a tick at the middle of each, and at the edges between them.
        string AngleAt(double share)
        {
            (int panel, int isMiddle) = Math.DivRem((int)Math.Round(2 * share * pairs.Length), 2);
            if (isMiddle == 0)
            {
                return "";
            }

            return pairs[panel] is { } pair ? Invariant($"{pair.WeightAngleDeg:F1}°") : "missed";
        }
    }

    private static IEnumerable<RectangleBarItem> Bars(double[] weights, double thickness) =>
        weights.Take(MostChannels).Select((weight, row) => new RectangleBarItem(0, row, weight, row + thickness));

    private static PlotModel Aligned(PlotModel model)
    {
        model.IsLegendVisible = false;
        model.Padding = new(4, 0, 12, 0);
        model.PlotMargins = new(double.NaN, TopMargin, 0, BottomMargin);
        return model;
    }
}
