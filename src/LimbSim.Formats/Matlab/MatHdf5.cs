using System.Runtime.CompilerServices;
using PureHDF;
using PureHDF.VOL.Native;

namespace LimbSim.Formats;

/// <summary>
/// Lists the arrays in a MAT 7.3 file, which is HDF5 with MATLAB's classes in attributes and its dimensions reversed.
/// </summary>
internal sealed class MatHdf5(NativeFile file, long fileBytes, IReadOnlyDictionary<ulong, string> linkNames)
{
    // Each member of a cell or struct is an object of its own, which is slow to open.
    private const int MostParts = 100_000;
    private const int MostMembersListed = 10_000;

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
    private readonly Hdf5Values values = new(fileBytes);
    private readonly Lazy<Dictionary<string, IH5Object>> stored = new(() => StoredMembers(file));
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

    /// <summary>
    /// MATLAB writes a string of fixed length. One of variable length would lie in a heap whose sizes are unchecked.
    /// </summary>
    private static string ClassOf(IH5Object item)
    {
        if (!item.AttributeExists("MATLAB_class"))
        {
            return "";
        }

        IH5Attribute attribute = item.Attribute("MATLAB_class");
        if (attribute.Type.Class != H5DataTypeClass.String)
        {
            throw new InvalidDataException(
                $"the class of {Wording.Quote(item.Name)} is not stored as MATLAB stores it"
            );
        }

        return attribute.Read<string>().TrimEnd('\0', ' ');
    }

    private static Dictionary<string, IH5Object> StoredMembers(NativeFile file) =>
        file.LinkExists("#refs#") ? file.Group("#refs#").Children().ToDictionary(member => member.Name) : [];

    private static bool IsEmpty(IH5Object item) => item.AttributeExists("MATLAB_empty");

    private static bool IsString(IH5Object item) =>
        IsEmpty(item)
        || (item is IH5Dataset dataset && ClassOf(item) == "char" && Hdf5Values.ShapeOf(dataset) is [1, _]);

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
                found.Add(new TextArray(name, Hdf5Values.ShapeOf(text)[0], () => values.Texts(text)));
                break;
            case IH5Dataset numbers when NumericClasses.Contains(kind):
                found.Add(NumbersOf(numbers, name));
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
            if (field is IH5Dataset { Type.Class: H5DataTypeClass.Reference } references && ClassOf(field).Length == 0)
            {
                AddMembers(
                    references,
                    $"{name}.{field.Name}",
                    index => Invariant($"{name}({index}).{field.Name}"),
                    depth
                );
            }
            else
            {
                Add(field, $"{name}.{field.Name}", depth + 1);
            }
        }
    }

    private void AddMembers(IH5Dataset list, string name, Func<int, string> nameOfMember, int depth)
    {
        if (Hdf5Values.CountOf(list) > MostMembersListed)
        {
            found.Add(UnreadableArray.TooIntricate(name));
            return;
        }

        values.CheckSize(list);
        IH5Object[] members = [.. list.Read<NativeObjectReference1[]>().Select(Resolved)];
        if (ClassOf(list) == "cell" && members.All(IsString))
        {
            found.Add(new TextArray(name, members.Length, () => StringsOf(members)));
            return;
        }

        foreach ((int index, IH5Object member) in members.Index())
        {
            Add(member, nameOfMember(index + 1), depth + 1);
        }
    }

    /// <summary>
    /// PureHDF resolves a reference by searching the whole file, so members are opened by name where MATLAB keeps them.
    /// </summary>
    private IH5Object Resolved(NativeObjectReference1 reference) =>
        linkNames.TryGetValue(Unsafe.BitCast<NativeObjectReference1, ulong>(reference), out string? name)
        && stored.Value.TryGetValue(name, out IH5Object? member)
            ? member
            : file.Get(reference);

    private NamedArray NumbersOf(IH5Dataset dataset, string name)
    {
        if (dataset.Type.Class == H5DataTypeClass.Compound)
        {
            return UnreadableArray.Complex(name, Hdf5Values.ShapeOf(dataset));
        }

        return new NumberArray(name, Hdf5Values.ShapeOf(dataset), IsColumnMajor: true, () => values.Blocks(dataset))
        {
            IsOfIntegers = dataset.Type.Class == H5DataTypeClass.FixedPoint,
        };
    }

    private string[] StringsOf(IH5Object[] members) =>
        [.. members.Select(member => IsEmpty(member) ? "" : values.Texts((IH5Dataset)member)[0])];
}
