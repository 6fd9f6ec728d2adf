namespace LimbSim.Reports;

/// <summary>Synergies matched across files: a panel for each, with the files' mean and their spread.</summary>
internal static class BatchExhibits
{
    // With more files than this, their spread is drawn in their place, which keeps the page small and clear.
    private const int MostFilesDrawn = 20;
    private const double LowShare = 0.1;
    private const double HighShare = 0.9;

    private const int MostColumns = 4;
    private const int LongestNameInFourColumns = 10;
    private const double MuscleHeight = 18;
    private const double AxesHeight = 90;

    // The files' marks are spread over this share of a bar's step, so that equal weights do not hide one another.
    private const double MarkSpread = 0.5;

    private const string SpreadTitle = "10th to 90th percentile of files";

    /// <summary>The synergies are those of one set.</summary>
    public static Exhibit Weights(GroupSynergy[] synergies)
    {
        MatchedSet set = synergies[0].Set;
        double least = synergies.SelectMany(synergy => synergy.Members).Min(member => new Spread(member.Weights).Least);
        string caption =
            set.Results.Length > 1
                ? "Weights as factorised, each at unit length. Every match is drawn, however poor."
                : "Weights as factorised, each at unit length.";
        return new("weights", caption, [.. synergies.Select(synergy => WeightsPanel(synergy, least))])
        {
            Columns = ColumnsFor(synergies),
            PanelHeight = AxesHeight + (MuscleHeight * set.Muscles.Count),
        };
    }

    /// <summary>None unless the set's files were cut into cycles.</summary>
    public static Exhibit[] Cycles(GroupSynergy[] synergies)
    {
        Panel[] panels = [.. synergies.Where(synergy => synergy.Cycles.Length > 0).Select(CyclePanel)];
        const string caption =
            "Each file's drive, averaged over its cycles and scaled from 0 to 1. "
            + "The dashed line is the mean centre of activity.";
        var exhibit = new Exhibit("cycles", caption, panels) { Columns = ColumnsFor(synergies), PanelHeight = 210 };
        return panels.Length > 0 ? [exhibit] : [];
    }

    /// <summary>As many as the muscles' names leave room for, in rows of like length.</summary>
    private static int ColumnsFor(GroupSynergy[] synergies)
    {
        int longestName = synergies[0].Set.Muscles.Max(muscle => muscle.Length);
        int most = longestName switch
        {
            <= LongestNameInFourColumns => MostColumns,
            <= 2 * LongestNameInFourColumns => MostColumns - 1,
            _ => MostColumns - 2,
        };
        double rows = Math.Ceiling((double)synergies.Length / most);
        return Math.Max(2, (int)Math.Ceiling(synergies.Length / rows));
    }

    private static Panel WeightsPanel(GroupSynergy synergy, double leastWeight)
    {
        int files = synergy.Set.Results.Length;
        double[] places = Curve.Steps(synergy.MeanWeights.Length);
        var mean = new Curve(files > 1 ? "Mean" : null, synergy.MeanWeights, places)
        {
            Kind = CurveKind.SidewaysBars,
            Role = CurveRole.Estimate,
        };
        double[][] weights = [.. synergy.Members.Select(member => member.Weights)];
        Curve[] spread = files switch
        {
            1 => [],
            <= MostFilesDrawn => [.. weights.Select((each, i) => Marks(each, (i + 0.5) / weights.Length))],
            _ => [Whiskers(weights)],
        };
        string title =
            files > 1 ? Invariant($"{synergy.Name}: alike in {synergy.AlikeCount} of {files}") : synergy.Name;
        bool isSigned = leastWeight < 0;
        return new(title, isSigned ? "Weight (±1)" : "Weight (0–1)", "", [mean, .. spread])
        {
            XRange = (isSigned ? -1 : 0, 1),
            YNames = synergy.Set.Muscles,
        };
    }

    private static Curve Marks(double[] weights, double share) =>
        new("One file", weights, Curve.Steps(weights.Length, MarkSpread * (share - 0.5))) { Kind = CurveKind.Dots };

    /// <summary>A stroke for each muscle, with a NaN to lift the pen between them.</summary>
    private static Curve Whiskers(double[][] weights)
    {
        IEnumerable<(double Low, double High)> ends = Quantiles(weights, LowShare).Zip(Quantiles(weights, HighShare));
        double[] x = [.. ends.SelectMany(end => new[] { end.Low, end.High, double.NaN })];
        double[] y = [.. Curve.Steps(weights[0].Length).SelectMany(place => Enumerable.Repeat(place, 3))];
        return new(SpreadTitle, x, y) { Kind = CurveKind.Line };
    }

    private static Panel CyclePanel(GroupSynergy synergy)
    {
        double[][] cycles = synergy.Cycles;
        double[] points = Curve.Steps(cycles[0].Length, first: 1);
        Curve Grey(string title, double[] cycle) =>
            new(title, points, cycle) { Kind = CurveKind.Line, Role = CurveRole.Reference };
        Curve[] spread = synergy.Set.Results.Length switch
        {
            1 => [],
            <= MostFilesDrawn => [.. cycles.Select(cycle => Grey("One file", cycle))],
            _ => [Grey(SpreadTitle, Quantiles(cycles, LowShare)), Grey(SpreadTitle, Quantiles(cycles, HighShare))],
        };
        var mean = new Curve("Mean", points, synergy.MeanCycle)
        {
            Kind = CurveKind.ThickLine,
            Role = CurveRole.Estimate,
        };
        var centre = new Curve(null, [synergy.CentrePoints, synergy.CentrePoints], [0, 1]) { Kind = CurveKind.Dashed };
        return new(synergy.Name, "Place in the cycle (points)", "Drive (0–1)", [.. spread, mean, centre])
        {
            XRange = (0, points.Length + 1),
            YRange = (0, 1),
        };
    }

    /// <summary>Over the files, at each place; a file that lacks a muscle is left out there.</summary>
    private static double[] Quantiles(double[][] files, double share) =>
        [.. Vectors.Transpose(files).Select(values => Stats.Quantile(Stats.Sorted(new Spread(values).Values), share))];
}
