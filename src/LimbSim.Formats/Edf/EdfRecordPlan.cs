namespace LimbSim.Formats;

/// <summary>
/// How a recording is cut into EDF records. The header gives no rate, only the samples in a record and its duration in
/// eight characters.
/// </summary>
internal readonly record struct EdfRecordPlan(int SamplesPerRecord, decimal RecordS, int Records)
{
    private const int AdvisedRecordBytes = 61_440;
    private const int MostValuesPerRecord = 1 << 20;
    private const int MostRecords = 99_999_999;
    private const int ShortRecordSamples = 16;
    private const int AlwaysTriedSamples = 256;
    private const int MostTriedSamples = 30_000;
    private const double NegligibleError = 1e-10;

    public static EdfRecordPlan For(int samples, double rateHz, int channels)
    {
        long RecordsOf(int perRecord) => (samples + (perRecord - 1L)) / perRecord;
        bool CanBeStated(int perRecord) =>
            RateError(perRecord, rateHz) <= EdfExactClock.RateTolerance
            && RecordsOf(perRecord) <= MostRecords
            && perRecord / rateHz < MostRecords;

        int longest = Math.Min(
            Math.Clamp(samples, AlwaysTriedSamples, MostTriedSamples),
            MostValuesPerRecord / channels
        );
        int[] candidates = [.. Enumerable.Range(1, longest).Where(CanBeStated)];
        if (candidates.Length == 0)
        {
            throw new InputException(
                Invariant($"EDF's header cannot state a rate of {rateHz:G7} Hz. Write .c3d or .csv instead.")
            );
        }

        int best = candidates.MinBy(perRecord => Faults(perRecord, samples, rateHz, channels));
        return new(best, (decimal)StatedS(best / rateHz), (int)RecordsOf(best));
    }

    /// <summary>
    /// The truest rate first; then records of a sensible size; then no filler in the last; then the nearest to a
    /// second.
    /// </summary>
    private static (double, bool, bool, bool, double) Faults(int perRecord, int samples, double rateHz, int channels)
    {
        double rateError = Math.Max(RateError(perRecord, rateHz), NegligibleError);
        bool isShort = perRecord < Math.Min(samples, ShortRecordSamples);
        bool isLong = sizeof(short) * perRecord * channels > AdvisedRecordBytes;
        bool needsFiller = samples % perRecord != 0;
        double distanceFromSecond = Math.Abs(Math.Log(perRecord / rateHz));
        return (rateError, isShort, isLong, needsFiller, distanceFromSecond);
    }

    private static double RateError(int perRecord, double rateHz) =>
        Math.Abs((perRecord / StatedS(perRecord / rateHz) / rateHz) - 1);

    /// <summary>A duration as eight characters can state it.</summary>
    private static double StatedS(double durationS)
    {
        const int mostDecimals = 6;
        int digitsPastFirst = (int)Math.Floor(Math.Log10(Math.Clamp(durationS, 1, 1e9)));
        return Math.Round(durationS, Math.Clamp(mostDecimals - digitsPastFirst, 0, mostDecimals));
    }
}
