namespace LimbSim.Analysis;

/// <summary>The correlation matrix of a few long series.</summary>
internal static class Correlations
{
    /// <summary>The series at zero mean and unit variance; a flat one is all zeros.</summary>
    public static double[][] Standardized(double[][] rows) => Array.ConvertAll(rows, StandardizedRow);

    /// <summary>Largest first.</summary>
    public static double[] Eigenvalues(double[][] rows) => new PrincipalAxes(Standardized(rows)).Variances;

    private static double[] StandardizedRow(double[] row)
    {
        double factor = Stats.IsFlat(row) ? 0 : 1 / Stats.StandardDeviation(row);
        return Vectors.Scaled(Stats.Centered(row), factor);
    }
}
