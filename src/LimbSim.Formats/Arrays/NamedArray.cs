namespace LimbSim.Formats;

/// <summary>An array in a MATLAB or NumPy file. Its values stay in the file until they are asked for.</summary>
/// <param name="Name">Its whole path, such as <c>trials(2).emg</c>.</param>
/// <param name="Shape">As its owner sees it, rows first. Empty for a scalar, or where it is not known.</param>
internal abstract record NamedArray(string Name, long[] Shape)
{
    public const int MostDimensions = 32,
        MostNesting = 16,
        MostInFile = 2 * Limits.MostEvents;

    /// <summary>Deflate cannot pack tighter than this.</summary>
    public const int MostPacking = 1032;

    /// <summary>What comes before its own name: <c>trial.</c> for <c>trial.emg</c>.</summary>
    public string Scope => Name[..(Name.LastIndexOf('.') + 1)];

    public string Leaf => Name[Scope.Length..];

    public double Count => CountOf(Shape);

    public long Longest => Shape.DefaultIfEmpty(1).Max();

    /// <summary>The dimensions that matter: none for a scalar, and one for a vector.</summary>
    public long[] Extents => [.. Shape.Where(length => length != 1)];

    /// <summary>A double, so that a damaged shape cannot overflow.</summary>
    public static double CountOf(long[] shape) =>
        shape.Contains(0) ? 0 : shape.Aggregate(1.0, (count, length) => count * length);
}

/// <param name="Name">Its whole path.</param>
/// <param name="Shape">Rows first.</param>
/// <param name="IsColumnMajor">The first index runs fastest.</param>
/// <param name="Blocks">The values in the file's order. The first block comes only once the file is known to hold them all.</param>
internal sealed record NumberArray(string Name, long[] Shape, bool IsColumnMajor, Func<IEnumerable<double[]>> Blocks)
    : NamedArray(Name, Shape)
{
    public double[] ReadVector(string path) => Read(path, 1, Count, isInterleaved: false)[0];

    public double[][] ReadMatrix(string path, bool rowsAreSamples) =>
        Read(
            path,
            Extents[rowsAreSamples ? 1 : 0],
            Extents[rowsAreSamples ? 0 : 1],
            isInterleaved: rowsAreSamples != IsColumnMajor
        );

    private double[][] Read(string path, long channelCount, double sampleCount, bool isInterleaved)
    {
        Limits.Check($"{path}, {Wording.Quote(Name)}", channelCount, sampleCount);
        double[][]? channels = null;
        int channel = 0,
            sample = 0;
        foreach (double[] block in Blocks())
        {
            channels ??= [.. Enumerable.Range(0, (int)channelCount).Select(_ => new double[(int)sampleCount])];
            foreach (double value in block)
            {
                channels[channel][sample] = value;
                if (isInterleaved)
                {
                    (channel, sample) = channel + 1 < channels.Length ? (channel + 1, sample) : (0, sample + 1);
                }
                else
                {
                    (channel, sample) =
                        sample + 1 < channels[channel].Length ? (channel, sample + 1) : (channel + 1, 0);
                }
            }
        }

        return channels
            ??
            [
                [],
            ];
    }
}

/// <summary>One or more strings.</summary>
internal sealed record TextArray(string Name, long Length, Func<string[]> Read) : NamedArray(Name, [Length])
{
    /// <summary>Far more than any list of names or labels.</summary>
    public const int MostBytes = 1 << 28;
}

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

    public static UnreadableArray TooIntricate(string name) =>
        new(name, [], "nested too deeply, or in too many parts", "Save the signals as a variable of their own.");

    public InputException Refusal(string path) =>
        InputException.At(path, $"{Wording.Quote(Name)} is {Description}, which cannot be read. {Remedy}");
}
