namespace LimbSim.Validation;

/// <summary>
/// Writes the part of a truth that is not its synergies. docs/body.md says how the files add up to the EMG.
/// </summary>
internal static class BodyFiles
{
    public static void Write(
        string truthFolder,
        BodyTruth body,
        IReadOnlyList<string> synergyNames,
        CancellationToken cancellationToken
    )
    {
        WriteSeries("excitation.csv", body.Excitation);
        WriteSeries("own_activity.csv", body.OwnActivity);
        WriteSeries("gains.csv", body.Gains);
        WriteSeries("background.csv", body.Background);
        WriteTable("muscles.csv", ["muscle", "gain_mv", "resting", "conduction_ms"], [.. body.Muscles.Select(RowOf)]);
        WriteTable("own_bursts.csv", ["muscle", "peak_s", "fwhm_ms", "height"], [.. body.OwnBursts().Select(RowOf)]);
        object?[][] factors = [.. body.WeightFactors().Select(burst => RowOf(burst, synergyNames))];
        WriteTable("weight_factors.csv", ["synergy", "start_s", .. body.Excitation.Channels], factors);

        void WriteSeries(string name, Recording? series)
        {
            if (series is not null)
            {
                CsvWriter.WriteRecording(
                    Path.Combine(truthFolder, name),
                    series,
                    RecordingFile.SignalDigits,
                    cancellationToken
                );
            }
        }

        void WriteTable(string name, string[] header, object?[][] rows)
        {
            if (rows.Length > 0)
            {
                CsvWriter.WriteTable(Path.Combine(truthFolder, name), header, rows);
            }
        }
    }

    private static object?[] RowOf(MuscleTruth muscle) =>
        [muscle.Name, muscle.GainMv, muscle.Resting, muscle.ConductionMs];

    private static object?[] RowOf(OwnBurst burst) => [burst.Muscle, burst.PeakS, burst.FwhmMs, burst.Height];

    private static object?[] RowOf(BurstFactors burst, IReadOnlyList<string> synergyNames) =>
        [synergyNames[burst.Synergy], burst.StartS, .. burst.Factors.Cast<object?>()];
}
