using System.Numerics;
using System.Runtime.InteropServices;

namespace LimbSim.Core;

/// <summary>
/// A thread's room for the blocks of a pass. A short record makes thousands of passes, each of which would otherwise
/// allocate its blocks and gather them again. The room keeps what was left in it until the thread's next pass.
/// </summary>
internal readonly ref struct BlockScratch
{
    private const int LineBytes = 64;
    private const int MostRowsHeld = 2048;

    [ThreadStatic]
    private static double[]? ofThread;

    private readonly Span<Vector<double>> blocks;
    private readonly int blockRows;

    /// <param name="data">What the pass goes through.</param>
    /// <param name="blockRows">The rows that belong to a block.</param>
    /// <param name="spareRows">The rows that every block uses in turn.</param>
    public BlockScratch(BlockedMatrix data, int blockRows, int spareRows)
    {
        this.blockRows = blockRows;
        HoldsEveryBlock = data.IsOneChunk && data.BlockCount * blockRows <= MostRowsHeld;
        Span<Vector<double>> room = RoomFor(spareRows + (HoldsEveryBlock ? data.BlockCount * blockRows : blockRows));
        Spare = room[..(spareRows * BlockedMatrix.RowVectors)];
        blocks = room[Spare.Length..];
    }

    /// <summary>Otherwise the blocks share one place.</summary>
    public bool HoldsEveryBlock { get; }

    public Span<Vector<double>> Spare { get; }

    public Span<Vector<double>> Rows(int block, int first, int count)
    {
        int rowsBefore = first + (HoldsEveryBlock ? block * blockRows : 0);
        return blocks.Slice(rowsBefore * BlockedMatrix.RowVectors, count * BlockedMatrix.RowVectors);
    }

    /// <summary>It starts on a cache line, so that no vector straddles two.</summary>
    private static Span<Vector<double>> RoomFor(int rowCount)
    {
        int length = rowCount * BlockedMatrix.BlockSamples;
        int paddedLength = length + (LineBytes / sizeof(double));
        if (ofThread is null || ofThread.Length < paddedLength)
        {
            ofThread = GC.AllocateArray<double>(paddedLength, pinned: true);
        }

        int bytesToLine = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(ofThread, 0) & (LineBytes - 1));
        return MemoryMarshal.Cast<double, Vector<double>>(ofThread.AsSpan(bytesToLine / sizeof(double), length));
    }
}
