namespace LimbSim.Reports;

/// <summary>A time-varying synergy: its muscles' waveforms one above another, on one scale.</summary>
internal static class WaveformLanes
{
    // The highest peak fills this share of its lane.
    private const double LaneShare = 0.85;

    public static double Height(int muscles) => 110 + (26 * muscles);

    public static Panel PanelOf(
        string title,
        IReadOnlyList<string> muscles,
        double durationMs,
        params (string? Title, CurveRole Role, double[][] Waveforms)[] patterns
    )
    {
        IEnumerable<(Curve, double[][])> layers = patterns.Select(pattern =>
            (new Curve(pattern.Title, [], []) { Role = pattern.Role, Kind = CurveKind.Line }, pattern.Waveforms)
        );
        return PanelOf(title, muscles, durationMs, [.. layers]);
    }

    /// <summary>Each layer's waveforms take the title and colour of its curve.</summary>
    public static Panel PanelOf(
        string title,
        IReadOnlyList<string> muscles,
        double durationMs,
        List<(Curve Style, double[][] Waveforms)> layers
    )
    {
        var shown = new Spread([0, .. layers.SelectMany(layer => layer.Waveforms).SelectMany(waveform => waveform)]);
        double scale = shown.Most > shown.Least ? LaneShare / (shown.Most - shown.Least) : 0;
        double zero = (LaneShare / 2) + (scale * shown.Least);

        // Named rows count from the top down, so up is negative.
        IEnumerable<Curve> curves =
            from layer in layers
            from lane in layer.Waveforms.Index()
            let timesMs = Vectors.Scaled(TemporalPatterns.Shares(lane.Item.Length), durationMs)
            let heights = Vectors.Shifted(Vectors.Scaled(lane.Item, -scale), lane.Index + zero)
            select layer.Style with
            {
                X = timesMs,
                Y = heights,
            };
        return new(title, "Time from onset (ms)", "Muscle", [.. curves]) { YNames = muscles, XRange = (0, durationMs) };
    }
}
