using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>The combinations of some series that are most and least like themselves a little later: maximum autocorrelation factors.</summary>
internal static class SlowDirections
{
    /// <summary>For uncorrelated series of zero mean and unit variance. The highest autocorrelation comes first.</summary>
    public static (double[] Autocorrelations, double[][] Directions) Of(double[][] whitened, int lag)
    {
        Matrix<double> lagged = Matrix<double>.Build.Dense(whitened.Length, whitened.Length, (i, j) =>
            Lagged(whitened[i], whitened[j], lag)
        );
        return SymmetricEigen.Of((lagged + lagged.Transpose()) / 2);
    }

    public static double Autocorrelation(double[] standardized, int lag) => Lagged(standardized, standardized, lag);

    /// <summary>The first lag at which the autocorrelation of a standardised series is below a level; <paramref name="mostLag"/> if none before it is.</summary>
    public static int LagBelow(double[] series, double level, int mostLag)
    {
        int lag = 1;
        while (lag < mostLag && Autocorrelation(series, lag) >= level)
        {
            lag += 1 + (lag / 32);
        }

        return Math.Min(lag, mostLag);
    }

    private static double Lagged(double[] first, double[] second, int lag) =>
        Vectors.Dot(first.AsSpan(lag), second.AsSpan(0, second.Length - lag)) / (first.Length - lag);
}
