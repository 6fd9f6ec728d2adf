using OxyPlot;

namespace LimbSim.Reports;

/// <summary>One of the estimates that share a figure with the truth.</summary>
/// <param name="Label">Its entry in the legend.</param>
/// <param name="Index">Its place among them, for its colour and marker.</param>
/// <param name="Found">Its synergies.</param>
/// <param name="Score">Which of those is paired with which true one.</param>
internal sealed record MethodEstimate(string Label, int Index, SynergySet Found, Score Score)
{
    public OxyColor Color => Palette.OfMethod(Index);

    public static MethodEstimate[] Of(IEnumerable<ScoredEstimate> estimates) => [.. estimates.Select(Of)];

    public SynergyPair? PairOf(int trueIndex) => Score.Pairs.FirstOrDefault(pair => pair.TrueIndex == trueIndex);

    public Curve CurveOf(double[] x, double[] y, CurveKind kind) =>
        new(Label, x, y)
        {
            Kind = kind,
            Role = CurveRole.Method,
            Index = Index,
        };

    private static MethodEstimate Of(ScoredEstimate estimate, int index) =>
        new(MethodNames.Label(estimate.Analysis.Method.Name), index, estimate.Analysis.Synergies, estimate.Score);
}
