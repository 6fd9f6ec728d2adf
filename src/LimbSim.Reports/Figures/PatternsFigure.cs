namespace LimbSim.Reports;

/// <summary>True temporal synergies beside the recovered ones, a panel for each muscle.</summary>
internal static class PatternsFigure
{
    private const int MostColumns = 4;

    public static IEnumerable<Exhibit> Of(SynergySet estimate, TemporalPatterns truth, Score score)
    {
        var match = new PatternMatch(estimate, truth, "the estimate");
        string note = estimate.Patterns is null
            ? " This method gives all the muscles of a synergy one time course; "
                + "it is drawn with the one that suits the truth best."
            : "";
        return score.Pairs.Select(pair => Of(match, pair, truth.Points, note));
    }

    private static Exhibit Of(PatternMatch match, SynergyPair pair, int points, string note)
    {
        double[] percent = Vectors.Scaled(TemporalPatterns.Shares(points), 100);
        double[][] known = match.Known[pair.TrueIndex];
        double[][] found = match.Found(pair.TrueIndex, pair.FoundIndex);
        double most = 1.1 * known.Concat(found).Max(waveform => waveform.Max(Math.Abs));
        double cosine = match.Cosines[pair.TrueIndex][pair.FoundIndex];
        string caption = Invariant(
            $"True {pair.TrueName} and recovered {pair.FoundName} (cosine {cosine:F3}), "
                + $"at unit length, with each muscle about its own mean.{note}"
        );
        return new(Invariant($"pattern-{pair.TrueIndex + 1}"), caption, [.. match.Muscles.Select(PanelOf)])
        {
            Columns = Math.Min(MostColumns, match.Muscles.Length),
            PanelHeight = 190,
        };

        Panel PanelOf(string muscle, int index)
        {
            Curve actual = new("True", percent, known[index]) { Kind = CurveKind.Line, Role = CurveRole.Truth };
            Curve recovered = new("Recovered", percent, found[index])
            {
                Kind = CurveKind.Line,
                Role = CurveRole.Estimate,
            };
            return new(muscle, "Time (% of movement)", "Activity (a.u.)", actual, recovered)
            {
                XRange = (0, 100),
                YRange = (-most, most),
            };
        }
    }
}
