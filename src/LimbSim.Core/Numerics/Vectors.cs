using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LimbSim.Core;

/// <summary>
/// Arithmetic on whole series. The sums are our own because those of TensorPrimitives group their terms by where an
/// array lies in memory, and so differ in the last digit from run to run.
/// </summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        Vector<double> lanes = default;
        foreach (Vector<double> each in Lanes(values))
        {
            lanes += each;
        }

        double sum = Vector.Sum(lanes);
        foreach (double value in values[TailStart(values)..])
        {
            sum += value;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(second.Length, first.Length);
        ReadOnlySpan<Vector<double>> left = Lanes(first);
        ReadOnlySpan<Vector<double>> right = Lanes(second);
        Vector<double> lanes = default;
        for (int i = 0; i < left.Length; i++)
        {
            lanes += left[i] * right[i];
        }

        double sum = Vector.Sum(lanes);
        for (int i = TailStart(first); i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double SumOfSquaresAbout(ReadOnlySpan<double> values, double center)
    {
        Vector<double> lanes = default;
        Vector<double> centers = new(center);
        foreach (Vector<double> each in Lanes(values))
        {
            lanes += (each - centers) * (each - centers);
        }

        double sum = Vector.Sum(lanes);
        foreach (double value in values[TailStart(values)..])
        {
            sum += (value - center) * (value - center);
        }

        return sum;
    }

    public static double Length(ReadOnlySpan<double> values) => Math.Sqrt(Dot(values, values));

    /// <summary>The cosine of the angle between two vectors; 0 if either is zero.</summary>
    public static double Cosine(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double lengths = Length(first) * Length(second);
        return lengths > 0 ? Math.Clamp(Dot(first, second) / lengths, -1, 1) : 0;
    }

    /// <summary>The vector at unit length; a zero vector stays zero.</summary>
    public static double[] Unit(ReadOnlySpan<double> values)
    {
        double length = Length(values);
        return Scaled(values, length > 0 ? 1 / length : 0);
    }

    public static double[] Scaled(ReadOnlySpan<double> values, double factor)
    {
        double[] result = values.ToArray();
        Scale(result, factor);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref Vector<double> each in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            each *= factor;
        }

        foreach (ref double value in values[TailStart(values)..])
        {
            value *= factor;
        }
    }

    public static double[] Shifted(ReadOnlySpan<double> values, double amount)
    {
        var result = new double[values.Length];
        TensorPrimitives.Add(values, amount, result);
        return result;
    }

    public static double[] Product(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var result = new double[first.Length];
        TensorPrimitives.Multiply(first, second, result);
        return result;
    }

    /// <summary>Adds <paramref name="factor"/> times <paramref name="values"/> to <paramref name="total"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> total, ReadOnlySpan<double> values, double factor)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, total.Length);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(total);
        ReadOnlySpan<Vector<double>> terms = Lanes(values);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }

        for (int i = TailStart(values); i < values.Length; i++)
        {
            total[i] += values[i] * factor;
        }
    }

    /// <summary>The sum of the rows, each times its factor.</summary>
    public static double[] Combine(IReadOnlyList<double[]> rows, ReadOnlySpan<double> factors)
    {
        var total = new double[rows[0].Length];
        for (int row = 0; row < rows.Count; row++)
        {
            AddScaled(total, rows[row], factors[row]);
        }

        return total;
    }

    public static double[][] Transpose(IReadOnlyList<double[]> rows)
    {
        double[] Column(int column) => [.. rows.Select(row => row[column])];

        return [.. Enumerable.Range(0, rows[0].Length).Select(Column)];
    }

    public static double[] Pick(double[] values, int[] indices) => Array.ConvertAll(indices, index => values[index]);

    public static T[] Pick<T>(IReadOnlyList<T> items, int[] indices) =>
        Array.ConvertAll(indices, index => items[index]);

    private static ReadOnlySpan<Vector<double>> Lanes(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    private static int TailStart(ReadOnlySpan<double> values) => values.Length - (values.Length % Vector<double>.Count);
}
