namespace LimbSim.Analysis;

/// <summary>The correlation matrix of a few long series.</summary>
internal static class Correlations
{
    /// <summary>The series at zero mean and unit variance; a flat one is all zeros.</summary>
    public static double[][] Standardized(double[][] rows) =>
        [
            .. rows.Select(row =>
                Vectors.Scaled(Stats.Centered(row), Stats.IsFlat(row) ? 0 : 1 / Stats.StandardDeviation(row))
            ),
        ];

    /// <summary>Largest first.</summary>
    public static double[] Eigenvalues(double[][] rows) => new PrincipalAxes(Standardized(rows)).Variances;
}
