namespace LimbSim.Formats;

/// <summary>Something that we do not read. It is an error only if it is wanted.</summary>
/// <param name="Name">Its whole path.</param>
/// <param name="Shape">Empty if its size is not known.</param>
/// <param name="Description">Follows "it is".</param>
/// <param name="Remedy">A sentence.</param>
internal sealed record UnreadableArray(string Name, long[] Shape, string Description, string Remedy)
    : NamedArray(Name, Shape)
{
    public static UnreadableArray MatlabObject(string name) =>
        new(
            name,
            [],
            "a MATLAB object, such as a table, timetable or string",
            "Save plain arrays instead (table2array and cellstr make them), or export it with writetable."
        );

    public static UnreadableArray Sparse(string name, long[] shape) =>
        new(name, shape, "a sparse array", "Save full() of it instead.");

    public static UnreadableArray Complex(string name, long[] shape) =>
        new(name, shape, "an array of complex numbers", "Save its real part or its magnitude instead.");

    public static UnreadableArray Pickled(string name, long[] shape) =>
        new(
            name,
            shape,
            "an array of pickled Python objects",
            "Save arrays of numbers or of strings instead, as astype(float) and astype(str) make them."
        );

    public static UnreadableArray OfOtherType(string name, long[] shape) =>
        new(name, shape, "an array of dates, durations or long doubles", "Save it as float64, with times in seconds.");

    public static UnreadableArray TooIntricate(string name) =>
        new(name, [], "nested too deeply, or in too many parts", "Save the signals as a variable of their own.");

    public InputException Refusal(string path) =>
        InputException.At(path, $"{Wording.Quote(Name)} is {Description}, which cannot be read. {Remedy}");
}
