namespace LimbSim.Formats;

/// <summary>Makes a recording from a MATLAB file's arrays: a vendor's export if it has that vendor's names.</summary>
internal static class MatRecording
{
    private static readonly Func<MatFields[], ReadOptions, FileContents?>[] Vendors =
    [
        LabChartMat.Read,
        OldLabChartMat.Read,
        Spike2Mat.Read,
        BiopacMat.Read,
    ];

    public static FileContents Read(IReadOnlyList<NamedArray> arrays, string path, ReadOptions options)
    {
        MatFields[] structs = MatFields.AllIn(arrays, path);
        foreach (Func<MatFields[], ReadOptions, FileContents?> readVendor in Vendors)
        {
            if (readVendor(structs, options) is { } export)
            {
                return export;
            }
        }

        return ArrayRecording.Read("mat", arrays, path, options);
    }
}
