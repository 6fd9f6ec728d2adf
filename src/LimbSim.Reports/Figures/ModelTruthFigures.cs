namespace LimbSim.Reports;

/// <summary>Time-varying synergies, temporal modules and torques, true beside recovered.</summary>
internal static class ModelTruthFigures
{
    private const int MostColumns = 4;
    private const int MostTorqueColumns = 3;

    /// <summary>For a truth of time-varying synergies.</summary>
    public static Exhibit OfPatterns(SynergySet estimate, SynergySet truth, Score score)
    {
        var match = new ShiftedPatternMatch(estimate, truth, "the estimate");
        double durationMs = 1000 * ShiftedPatternMatch.DurationS(truth)!.Value;
        string how = estimate.Patterns is null
            ? "This method gives all the muscles of a synergy one time course; it is drawn with the one that suits the truth best."
            : "Each pair is at its best lag.";
        return new(
            "patterns",
            $"True and recovered waveforms at unit length, under their cosine. {how}",
            [.. score.Pairs.Select(PanelOf)]
        )
        {
            Columns = Math.Min(MostColumns, score.Pairs.Count),
            PanelHeight = WaveformLanes.Height(match.Muscles.Length),
        };

        Panel PanelOf(SynergyPair pair) =>
            WaveformLanes.PanelOf(
                Invariant($"{pair.TrueName}: {pair.PatternCosine:F3}"),
                match.Muscles,
                durationMs,
                ("True", CurveRole.Truth, match.Known[pair.TrueIndex]),
                ("Recovered", CurveRole.Estimate, match.Found(pair.TrueIndex, pair.FoundIndex))
            );
    }

    public static Exhibit Of(ModuleMatch match)
    {
        double[] percent = Vectors.Scaled(TemporalPatterns.Shares(match.Known[0].Length), 100);
        const string caption =
            "True and recovered temporal modules, each at unit length. Above each pair is its cosine.";
        return new("modules", caption, [.. match.Pairs.Select(PanelOf)])
        {
            Columns = Math.Min(MostColumns, match.Pairs.Length),
            PanelHeight = 220,
        };

        Panel PanelOf((int Row, int Column) pair)
        {
            Curve known = new("True", percent, match.Known[pair.Row]) { Kind = CurveKind.Line, Role = CurveRole.Truth };
            Curve found = new("Recovered", percent, match.Found[pair.Column])
            {
                Kind = CurveKind.Line,
                Role = CurveRole.Estimate,
            };
            string title = Invariant($"T{pair.Row + 1}: {match.Cosines[pair.Row][pair.Column]:F3}");
            return new(title, "Time (% of trial)", "Activity (a.u.)", known, found) { XRange = (0, 100) };
        }
    }

    /// <summary>For an arm's two joints.</summary>
    public static Exhibit Of(TorqueMatch match, Score score)
    {
        const double reach = 1.15;
        const string caption =
            "The direction in which each synergy pushes the arm, true and recovered. Above each pair is the angle between the two.";
        return new("torques", caption, [.. score.Pairs.Select(PanelOf)])
        {
            Columns = Math.Min(MostTorqueColumns, score.Pairs.Count),
            PanelHeight = 250,
        };

        static Curve Arrow(string title, double[] tip, CurveRole role) =>
            new(title, [0], [0])
            {
                Kind = CurveKind.Arrows,
                Role = role,
                Tips = ([tip[0]], [tip[1]]),
            };

        Panel PanelOf(SynergyPair pair)
        {
            Curve known = Arrow("True", match.Known[pair.TrueIndex], CurveRole.Truth);
            Curve found = Arrow("Recovered", match.Found[pair.FoundIndex], CurveRole.Estimate);
            string title = Invariant($"{pair.TrueName}: {pair.TorqueAngleDeg:F1}°");
            return new(title, "Shoulder torque (±1)", "Elbow torque (±1)", known, found)
            {
                XRange = (-reach, reach),
                YRange = (-reach, reach),
                HasEqualScales = true,
            };
        }
    }
}
