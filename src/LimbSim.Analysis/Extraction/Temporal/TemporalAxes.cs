namespace LimbSim.Analysis;

/// <summary>
/// Equation 1 of Klein Breteler et al. (2007). Each movement, with its muscles laid end to end, is its own mean level
/// plus a weighted sum of patterns. Largest first, each signed so that its coefficients sum to more than zero.
/// </summary>
internal sealed class TemporalAxes
{
    /// <summary>One array a muscle, holding movements of <paramref name="points"/> samples one after another.</summary>
    public TemporalAxes(double[][] rows, int points)
    {
        int movementCount = rows[0].Length / points;
        double[][] movements = [.. Enumerable.Range(0, movementCount).Select(i => Movement(rows, i, points))];
        var axes = new PrincipalAxes(movements);
        Levels = axes.Means;
        Coefficients = [.. axes.Directions.Select(WithPositiveSum)];
        Patterns = new double[Coefficients.Length][][];
        for (int i = 0; i < Patterns.Length; i++)
        {
            double[] endToEnd = i < axes.Dimension ? axes.Combined(Coefficients[i]) : new double[rows.Length * points];
            Patterns[i] = [.. endToEnd.Chunk(points)];
        }

        double[] variances = [.. axes.Variances.Select(variance => Math.Max(0, variance))];
        Shares = Vectors.Scaled(variances, axes.Dimension > 0 ? 1 / axes.Variances.Sum() : 0);
    }

    /// <summary>Each movement's mean over muscles and points.</summary>
    public double[] Levels { get; }

    /// <summary>One unit vector a component, with a value for each movement.</summary>
    public double[][] Coefficients { get; }

    /// <summary>By component, muscle and point; zeros past the data's dimension.</summary>
    public double[][][] Patterns { get; }

    /// <summary>Each component's share of the variance about the movements' levels.</summary>
    public double[] Shares { get; }

    /// <summary>Which of the first two components is PCa: the one that more movements use with the same sign.</summary>
    public int MainIndex => Coefficients.Length > 1 && PositiveCount(1) > PositiveCount(0) ? 1 : 0;

    public int PositiveCount(int component) => Coefficients[component].Count(coefficient => coefficient > 0);

    /// <summary>The fit to each muscle from the leading components.</summary>
    public IEnumerable<double[]> Reconstruction(int rank) =>
        Enumerable.Range(0, Patterns[0].Length).Select(muscle => FitTo(muscle, rank));

    private static double[] Movement(double[][] rows, int movement, int points)
    {
        int first = movement * points;
        return TemporalPatterns.Flat(rows.Select(row => row[first..(first + points)]));
    }

    private static double[] WithPositiveSum(double[] direction) =>
        Vectors.Scaled(direction, Math.CopySign(1, Vectors.Sum(direction)));

    private double[] FitTo(int muscle, int rank)
    {
        double[][] waveforms = [.. Patterns.Take(rank).Select(pattern => pattern[muscle])];
        var movements = new double[Levels.Length][];
        for (int movement = 0; movement < movements.Length; movement++)
        {
            double[] coefficients = RowWise.Column(Coefficients.Take(rank), movement);
            movements[movement] = Vectors.Shifted(Vectors.Combine(waveforms, coefficients), Levels[movement]);
        }

        return TemporalPatterns.Flat(movements);
    }
}
