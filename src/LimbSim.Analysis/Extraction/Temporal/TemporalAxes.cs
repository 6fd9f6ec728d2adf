namespace LimbSim.Analysis;

/// <summary>
/// Equation 1 of Klein Breteler et al. (2007). Each movement, with its muscles laid end to end, is its own mean level plus a weighted sum
/// of patterns. Largest first, each signed so that its coefficients sum to more than zero.
/// </summary>
internal sealed class TemporalAxes
{
    /// <summary>One array a muscle, holding movements of <paramref name="points"/> samples one after another.</summary>
    public TemporalAxes(double[][] rows, int points)
    {
        var axes = new PrincipalAxes([
            .. Enumerable
                .Range(0, rows[0].Length / points)
                .Select(movement =>
                    TemporalPatterns.Flat(rows.Select(row => row[(movement * points)..((movement + 1) * points)]))
                ),
        ]);
        Levels = axes.Means;
        Coefficients =
        [
            .. axes.Directions.Select(direction => Vectors.Scaled(direction, Math.CopySign(1, Vectors.Sum(direction)))),
        ];
        Patterns =
        [
            .. Coefficients.Select(
                (coefficients, i) =>
                    (i < axes.Dimension ? axes.Combined(coefficients) : new double[rows.Length * points])
                        .Chunk(points)
                        .ToArray()
            ),
        ];
        Shares = Vectors.Scaled(
            [.. axes.Variances.Select(variance => Math.Max(0, variance))],
            axes.Dimension > 0 ? 1 / axes.Variances.Sum() : 0
        );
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
        Patterns[0]
            .Select(
                (_, muscle) =>
                    TemporalPatterns.Flat(
                        Levels.Select(
                            (level, movement) =>
                                Vectors.Shifted(
                                    Vectors.Combine(
                                        [.. Patterns.Take(rank).Select(pattern => pattern[muscle])],
                                        [.. Coefficients.Take(rank).Select(coefficients => coefficients[movement])]
                                    ),
                                    level
                                )
                        )
                    )
            );
}
