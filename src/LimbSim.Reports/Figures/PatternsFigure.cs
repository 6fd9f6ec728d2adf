namespace LimbSim.Reports;

/// <summary>True temporal synergies beside the recovered ones, a panel for each muscle.</summary>
internal static class PatternsFigure
{
    private const int MostColumns = 4;

    public static IEnumerable<Exhibit> Of(SynergySet estimate, TemporalPatterns truth, Score score)
    {
        var match = new PatternMatch(estimate, truth, "the estimate");
        double[] percent = Vectors.Scaled(TemporalPatterns.Shares(truth.Points), 100);
        string note = estimate.Patterns is null
            ? " This method gives all the muscles of a synergy one time course; it is drawn with the one that suits the truth best."
            : "";
        return score.Pairs.Select(pair =>
        {
            double[][] known = match.Known[pair.TrueIndex],
                found = match.Found(pair.TrueIndex, pair.FoundIndex);
            double most = 1.1 * known.Concat(found).Max(waveform => waveform.Max(Math.Abs));
            return new Exhibit(
                Invariant($"pattern-{pair.TrueIndex + 1}"),
                Invariant(
                    $"True {pair.TrueName} and recovered {pair.FoundName} (cosine {match.Cosines[pair.TrueIndex][pair.FoundIndex]:F3}), at unit length, with each muscle about its own mean.{note}"
                ),
                [
                    .. match.Muscles.Select(
                        (muscle, i) =>
                            new Panel(
                                muscle,
                                "Time (% of movement)",
                                "Activity (a.u.)",
                                new Curve("True", percent, known[i]) { Kind = CurveKind.Line, Role = CurveRole.Truth },
                                new Curve("Recovered", percent, found[i])
                                {
                                    Kind = CurveKind.Line,
                                    Role = CurveRole.Estimate,
                                }
                            )
                            {
                                XRange = (0, 100),
                                YRange = (-most, most),
                            }
                    ),
                ]
            )
            {
                Columns = Math.Min(MostColumns, match.Muscles.Length),
                PanelHeight = 190,
            };
        });
    }
}
