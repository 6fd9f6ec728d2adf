using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>Measures a <see cref="Fingerprint"/>. docs/fingerprint.md gives the formulas.</summary>
internal static class Fingerprinter
{
    private const double MemoryLagS = 0.1;

    // How far from that lag a pair of samples may be, as a share of it.
    private const double LagSlack = 0.25;

    private const double RateHz = 100;
    private const int LeastSamplesForEachMuscle = 5;

    // More channels than this are a grid over one muscle, of which the measures say nothing.
    private const int MostMuscles = 256;

    // It lets channels that copy one another be inverted, and leaves them no variance of their own.
    private const double Ridge = 1e-10;

    // A filter's undershoot stays well within this share of the peaks.
    private const double MostUndershoot = 0.1;

    /// <summary>Conditions the recordings whole, and measures them.</summary>
    public static Fingerprint? Of(
        IReadOnlyList<Recording> recordings,
        IReadOnlyList<string> channels,
        Recipe recipe,
        Job job
    )
    {
        Recording[] whole =
        [
            .. recordings.Select(recording => recording.WithChannels(channels).WithEvents([]).WithTrials([])),
        ];
        return OfEnvelopes(Conditioner.Run(recipe, whole, job.Silent(), checksRecordings: false).Data);
    }

    public static Fingerprint? OfEnvelopes(Recording envelopes)
    {
        envelopes = Thinned(envelopes);
        double[][] rows = [.. envelopes.Rows.Where(row => !Stats.IsFlat(row))];
        if (rows.Length is < 2 or > MostMuscles || envelopes.Clock.Count < LeastSamplesForEachMuscle * rows.Length)
        {
            return null;
        }

        double[][] standardized = Correlations.Standardized(rows);
        Matrix<double> precision = CorrelationMatrix(standardized).Inverse();
        (int[] Earlier, int[] Later) pairs = LaggedPairs(envelopes.Clock);
        MuscleMeasures[] muscles = Workers.Map(rows.Length, Measure);
        double unshared = Stats.Median([.. muscles.Select(muscle => muscle.Unshared)]);
        return new(
            unshared,
            MedianOf(muscles.Select(muscle => muscle.Memory)),
            MedianOf(muscles.Select(muscle => muscle.Floor))
        );

        // A row of the precision matrix, over its diagonal, takes the other muscles' best guess away from this one.
        MuscleMeasures Measure(int muscle)
        {
            double[] factors = (precision.Row(muscle) / precision[muscle, muscle]).ToArray();
            double[] remainder = Vectors.Combine(standardized, factors);
            return new(Math.Min(1, Stats.Variance(remainder)), MemoryOf(remainder, pairs), FloorOf(rows[muscle]));
        }
    }

    /// <summary>Envelopes are smooth, so samples beyond about 100 a second add only work.</summary>
    private static Recording Thinned(Recording envelopes)
    {
        Clock clock = envelopes.Clock;
        int stride = clock is { IsInSeconds: true, Count: > 1 }
            ? (int)Math.Min(clock.Count, Math.Round(1 / (RateHz * clock.TypicalStepS())))
            : 1;
        if (stride <= 1)
        {
            return envelopes;
        }

        int[] kept = [.. Enumerable.Range(0, clock.Count / stride).Select(step => step * stride)];
        return envelopes.With(
            [.. envelopes.Rows.Select(row => Vectors.Pick(row, kept))],
            Clock.At(Vectors.Pick(clock.ToArray(), kept))
        );
    }

    private static Matrix<double> CorrelationMatrix(double[][] standardized)
    {
        Matrix<double> matrix = Matrix<double>.Build.DenseDiagonal(standardized.Length, 1 + Ridge);
        for (int row = 0; row < standardized.Length; row++)
        {
            for (int column = 0; column < row; column++)
            {
                double correlation = Vectors.Dot(standardized[row], standardized[column]) / standardized[row].Length;
                matrix[row, column] = correlation;
                matrix[column, row] = correlation;
            }
        }

        return matrix;
    }

    /// <summary>The samples that are 100 ms apart. No pair spans a gap.</summary>
    private static (int[] Earlier, int[] Later) LaggedPairs(Clock clock)
    {
        if (!clock.IsInSeconds)
        {
            return ([], []);
        }

        int lag = (int)Math.Clamp(Math.Round(MemoryLagS / clock.TypicalStepS()), 0, clock.Count);
        bool IsOneLagBefore(int sample) =>
            Math.Abs(clock[sample + lag] - clock[sample] - MemoryLagS) <= LagSlack * MemoryLagS;
        int[] earlier = [.. Enumerable.Range(0, clock.Count - lag).Where(IsOneLagBefore)];
        return (earlier, Array.ConvertAll(earlier, sample => sample + lag));
    }

    private static double? MemoryOf(double[] remainder, (int[] Earlier, int[] Later) pairs)
    {
        if (2 * pairs.Earlier.Length < remainder.Length)
        {
            return null;
        }

        return Stats.Correlation(Vectors.Pick(remainder, pairs.Earlier), Vectors.Pick(remainder, pairs.Later));
    }

    private static double? FloorOf(double[] envelope)
    {
        double[] sorted = Stats.Sorted(envelope);
        double low = Stats.Quantile(sorted, 0.05);
        double high = Stats.Quantile(sorted, 0.99);
        return high > 0 && low >= -MostUndershoot * high ? Math.Max(0, low / high) : null;
    }

    /// <summary>Null unless most muscles have the measure.</summary>
    private static double? MedianOf(IEnumerable<double?> byMuscle)
    {
        double?[] all = [.. byMuscle];
        double[] known = [.. all.OfType<double>().Where(double.IsFinite)];
        return 2 * known.Length > all.Length ? Stats.Median(known) : null;
    }

    private sealed record MuscleMeasures(double Unshared, double? Memory, double? Floor);
}
