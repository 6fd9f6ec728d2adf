namespace LimbSim.Analysis;

/// <summary>Small operations on a matrix that is kept as one array a row. None changes its arguments.</summary>
internal static class RowWise
{
    public static double[] Means(double[][] rows) => Array.ConvertAll(rows, row => Stats.Mean(row));

    /// <summary>The sum of the squares of all the entries.</summary>
    public static double Energy(double[][] rows) => rows.Sum(row => Vectors.Dot(row, row));

    /// <summary>Each row at unit length; a row of zeros stays so.</summary>
    public static double[][] Units(double[][] rows) => Array.ConvertAll(rows, row => Vectors.Unit(row));

    public static double[][] Copy(double[][] rows) => Array.ConvertAll(rows, row => row.ToArray());

    /// <summary>Each row times its own factor.</summary>
    public static double[][] Scaled(double[][] rows, IEnumerable<double> factors) =>
        [.. rows.Zip(factors, (row, factor) => Vectors.Scaled(row, factor))];

    /// <summary>The given columns of every row.</summary>
    public static double[][] Pick(double[][] rows, int[] columns) =>
        Array.ConvertAll(rows, row => Vectors.Pick(row, columns));

    /// <summary>One entry of every row.</summary>
    public static double[] Column(IEnumerable<double[]> rows, int column) => [.. rows.Select(row => row[column])];

    /// <summary>The rows laid end to end.</summary>
    public static double[] Joined(IEnumerable<double[]> rows) => [.. rows.SelectMany(row => row)];

    public static double[][] Zeros(int rowCount, int length) =>
        [.. Enumerable.Range(0, rowCount).Select(_ => new double[length])];

    /// <summary>Entry [i][j] is the measure of row i of <paramref name="first"/> with row j of the other.</summary>
    public static double[][] Pairwise(double[][] first, double[][] second, Func<double[], double[], double> measure)
    {
        double[][] table = Zeros(first.Length, second.Length);
        for (int i = 0; i < first.Length; i++)
        {
            for (int j = 0; j < second.Length; j++)
            {
                table[i][j] = measure(first[i], second[j]);
            }
        }

        return table;
    }
}
