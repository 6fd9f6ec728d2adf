namespace LimbSim.Formats;

/// <summary>Real numbers, of any stored type.</summary>
/// <param name="Name">Its whole path.</param>
/// <param name="Shape">Rows first.</param>
/// <param name="IsColumnMajor">The first index runs fastest.</param>
/// <param name="Blocks">
/// The values in the file's order. The first block comes only once the file is known to hold them all.
/// </param>
internal sealed record NumberArray(string Name, long[] Shape, bool IsColumnMajor, Func<IEnumerable<double[]>> Blocks)
    : NamedArray(Name, Shape)
{
    /// <summary>Its MATLAB class is one of integers, whatever type its values are stored in.</summary>
    public bool IsOfIntegers { get; init; }

    public double[] ReadVector(string path) => Read(path, 1, Count, isInterleaved: false)[0];

    /// <summary>One array a channel.</summary>
    public double[][] ReadMatrix(string path, bool rowsAreSamples)
    {
        long channelCount = Extents[rowsAreSamples ? 1 : 0];
        long sampleCount = Extents[rowsAreSamples ? 0 : 1];
        return Read(path, channelCount, sampleCount, isInterleaved: rowsAreSamples != IsColumnMajor);
    }

    private double[][] Read(string path, long channelCount, double sampleCount, bool isInterleaved)
    {
        Limits.Check($"{path}, {Wording.Quote(Name)}", channelCount, sampleCount);
        double[][]? channels = null;
        int channel = 0;
        int sample = 0;
        foreach (double[] block in Blocks())
        {
            // Memory is taken only now that the shape is known to be true.
            channels ??= [.. Enumerable.Range(0, (int)channelCount).Select(_ => new double[(int)sampleCount])];
            foreach (double value in block)
            {
                channels[channel][sample] = value;
                if (isInterleaved && ++channel == channels.Length)
                {
                    channel = 0;
                    sample++;
                }
                else if (!isInterleaved && ++sample == channels[channel].Length)
                {
                    sample = 0;
                    channel++;
                }
            }
        }

        return channels ?? [Array.Empty<double>()];
    }
}
