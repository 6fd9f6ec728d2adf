using System.Numerics;
using System.Runtime.InteropServices;

namespace LimbSim.Core;

/// <summary>
/// A few long rows, stored as blocks of <see cref="BlockSamples"/> samples of every row, so that a whole step of a solver runs on
/// one block while it is in the cache. The last block is padded with zeros.
/// </summary>
internal sealed class BlockedMatrix
{
    public const int BlockSamples = 128;

    // Sums are taken chunk by chunk and then added in order, which keeps them the same on any number of threads.
    private const int ChunkBlocks = 64;

    private readonly Vector<double>[][] chunks;

    public BlockedMatrix(int rowCount, int sampleCount)
    {
        RowCount = rowCount;
        SampleCount = sampleCount;
        BlockCount = (sampleCount + BlockSamples - 1) / BlockSamples;
        chunks = new Vector<double>[(BlockCount + ChunkBlocks - 1) / ChunkBlocks][];
        for (int chunk = 0; chunk < chunks.Length; chunk++)
        {
            chunks[chunk] = new Vector<double>[Math.Min(ChunkBlocks, BlockCount - (chunk * ChunkBlocks)) * rowCount * RowVectors];
        }
    }

    public BlockedMatrix(IReadOnlyList<double[]> rows)
        : this(rows.Count, rows[0].Length)
    {
        for (int block = 0; block < BlockCount; block++)
        {
            for (int row = 0; row < RowCount; row++)
            {
                Span<double> samples = Samples(block, row);
                rows[row].AsSpan(block * BlockSamples, samples.Length).CopyTo(samples);
            }
        }
    }

    /// <summary>The vectors in one row of one block.</summary>
    public static int RowVectors => BlockSamples / Vector<double>.Count;

    public int RowCount { get; }

    public int SampleCount { get; }

    public int BlockCount { get; }

    public int PaddingCount => (BlockCount * BlockSamples) - SampleCount;

    public static Vector<double>[] NewBlock(int rowCount) => new Vector<double>[rowCount * RowVectors];

    public Span<Vector<double>> Block(int block) =>
        chunks[block / ChunkBlocks].AsSpan(block % ChunkBlocks * RowCount * RowVectors, RowCount * RowVectors);

    /// <summary>
    /// Runs <paramref name="pass"/> on ranges of blocks (first, end, sums), in parallel, and totals the sums that it gathers lane by lane.
    /// </summary>
    public double[] Sum(int sumCount, Action<int, int, Vector<double>[]> pass)
    {
        double[][] partials = Workers.Map(chunks.Length, chunk =>
        {
            var lanes = new Vector<double>[sumCount];
            pass(chunk * ChunkBlocks, Math.Min((chunk + 1) * ChunkBlocks, BlockCount), lanes);
            return Array.ConvertAll(lanes, Vector.Sum);
        });
        foreach (double[] partial in partials.AsSpan(1))
        {
            Vectors.AddScaled(partials[0], partial, 1);
        }

        return partials[0];
    }

    public double[][] ToRows()
    {
        var rows = new double[RowCount][];
        for (int row = 0; row < RowCount; row++)
        {
            rows[row] = new double[SampleCount];
            for (int block = 0; block < BlockCount; block++)
            {
                Samples(block, row).CopyTo(rows[row].AsSpan(block * BlockSamples));
            }
        }

        return rows;
    }

    private Span<double> Samples(int block, int row) =>
        MemoryMarshal.Cast<Vector<double>, double>(Block(block)).Slice(row * BlockSamples, Math.Min(BlockSamples, SampleCount - (block * BlockSamples)));
}
