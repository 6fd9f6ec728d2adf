namespace LimbSim.Core;

/// <summary>
/// Compares patterns, one waveform a muscle, when either may start earlier than the other. Both have the same step of
/// time, and are zero beyond their ends.
/// </summary>
internal static class Lagged
{
    /// <summary>The product of two waveforms, with the second starting <paramref name="lag"/> points later.</summary>
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second, int lag)
    {
        int start = Math.Max(0, lag);
        int length = Math.Min(first.Length, lag + second.Length) - start;
        return length > 0 ? Vectors.Dot(first.Slice(start, length), second.Slice(start - lag, length)) : 0;
    }

    /// <summary>Every lag at which waveforms of these lengths overlap, in rising order.</summary>
    public static IEnumerable<int> Lags(int firstPoints, int secondPoints) =>
        Enumerable.Range(1 - secondPoints, firstPoints + secondPoints - 1);

    /// <summary>The largest cosine between two patterns over all lags, and that lag.</summary>
    public static (double Cosine, int Lag) Best(double[][] first, double[][] second)
    {
        double lengths = Length(first) * Length(second);
        double ProductAt(int lag) => first.Zip(second, (one, other) => Dot(one, other, lag)).Sum();

        int best = Lags(first[0].Length, second[0].Length).MaxBy(ProductAt);
        return (lengths > 0 ? Math.Min(1, ProductAt(best) / lengths) : 0, best);
    }

    private static double Length(double[][] pattern) => Math.Sqrt(pattern.Sum(row => Vectors.Dot(row, row)));
}
