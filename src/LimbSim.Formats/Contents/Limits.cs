namespace LimbSim.Formats;

/// <summary>
/// How large a recording may be. Readers check a header's sizes here, and against the file's length, before they take
/// memory.
/// </summary>
internal static class Limits
{
    public const int MostChannels = 4096;
    public const int MostEvents = 1_000_000;

    /// <summary>32 GB in memory: twice 256 channels for an hour at 2 kHz.</summary>
    public const long MostValues = 4_000_000_000;

    /// <summary>Room in a table, beside its channels, for times, counters and remarks.</summary>
    public const int MostOtherColumns = 16;

    public static void CheckTable(string path, int columns, double rows) =>
        Check(path, columns > MostChannels + MostOtherColumns ? columns : Math.Min(columns, MostChannels), rows);

    public static void Check(string path, double channels, double samplesInEach)
    {
        if (!(channels <= MostChannels && samplesInEach < Array.MaxLength && channels * samplesInEach <= MostValues))
        {
            throw InputException.At(
                path,
                $"it declares {channels:N0} channels of {samplesInEach:N0} samples, "
                    + $"and the limits are {MostChannels:N0} channels and {MostValues:N0} numbers. "
                    + $"If it is not damaged, split it into shorter recordings."
            );
        }
    }
}
