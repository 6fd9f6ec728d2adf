using MathNet.Numerics;

namespace LimbSim.Analysis;

/// <summary>Classical two-sided tests.</summary>
internal static class Significance
{
    // Above this product of the samples' sizes, Kolmogorov's limit is as good as counting.
    private const double MostExactCells = 1e8;

    // Below this, Kolmogorov's series converges slowly, and its sum is 1 to twelve places.
    private const double LeastScaledDistance = 0.2;
    private const int KolmogorovTerms = 100;

    /// <summary>The chance of an F ratio at least this large.</summary>
    public static double UpperTailOfF(double ratio, double firstDof, double secondDof)
    {
        bool hasFreedom = firstDof > 0 && secondDof > 0;
        if (double.IsNaN(ratio) || !hasFreedom)
        {
            return double.NaN;
        }

        double secondShare = secondDof / (secondDof + (firstDof * Math.Max(ratio, 0)));
        return SpecialFunctions.BetaRegularized(secondDof / 2, firstDof / 2, secondShare);
    }

    /// <summary>Student's test of two means, with the variance pooled. t is positive if the first is larger.</summary>
    public static TestResult StudentT(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        int dof = first.Length + second.Length - 2;
        if (first.IsEmpty || second.IsEmpty || dof < 1)
        {
            return TestResult.Impossible;
        }

        double sumOfSquares = (Stats.Variance(first) * first.Length) + (Stats.Variance(second) * second.Length);
        double pooledVariance = sumOfSquares / dof;
        double standardError = Math.Sqrt(pooledVariance * ((1.0 / first.Length) + (1.0 / second.Length)));
        double t = (Stats.Mean(first) - Stats.Mean(second)) / standardError;
        return new(t, UpperTailOfF(t * t, 1, dof));
    }

    /// <summary>The F test of two variances: twice the smaller tail.</summary>
    public static TestResult VarianceRatio(double ratio, double firstDof, double secondDof)
    {
        double upperTail = UpperTailOfF(ratio, firstDof, secondDof);
        double lowerTail = UpperTailOfF(1 / ratio, secondDof, firstDof);
        return new(ratio, Math.Min(1, 2 * Math.Min(upperTail, lowerTail)));
    }

    /// <summary>The Kolmogorov-Smirnov test of two samples. The p value takes no account of ties.</summary>
    public static TestResult KolmogorovSmirnov(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        if (first.IsEmpty || second.IsEmpty || first.Contains(double.NaN) || second.Contains(double.NaN))
        {
            return TestResult.Impossible;
        }

        long n = first.Length;
        long m = second.Length;
        long widestGap = WidestGap(Stats.Sorted(first), Stats.Sorted(second));
        double distance = (double)widestGap / (n * m);
        if (n * m <= MostExactCells)
        {
            return new(distance, ShareOfPathsReaching(widestGap, n, m));
        }

        double effectiveCount = (double)n * m / (n + m);
        return new(distance, KolmogorovTail(distance * Math.Sqrt(effectiveCount)));
    }

    /// <summary>The limit of the chance that √n times the distance is at least <paramref name="scaled"/>.</summary>
    public static double KolmogorovTail(double scaled)
    {
        if (scaled < LeastScaledDistance)
        {
            return 1;
        }

        double sum = 0;
        for (int k = 1; k <= KolmogorovTerms; k++)
        {
            int sign = k % 2 == 1 ? 1 : -1;
            sum += sign * Math.Exp(-2 * k * k * scaled * scaled);
        }

        return Math.Clamp(2 * sum, 0, 1);
    }

    /// <summary>
    /// The largest difference between two sorted samples' distribution functions, times both their sizes so that it is
    /// exact. Equal values are passed together.
    /// </summary>
    private static long WidestGap(double[] first, double[] second)
    {
        long widest = 0;
        long i = 0;
        long j = 0;
        while (i < first.Length && j < second.Length)
        {
            double next = Math.Min(first[i], second[j]);
            while (i < first.Length && first[i] == next)
            {
                i++;
            }

            while (j < second.Length && second[j] == next)
            {
                j++;
            }

            widest = Math.Max(widest, Math.Abs((i * second.Length) - (j * first.Length)));
        }

        return widest;
    }

    /// <summary>
    /// Each order of the pooled samples is a path across an n × m grid. This is the share that stray as far from its
    /// diagonal.
    /// </summary>
    private static double ShareOfPathsReaching(long widestGap, long n, long m)
    {
        // Of the paths to (i, j), the share that have strayed. It is kept for one row i at a time.
        var share = new double[m + 1];
        for (long i = 0; i <= n; i++)
        {
            for (long j = 0; j <= m; j++)
            {
                if (Math.Abs((i * m) - (j * n)) >= widestGap)
                {
                    share[j] = 1;
                }
                else if (i + j > 0)
                {
                    // Of every i + j paths to here, i come from the row before and j from the column before.
                    double fromColumnBefore = j > 0 ? j * share[j - 1] : 0;
                    share[j] = ((i * share[j]) + fromColumnBefore) / (i + j);
                }
            }
        }

        return share[m];
    }
}
