using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// The combinations of some series that are most and least like themselves a little later: maximum autocorrelation
/// factors.
/// </summary>
internal static class SlowDirections
{
    // Long lags are tried in steps of about this fraction of themselves.
    private const int StepsInLag = 32;

    /// <summary>
    /// For uncorrelated series of zero mean and unit variance. The highest autocorrelation comes first.
    /// </summary>
    public static (double[] Autocorrelations, double[][] Directions) Of(double[][] whitened, int lag)
    {
        int count = whitened.Length;
        Matrix<double> lagged = Matrix<double>.Build.Dense(count, count, (i, j) =>
            LaggedCovariance(whitened[i], whitened[j], lag)
        );
        return SymmetricEigen.Of((lagged + lagged.Transpose()) / 2);
    }

    public static double Autocorrelation(double[] standardized, int lag) =>
        LaggedCovariance(standardized, standardized, lag);

    /// <summary>
    /// The first lag at which the autocorrelation of a standardised series is below a level;
    /// <paramref name="mostLag"/> if none before it is.
    /// </summary>
    public static int LagBelow(double[] series, double level, int mostLag)
    {
        int lag = 1;
        while (lag < mostLag && Autocorrelation(series, lag) >= level)
        {
            lag += 1 + (lag / StepsInLag);
        }

        return Math.Min(lag, mostLag);
    }

    private static double LaggedCovariance(double[] first, double[] second, int lag) =>
        Vectors.Dot(first.AsSpan(lag), second.AsSpan(0, second.Length - lag)) / (first.Length - lag);
}
