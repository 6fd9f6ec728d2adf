using System.Text;

namespace LimbSim.Validation;

/// <summary>Writes a finished study's tables, a row at a time. Each starts with the varied keys.</summary>
internal static class SweepFiles
{
    private const int SecondsDecimals = 4;
    private const int SummaryDecimals = 6;

    private static readonly string[] RowKeys = ["replicate", "seed", "method"];

    public static void WriteResults(string folder, StudyDesign design, IEnumerable<FinishedRun> runs)
    {
        IEnumerable<string> numberKeys = ScoreJson.Numbers.Select(number => number.Key);
        WriteTable(
            Path.Combine(folder, "results.csv"),
            [.. design.VariedKeys, .. RowKeys, "status", .. numberKeys],
            RowsOf(design, runs, entry => [entry.Status, .. entry.Numbers])
        );
    }

    public static void WriteTimings(string folder, StudyDesign design, IEnumerable<FinishedRun> runs) =>
        WriteTable(
            Path.Combine(folder, "timings.csv"),
            [.. design.VariedKeys, .. RowKeys, "seconds"],
            RowsOf(design, runs, entry => [Math.Round(entry.Seconds, SecondsDecimals)])
        );

    public static void WriteSummary(string folder, StudyDesign design, IEnumerable<CellSummary> summaries) =>
        WriteTable(
            Path.Combine(folder, "summary.csv"),
            [.. design.VariedKeys, "method", "runs", "ok", .. Metric.All.SelectMany(ColumnsOf)],
            summaries.Select(summary => RowOf(design, summary))
        );

    private static IEnumerable<object?[]> RowsOf(
        StudyDesign design,
        IEnumerable<FinishedRun> runs,
        Func<JournalEntry, object?[]> fieldsOf
    )
    {
        foreach ((StudyRun run, JournalEntry[] entries) in runs)
        {
            object[] varied = VariedFields(design, run.Cell);
            foreach ((string method, JournalEntry entry) in design.Methods.Zip(entries))
            {
                yield return [.. varied, run.Replicate, run.Seed, method, .. fieldsOf(entry)];
            }
        }
    }

    private static object?[] RowOf(StudyDesign design, CellSummary summary) =>
        [
            .. VariedFields(design, summary.Cell),
            summary.Method,
            summary.Runs,
            summary.OkRuns,
            .. summary.Means.SelectMany(FieldsOf),
        ];

    private static string[] ColumnsOf(Metric metric) => [metric.Key, metric.Key + "_low", metric.Key + "_high"];

    private static double[] FieldsOf(MeanEstimate mean) => [Rounded(mean.Mean), Rounded(mean.Low), Rounded(mean.High)];

    private static double Rounded(double value) => double.IsFinite(value) ? Math.Round(value, SummaryDecimals) : value;

    private static object[] VariedFields(StudyDesign design, int cell) => [.. design.ValuesOf(cell).Select(AsField)];

    /// <summary>What CSV has no spelling for is spelt as in the study's file.</summary>
    private static object AsField(object value) =>
        value is List<object> or Setting[] or double.PositiveInfinity ? TomlValue.Write(value) : value;

    private static void WriteTable(string path, string[] header, IEnumerable<object?[]> rows) =>
        WholeFile.Write(path, stream =>
        {
            foreach (object?[] row in rows.Prepend(header))
            {
                stream.Write(Encoding.UTF8.GetBytes(CsvWriter.Line(row)));
            }
        });
}
