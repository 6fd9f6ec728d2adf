using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LimbSim.Core;

/// <summary>
/// A few long rows, seen as blocks of <see cref="BlockSamples"/> samples of every row, so that a whole step of a solver
/// runs on one block while it is in the cache. Blocks are gathered as they are needed, since a second copy of the rows
/// costs more than that.
/// </summary>
internal sealed class BlockedMatrix(double[][] rows)
{
    public const int BlockSamples = 128;

    // Sums are taken chunk by chunk and then added in order, which keeps them the same on any number of threads.
    private const int ChunkBlocks = 64;

    public BlockedMatrix(int rowCount, int sampleCount)
        : this([.. Enumerable.Range(0, rowCount).Select(_ => new double[sampleCount])]) { }

    /// <summary>The vectors in one row of one block.</summary>
    public static int RowVectors => BlockSamples / Vector<double>.Count;

    public double[][] Rows => rows;

    public int RowCount => rows.Length;

    public int SampleCount => rows[0].Length;

    public int BlockCount => (SampleCount + BlockSamples - 1) / BlockSamples;

    /// <summary>Whether a pass is one piece of work, and so stays on the caller's thread.</summary>
    public bool IsOneChunk => BlockCount <= ChunkBlocks;

    public int PaddingCount => (BlockCount * BlockSamples) - SampleCount;

    public static Vector<double>[] NewBlock(int rowCount) => new Vector<double>[rowCount * RowVectors];

    /// <summary>Copies a block, less each row's origin if there are any. The last block is padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int block, Span<Vector<double>> into, double[]? origins = null)
    {
        int first = block * BlockSamples;
        int count = Math.Min(BlockSamples, SampleCount - first);
        for (int row = 0; row < rows.Length; row++)
        {
            Span<double> target = MemoryMarshal.Cast<Vector<double>, double>(into.Slice(row * RowVectors, RowVectors));
            ReadOnlySpan<double> source = rows[row].AsSpan(first, count);
            if (origins is null)
            {
                source.CopyTo(target);
            }
            else
            {
                Subtract(source, origins[row], target);
            }

            if (count < BlockSamples)
            {
                target[count..].Clear();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Store(int block, ReadOnlySpan<Vector<double>> values)
    {
        int first = block * BlockSamples;
        int count = Math.Min(BlockSamples, SampleCount - first);
        for (int row = 0; row < rows.Length; row++)
        {
            MemoryMarshal
                .Cast<Vector<double>, double>(values)
                .Slice(row * BlockSamples, count)
                .CopyTo(rows[row].AsSpan(first));
        }
    }

    /// <summary>
    /// Writes matrix × (these rows − origins) to <paramref name="output"/>, which may be these rows themselves.
    /// </summary>
    public double[][] MixInto(BlockedMatrix output, double[] matrix, double[]? origins)
    {
        void MixBlocks(int first, int end, Vector<double>[] _)
        {
            Vector<double>[] input = NewBlock(RowCount);
            Vector<double>[] mixed = NewBlock(output.RowCount);
            for (int block = first; block < end; block++)
            {
                Load(block, input, origins);
                BlockKernels.Mix(matrix, input, mixed);
                output.Store(block, mixed);
            }
        }

        Sum(sumCount: 0, MixBlocks);
        return output.Rows;
    }

    /// <summary>
    /// Runs <paramref name="pass"/> on ranges of blocks (first, end, sums), in parallel, and totals the sums that it
    /// gathers lane by lane.
    /// </summary>
    public double[] Sum(int sumCount, Action<int, int, Vector<double>[]> pass)
    {
        double[] SumChunk(int chunk)
        {
            var lanes = new Vector<double>[sumCount];
            pass(chunk * ChunkBlocks, Math.Min((chunk + 1) * ChunkBlocks, BlockCount), lanes);
            return Array.ConvertAll(lanes, Vector.Sum);
        }

        int chunkCount = (BlockCount + ChunkBlocks - 1) / ChunkBlocks;
        double[][] partials = Workers.Map(chunkCount, SumChunk);
        foreach (double[] partial in partials.AsSpan(1))
        {
            Vectors.AddScaled(partials[0], partial, 1);
        }

        return partials[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(ReadOnlySpan<double> values, double origin, Span<double> into)
    {
        ReadOnlySpan<Vector<double>> source = MemoryMarshal.Cast<double, Vector<double>>(values);
        Span<Vector<double>> target = MemoryMarshal.Cast<double, Vector<double>>(into);
        for (int v = 0; v < source.Length; v++)
        {
            target[v] = source[v] - Vector.Create(origin);
        }

        for (int i = source.Length * Vector<double>.Count; i < values.Length; i++)
        {
            into[i] = values[i] - origin;
        }
    }
}
