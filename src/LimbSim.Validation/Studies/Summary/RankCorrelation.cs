using MathNet.Numerics.Statistics;

namespace LimbSim.Validation;

/// <summary>Spearman's correlation between a factor's values and a method's means, over the cells.</summary>
/// <param name="Value">NaN if the factor is no number, or if either side never changes.</param>
/// <param name="Points">The number of independent points behind it.</param>
internal readonly record struct RankCorrelation(double Value, int Points)
{
    /// <summary>With no trend, a correlation times the root of its points is about a standard normal.</summary>
    public const double LeastTrendZ = 2;

    public bool IsBeyondChance => Math.Abs(Value) * Math.Sqrt(Points) >= LeastTrendZ;

    public static RankCorrelation Of(StudyOutcome outcome, FactorAxis axis, int method)
    {
        StudyDesign design = outcome.Design;
        int[] cells = [.. outcome.Cells.Where(cell => double.IsFinite(outcome.CellMean(method, cell)))];
        double[] values = [.. cells.Select(ValueIn)];
        double[] means = [.. cells.Select(cell => outcome.CellMean(method, cell))];

        // A grid repeats each of the hypercube's points, and adds no new ones.
        int points = axis.Factor.IsSampled ? Math.Min(cells.Length, design.Settings.Samples) : cells.Length;
        bool isDefined = !values.Any(double.IsNaN) && Changes(values) && Changes(means);
        return new(isDefined ? Correlation.Spearman(values, means) : double.NaN, points);

        double ValueIn(int cell) => FactorAxis.AsNumber(axis.Factor.Values[design.ValueIndicesOf(cell)[axis.Index]]);
    }

    private static bool Changes(double[] values) => values.Any(value => value != values[0]);
}
