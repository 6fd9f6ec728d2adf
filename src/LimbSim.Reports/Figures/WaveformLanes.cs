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
        double peak = patterns.SelectMany(pattern => pattern.Waveforms).Max(waveform => waveform.Max());
        double scale = peak > 0 ? LaneShare / peak : 0;

        // Named rows count from the top down, so up is negative.
        IEnumerable<Curve> curves =
            from pattern in patterns
            from lane in pattern.Waveforms.Index()
            let timesMs = Vectors.Scaled(TemporalPatterns.Shares(lane.Item.Length), durationMs)
            let heights = Vectors.Shifted(Vectors.Scaled(lane.Item, -scale), lane.Index + (LaneShare / 2))
            select new Curve(pattern.Title, timesMs, heights) { Kind = CurveKind.Line, Role = pattern.Role };
        return new(title, "Time from onset (ms)", "Muscle", [.. curves]) { YNames = muscles, XRange = (0, durationMs) };
    }
}
