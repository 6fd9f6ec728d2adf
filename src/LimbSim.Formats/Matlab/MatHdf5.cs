using System.Numerics;
using System.Runtime.CompilerServices;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace LimbSim.Formats;

/// <summary>Lists the arrays in a MAT 7.3 file, which is HDF5 with MATLAB's classes in attributes and its dimensions reversed.</summary>
internal sealed class MatHdf5(NativeFile file, long fileBytes, IReadOnlyDictionary<ulong, string> linkNames)
{
    // Each member of a cell or struct is an object of its own, which is slow to open.
    private const int MostParts = 100_000,
        MostMembersListed = 10_000,
        SlabLength = 1 << 22;

    private static readonly string[] NumericClasses =
    [
        "double",
        "single",
        "int8",
        "uint8",
        "int16",
        "uint16",
        "int32",
        "uint32",
        "int64",
        "uint64",
        "logical",
        "",
    ];

    private readonly List<NamedArray> found = [];
    private readonly Lazy<Dictionary<string, IH5Object>> stored = new(() =>
        file.LinkExists("#refs#") ? file.Group("#refs#").Children().ToDictionary(member => member.Name) : []
    );
    private int partsSeen;

    public List<NamedArray> List()
    {
        // #refs# and #subsystem# hold the insides of cells and objects.
        foreach (IH5Object variable in file.Children().Where(child => !child.Name.StartsWith('#')))
        {
            Add(variable, variable.Name, 0);
        }

        return found;
    }

    /// <summary>MATLAB writes a string of fixed length. One of variable length would lie in a heap whose sizes are unchecked.</summary>
    private static string ClassOf(IH5Object item) =>
        !item.AttributeExists("MATLAB_class") ? ""
        : item.Attribute("MATLAB_class") is { Type.Class: H5DataTypeClass.String } kind
            ? kind.Read<string>().TrimEnd('\0', ' ')
        : throw new InvalidDataException($"the class of {Wording.Quote(item.Name)} is not stored as MATLAB stores it");

    private static bool IsEmpty(IH5Object item) => item.AttributeExists("MATLAB_empty");

    private static long[] ShapeOf(IH5Dataset dataset) =>
        [.. dataset.Space.Dimensions.Select(length => checked((long)length)).Reverse()];

    private static bool IsString(IH5Object item) =>
        IsEmpty(item) || (item is IH5Dataset dataset && ClassOf(item) == "char" && ShapeOf(dataset) is [1, _]);

    private static double[] Slab<T>(IH5Dataset dataset, Selection? selection)
        where T : unmanaged, INumber<T> => Array.ConvertAll(dataset.Read<T[]>(selection), double.CreateTruncating);

    private static double[] Slab(IH5Dataset dataset, Selection? selection) =>
        (dataset.Type.Class, dataset.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => dataset.Read<double[]>(selection),
            (H5DataTypeClass.FloatingPoint, 4) => Slab<float>(dataset, selection),
            (H5DataTypeClass.FixedPoint, 1) => dataset.Type.FixedPoint.IsSigned
                ? Slab<sbyte>(dataset, selection)
                : Slab<byte>(dataset, selection),
            (H5DataTypeClass.FixedPoint, 2) => dataset.Type.FixedPoint.IsSigned
                ? Slab<short>(dataset, selection)
                : Slab<ushort>(dataset, selection),
            (H5DataTypeClass.FixedPoint, 4) => dataset.Type.FixedPoint.IsSigned
                ? Slab<int>(dataset, selection)
                : Slab<uint>(dataset, selection),
            (H5DataTypeClass.FixedPoint, 8) => dataset.Type.FixedPoint.IsSigned
                ? Slab<long>(dataset, selection)
                : Slab<ulong>(dataset, selection),
            _ => throw new InvalidDataException("an array's values are of no known type"),
        };

    private void Add(IH5Object item, string name, int depth)
    {
        if (++partsSeen > MostParts)
        {
            throw new InvalidDataException(Invariant($"it has over {MostParts:N0} arrays"));
        }

        string kind = ClassOf(item);
        if (IsEmpty(item) || kind == "function_handle")
        {
            return;
        }

        switch (item)
        {
            case not null when depth > NamedArray.MostNesting:
                found.Add(UnreadableArray.TooIntricate(name));
                break;
            case IH5Group when item.AttributeExists("MATLAB_sparse"):
                found.Add(UnreadableArray.Sparse(name, []));
                break;
            case IH5Group group when kind is "struct" or "":
                AddFields(group, name, depth);
                break;
            case IH5Dataset cells when kind == "cell":
                AddMembers(cells, name, index => Invariant($"{name}{{{index}}}"), depth);
                break;
            case IH5Dataset text when kind == "char":
                found.Add(new TextArray(name, ShapeOf(text)[0], () => Texts(text)));
                break;
            case IH5Dataset numbers when NumericClasses.Contains(kind):
                found.Add(
                    numbers.Type.Class == H5DataTypeClass.Compound
                        ? UnreadableArray.Complex(name, ShapeOf(numbers))
                        : new NumberArray(name, ShapeOf(numbers), IsColumnMajor: true, () => Blocks(numbers))
                );
                break;
            default:
                found.Add(UnreadableArray.MatlabObject(name));
                break;
        }
    }

    private void AddFields(IH5Group group, string name, int depth)
    {
        foreach (IH5Object field in group.Children())
        {
            // In an array of structs, a field has no class and refers to its value in each.
            if (field is IH5Dataset { Type.Class: H5DataTypeClass.Reference } values && ClassOf(field).Length == 0)
            {
                AddMembers(values, $"{name}.{field.Name}", index => Invariant($"{name}({index}).{field.Name}"), depth);
            }
            else
            {
                Add(field, $"{name}.{field.Name}", depth + 1);
            }
        }
    }

    private void AddMembers(IH5Dataset list, string name, Func<int, string> nameOfMember, int depth)
    {
        if (NamedArray.CountOf(ShapeOf(list)) > MostMembersListed)
        {
            found.Add(UnreadableArray.TooIntricate(name));
            return;
        }

        CheckSize(list);
        IH5Object[] members = [.. list.Read<NativeObjectReference1[]>().Select(Resolved)];
        if (ClassOf(list) == "cell" && members.All(IsString))
        {
            found.Add(
                new TextArray(name, members.Length, () =>
                    [.. members.Select(member => IsEmpty(member) ? "" : Texts((IH5Dataset)member)[0])]
                )
            );
            return;
        }

        foreach ((int index, IH5Object member) in members.Index())
        {
            Add(member, nameOfMember(index + 1), depth + 1);
        }
    }

    /// <summary>PureHDF resolves a reference by searching the whole file, so members are opened by name where MATLAB keeps them.</summary>
    private IH5Object Resolved(NativeObjectReference1 reference) =>
        linkNames.TryGetValue(Unsafe.BitCast<NativeObjectReference1, ulong>(reference), out string? name)
        && stored.Value.TryGetValue(name, out IH5Object? member)
            ? member
            : file.Get(reference);

    private string[] Texts(IH5Dataset text) =>
        NamedArray.CountOf(ShapeOf(text)) is > 0 and <= TextArray.MostBytes / 16
            ? StoredText.Rows(
                [.. Blocks(text).SelectMany(block => block)],
                (int)ShapeOf(text)[0],
                areBytes: text.Type.Size == 1
            )
            : throw new InvalidDataException("a text has an impossible length");

    /// <summary>Slabs of whole chunks, so that none is inflated twice.</summary>
    private IEnumerable<double[]> Blocks(IH5Dataset dataset)
    {
        CheckSize(dataset);
        ulong[] dimensions = dataset.Space.Dimensions;
        double count = NamedArray.CountOf(ShapeOf(dataset));
        if (count <= SlabLength)
        {
            yield return Slab(dataset, null);
            yield break;
        }

        ulong chunkRows = dataset.Layout.Class == H5DataLayoutClass.Chunked ? dataset.Layout.Chunks[0] : 1;
        double rowLength = count / dimensions[0];
        ulong rows =
            chunkRows * rowLength > Array.MaxLength / 8
                ? 1
                : chunkRows * (ulong)Math.Ceiling(SlabLength / (chunkRows * rowLength));
        for (ulong row = 0; row < dimensions[0]; row += rows)
        {
            yield return Slab(
                dataset,
                new HyperslabSelection(
                    dimensions.Length,
                    [row, .. new ulong[dimensions.Length - 1]],
                    [Math.Min(rows, dimensions[0] - row), .. dimensions[1..]]
                )
            );
        }
    }

    private void CheckSize(IH5Dataset dataset)
    {
        bool isChunked = dataset.Layout.Class == H5DataLayoutClass.Chunked;
        double chunkLength = isChunked
            ? dataset.Layout.Chunks.Take(dataset.Space.Rank).Aggregate(1.0, (count, length) => count * length)
            : 1;
        if (
            Math.Max(chunkLength, NamedArray.CountOf(ShapeOf(dataset))) * dataset.Type.Size
            > (double)fileBytes * (isChunked ? NamedArray.MostPacking : 1)
        )
        {
            throw new InvalidDataException(
                $"{Wording.Quote(dataset.Name)} declares more values than the file can hold"
            );
        }
    }
}
