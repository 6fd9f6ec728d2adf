using System.Numerics;
using PureHDF;
using PureHDF.Selections;

namespace LimbSim.Formats;

/// <summary>Reads the values in the datasets of a MAT 7.3 file, which must be long enough to hold them.</summary>
internal sealed class Hdf5Values(long fileBytes)
{
    private const int SlabLength = 1 << 22;

    /// <summary>As MATLAB sees it, which is the reverse of HDF5's order.</summary>
    public static long[] ShapeOf(IH5Dataset dataset) =>
        [.. dataset.Space.Dimensions.Select(length => checked((long)length)).Reverse()];

    public static double CountOf(IH5Dataset dataset) => NamedArray.CountOf(ShapeOf(dataset));

    public string[] Texts(IH5Dataset text)
    {
        if (CountOf(text) is not (> 0 and <= MatText.MostCodes))
        {
            throw new InvalidDataException("a text has an impossible length");
        }

        double[] codes = [.. Blocks(text).SelectMany(block => block)];
        return MatText.Rows(codes, (int)ShapeOf(text)[0], areBytes: text.Type.Size == 1);
    }

    public IEnumerable<double[]> Blocks(IH5Dataset dataset)
    {
        CheckSize(dataset);
        if (CountOf(dataset) <= SlabLength)
        {
            yield return Slab(dataset, null);
            yield break;
        }

        ulong[] dimensions = dataset.Space.Dimensions;
        ulong slabRows = SlabRows(dataset);
        for (ulong row = 0; row < dimensions[0]; row += slabRows)
        {
            ulong[] starts = [row, .. new ulong[dimensions.Length - 1]];
            ulong[] lengths = [Math.Min(slabRows, dimensions[0] - row), .. dimensions[1..]];
            yield return Slab(dataset, new HyperslabSelection(dimensions.Length, starts, lengths));
        }
    }

    public void CheckSize(IH5Dataset dataset)
    {
        double valueCount = CountOf(dataset);
        double chunkLength = 1;
        double mostBytes = fileBytes;
        if (IsChunked(dataset))
        {
            chunkLength = dataset
                .Layout.Chunks.Take(dataset.Space.Rank)
                .Aggregate(1.0, (count, length) => count * length);
            mostBytes *= NamedArray.MostPacking;
        }

        if (Math.Max(chunkLength, valueCount) * dataset.Type.Size > mostBytes)
        {
            throw new InvalidDataException(
                $"{Wording.Quote(dataset.Name)} declares more values than the file can hold"
            );
        }
    }

    private static bool IsChunked(IH5Dataset dataset) => dataset.Layout.Class == H5DataLayoutClass.Chunked;

    /// <summary>
    /// A slab is of whole chunks, so that none is inflated twice, unless one row of them is too large to hold.
    /// </summary>
    private static ulong SlabRows(IH5Dataset dataset)
    {
        ulong chunkRows = IsChunked(dataset) ? dataset.Layout.Chunks[0] : 1;
        double rowLength = CountOf(dataset) / dataset.Space.Dimensions[0];
        double leastLength = chunkRows * rowLength;
        return leastLength > Array.MaxLength / sizeof(double)
            ? 1
            : chunkRows * (ulong)Math.Ceiling(SlabLength / leastLength);
    }

    private static double[] Slab(IH5Dataset dataset, Selection? selection) =>
        (dataset.Type.Class, dataset.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => dataset.Read<double[]>(selection),
            (H5DataTypeClass.FloatingPoint, 4) => Widened<float>(dataset, selection),
            (H5DataTypeClass.FixedPoint, _) => IntegerSlab(dataset, selection),
            _ => throw MatElements.UnknownType(),
        };

    private static double[] IntegerSlab(IH5Dataset dataset, Selection? selection)
    {
        double[] Read<TSigned, TUnsigned>()
            where TSigned : unmanaged, INumber<TSigned>
            where TUnsigned : unmanaged, INumber<TUnsigned> =>
            dataset.Type.FixedPoint.IsSigned
                ? Widened<TSigned>(dataset, selection)
                : Widened<TUnsigned>(dataset, selection);

        return dataset.Type.Size switch
        {
            1 => Read<sbyte, byte>(),
            2 => Read<short, ushort>(),
            4 => Read<int, uint>(),
            8 => Read<long, ulong>(),
            _ => throw MatElements.UnknownType(),
        };
    }

    private static double[] Widened<T>(IH5Dataset dataset, Selection? selection)
        where T : unmanaged, INumber<T> => Array.ConvertAll(dataset.Read<T[]>(selection), double.CreateTruncating);
}
