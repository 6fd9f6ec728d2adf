namespace LimbSim.Formats;

/// <summary>
/// One claim as to which frames a C3D file holds. The header's count stops at 65,535, and programs have chosen three
/// other places for a larger one.
/// </summary>
internal readonly record struct C3dFrames(double First, double Count)
{
    private const int WordRange = ushort.MaxValue + 1;

    public double Last => First + Count - 1;

    /// <summary>Every claim of at least one frame, most trusted first.</summary>
    public static C3dFrames[] Claims(C3dHeader header, C3dParameters parameters)
    {
        C3dFrames[] byParameters = [.. ByParameters(header, parameters).Where(claim => claim.Count >= 1)];
        C3dFrames[] beyondHeader = [.. byParameters.Where(claim => claim.Last > ushort.MaxValue)];
        bool hasOverflowed = beyondHeader.Any(claim =>
            header.LastFrame == ushort.MaxValue || header.LastFrame == claim.Last % WordRange
        );
        if (hasOverflowed)
        {
            return beyondHeader;
        }

        // A header that has not overflowed stays in the running, because cropping may leave the other counts stale.
        C3dFrames[] byHeader = header.FrameCount >= 1 ? [new(header.FirstFrame, header.FrameCount)] : [];
        return [.. beyondHeader, .. byHeader, .. byParameters];
    }

    private static IEnumerable<C3dFrames> ByParameters(C3dHeader header, C3dParameters parameters)
    {
        double first = LongNumber(parameters, "TRIAL:ACTUAL_START_FIELD") ?? header.FirstFrame;
        double last = LongNumber(parameters, "TRIAL:ACTUAL_END_FIELD") ?? -1;
        yield return new(first, last - first + 1);
        yield return new(header.FirstFrame, parameters.Number("POINT:LONG_FRAMES") ?? 0);

        // A count that fills its word may have been capped.
        double count = parameters.Number("POINT:FRAMES") ?? 0;
        if (parameters.IsReal("POINT:FRAMES") || count < ushort.MaxValue)
        {
            yield return new(header.FirstFrame, count);
        }
    }

    /// <summary>Two words, the low one first.</summary>
    private static double? LongNumber(C3dParameters parameters, string key) =>
        parameters.Numbers(key, areUnsigned: true) switch
        {
            [var low, var high, ..] when double.IsFinite(low + high) => low + (high * WordRange),
            [var whole] when double.IsFinite(whole) => whole,
            _ => null,
        };
}
