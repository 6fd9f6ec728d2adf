using MathNet.Numerics;

namespace LimbSim.Analysis;

/// <summary>A test's statistic and its p value; both are NaN if there are too few data.</summary>
internal readonly record struct TestResult(double Statistic, double P)
{
    public const double Level = 0.05;

    public static TestResult Impossible => new(double.NaN, double.NaN);

    public bool IsSignificant => P < Level;
}

/// <summary>Classical two-sided tests.</summary>
internal static class Significance
{
    // Above this product of the samples' sizes, Kolmogorov's limit is as good as counting.
    private const double MostExactCells = 1e8;

    /// <summary>The chance of an F ratio at least this large.</summary>
    public static double UpperTailOfF(double ratio, double firstDof, double secondDof) =>
        double.IsNaN(ratio) || !(firstDof > 0 && secondDof > 0)
            ? double.NaN
            : SpecialFunctions.BetaRegularized(
                secondDof / 2,
                firstDof / 2,
                secondDof / (secondDof + (firstDof * Math.Max(ratio, 0)))
            );

    /// <summary>Student's test of two means, with the variance pooled.</summary>
    public static TestResult StudentT(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        int dof = first.Length + second.Length - 2;
        if (first.IsEmpty || second.IsEmpty || dof < 1)
        {
            return TestResult.Impossible;
        }

        double pooled = ((Stats.Variance(first) * first.Length) + (Stats.Variance(second) * second.Length)) / dof;
        double t =
            (Stats.Mean(first) - Stats.Mean(second))
            / Math.Sqrt(pooled * ((1.0 / first.Length) + (1.0 / second.Length)));
        return new(t, UpperTailOfF(t * t, 1, dof));
    }

    public static TestResult VarianceRatio(double ratio, double firstDof, double secondDof) =>
        new(
            ratio,
            Math.Min(
                1,
                2 * Math.Min(UpperTailOfF(ratio, firstDof, secondDof), UpperTailOfF(1 / ratio, secondDof, firstDof))
            )
        );

    /// <summary>The Kolmogorov-Smirnov test of two samples.</summary>
    public static TestResult KolmogorovSmirnov(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        if (first.IsEmpty || second.IsEmpty)
        {
            return TestResult.Impossible;
        }

        double[] a = Stats.Sorted(first),
            b = Stats.Sorted(second);
        long n = a.Length,
            m = b.Length,
            widest = 0;
        for (int i = 0, j = 0; i < n && j < m; )
        {
            double next = Math.Min(a[i], b[j]);
            while (i < n && a[i] == next)
            {
                i++;
            }

            while (j < m && b[j] == next)
            {
                j++;
            }

            widest = Math.Max(widest, Math.Abs((i * m) - (j * n)));
        }

        double distance = (double)widest / (n * m);
        return new(
            distance,
            n * m <= MostExactCells
                ? ShareOfPathsReaching(widest, n, m)
                : KolmogorovTail(distance * Math.Sqrt((double)n * m / (n + m)))
        );
    }

    /// <summary>The limit of the chance that √n times the distance is at least <paramref name="scaled"/>.</summary>
    public static double KolmogorovTail(double scaled) =>
        scaled < 0.2
            ? 1
            : Math.Clamp(
                2 * Enumerable.Range(1, 100).Sum(k => (k % 2 == 1 ? 1 : -1) * Math.Exp(-2 * k * k * scaled * scaled)),
                0,
                1
            );

    /// <summary>Each order of the pooled samples is a path across an n × m grid. This is the share that stray as far from its diagonal.</summary>
    private static double ShareOfPathsReaching(long widest, long n, long m)
    {
        var share = new double[m + 1];
        for (long i = 0; i <= n; i++)
        {
            for (long j = 0; j <= m; j++)
            {
                share[j] =
                    Math.Abs((i * m) - (j * n)) >= widest ? 1
                    : i + j == 0 ? 0
                    : ((i * share[j]) + (j > 0 ? j * share[j - 1] : 0)) / (i + j);
            }
        }

        return share[m];
    }
}
