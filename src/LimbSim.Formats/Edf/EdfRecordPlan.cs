namespace LimbSim.Formats;

/// <summary>How a recording is cut into EDF records. The header gives no rate, only the samples in a record and its duration in eight characters.</summary>
internal readonly record struct EdfRecordPlan(int SamplesPerRecord, decimal RecordS, int Records)
{
    private const int AdvisedRecordBytes = 61_440,
        MostValuesPerRecord = 1 << 20,
        MostRecords = 99_999_999;
    private const int ShortRecordSamples = 16,
        AlwaysTriedSamples = 256,
        MostTriedSamples = 30_000;
    private const double NegligibleError = 1e-10;

    /// <summary>The truest rate first; then records of a sensible size; then no filler in the last; then the nearest to a second.</summary>
    public static EdfRecordPlan For(int samples, double rateHz, int channels)
    {
        double RateError(int perRecord) => Math.Abs((perRecord / StatedS(perRecord / rateHz) / rateHz) - 1);
        long RecordsOf(int perRecord) => (samples + (perRecord - 1L)) / perRecord;

        int best = Enumerable
            .Range(
                1,
                Math.Min(Math.Clamp(samples, AlwaysTriedSamples, MostTriedSamples), MostValuesPerRecord / channels)
            )
            .Where(perRecord =>
                RateError(perRecord) <= EdfExactClock.RateTolerance
                && RecordsOf(perRecord) <= MostRecords
                && perRecord / rateHz < MostRecords
            )
            .DefaultIfEmpty(0)
            .MinBy(perRecord =>
                perRecord == 0
                    ? default
                    : (
                        Math.Max(RateError(perRecord), NegligibleError),
                        perRecord < Math.Min(samples, ShortRecordSamples),
                        sizeof(short) * perRecord * channels > AdvisedRecordBytes,
                        samples % perRecord != 0,
                        Math.Abs(Math.Log(perRecord / rateHz))
                    )
            );
        return best > 0
            ? new(best, (decimal)StatedS(best / rateHz), (int)RecordsOf(best))
            : throw new InputException(
                Invariant($"EDF's header cannot state a rate of {rateHz:G7} Hz. Write .c3d or .csv instead.")
            );
    }

    private static double StatedS(double durationS) =>
        Math.Round(durationS, Math.Clamp(6 - (int)Math.Floor(Math.Log10(Math.Clamp(durationS, 1, 1e9))), 0, 6));
}
