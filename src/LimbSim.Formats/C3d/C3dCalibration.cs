namespace LimbSim.Formats;

/// <summary>
/// A C3D sample in its channel's unit is (stored − offset) × gain, whether it is stored as an integer or not.
/// </summary>
internal sealed record C3dCalibration(bool IsUnsigned, double[] Offsets, double[] Gains)
{
    public static C3dCalibration Of(C3dParameters parameters, int channels, string path, List<string> warnings)
    {
        double[] ForEachChannel(string key, int count, bool areUnsigned, double neutral)
        {
            double[] given = parameters.Numbers(key, areUnsigned);
            if (given.Length == 0)
            {
                warnings.Add(Invariant($"{path}: it has no {key}, so {neutral} was assumed."));
                return [.. Enumerable.Repeat(neutral, count)];
            }

            if (given.Length < count || !given.Take(count).All(double.IsFinite))
            {
                throw BadFile.Damaged(path, $"{key} lacks a number for some of its {channels:N0} channels");
            }

            return given[..count];
        }

        bool isUnsigned = HasUnsignedSamples(parameters, channels, path, warnings);
        double generalScale = ForEachChannel("ANALOG:GEN_SCALE", 1, areUnsigned: false, neutral: 1)[0];
        double[] scales = ForEachChannel("ANALOG:SCALE", channels, areUnsigned: false, neutral: 1);
        double[] offsets = ForEachChannel("ANALOG:OFFSET", channels, isUnsigned, neutral: 0);
        return new(isUnsigned, offsets, Vectors.Scaled(scales, generalScale));
    }

    private static bool HasUnsignedSamples(C3dParameters parameters, int channels, string path, List<string> warnings)
    {
        if (parameters.Text("ANALOG:FORMAT") is { Length: > 0 } format)
        {
            return format.StartsWith("UNSIGNED", StringComparison.OrdinalIgnoreCase);
        }

        // Older files do not say. Only an unsigned 16-bit converter has its zero near 32,768.
        IEnumerable<double> offsets = parameters.Numbers("ANALOG:OFFSET", areUnsigned: true).Take(channels);
        bool isZeroMidRange =
            !parameters.IsReal("ANALOG:OFFSET") && offsets.Any(offset => offset is >= 0x7000 and <= 0x9000);
        if (isZeroMidRange)
        {
            warnings.Add(
                $"{path}: it has no ANALOG:FORMAT, and its offsets are near 32,768, "
                    + $"so its samples were taken as unsigned."
            );
        }

        return isZeroMidRange;
    }
}
