using System.Text;

namespace LimbSim.Validation;

/// <summary>Writes a finished study's tables, a row at a time, and keeps only what the report needs.</summary>
internal static class SweepFiles
{
    public static StudyOutcome Write(string folder, Study study, SweepFolder sweep)
    {
        var outcome = new StudyOutcome(study);
        string[] keys = [.. study.VariedKeys],
            numbers = [.. ScoreJson.Numbers.Select(number => number.Key)];
        Table(
            "results.csv",
            [.. keys, "replicate", "seed", "method", "status", .. numbers],
            sweep
                .InOrder()
                .SelectMany(each =>
                {
                    outcome.Add(each.Run, each.Entries);
                    return each.Entries.Select(
                        (entry, method) =>
                            (object?[])[.. Start(each.Run, method), entry.Status, .. entry.Numbers.Cast<object?>()]
                    );
                })
        );
        Table(
            "timings.csv",
            [.. keys, "replicate", "seed", "method", "seconds"],
            sweep
                .InOrder()
                .SelectMany(each =>
                    each.Entries.Select(
                        (entry, method) => (object?[])[.. Start(each.Run, method), Math.Round(entry.Seconds, 4)]
                    )
                )
        );
        Table(
            "summary.csv",
            [
                .. keys,
                "method",
                "runs",
                "ok",
                .. Metric.All.SelectMany(metric => new[] { metric.Key, metric.Key + "_low", metric.Key + "_high" }),
            ],
            sweep
                .InOrder()
                .Chunk(study.Settings.Replicates)
                .SelectMany(cell =>
                    study.Methods.Select(
                        (name, method) =>
                            (object?[])
                                [
                                    .. Varied(cell[0].Run),
                                    name,
                                    cell.Length,
                                    cell.Count(each => each.Entries[method].Status == StudyRow.Ok),
                                    .. Metric
                                        .All.Select(metric =>
                                            MeanEstimate.Of(cell.Select(each => metric.In(each.Entries[method])))
                                        )
                                        .SelectMany(mean =>
                                            new object?[] { Short(mean.Mean), Short(mean.Low), Short(mean.High) }
                                        ),
                                ]
                    )
                )
        );
        return outcome;

        IEnumerable<object?> Varied(StudyRun run) =>
            study
                .ValuesOf(run.Cell)
                .Select(value =>
                    value is List<object> or Setting[] or double.PositiveInfinity ? TomlValue.Write(value) : value
                );

        object?[] Start(StudyRun run, int method) => [.. Varied(run), run.Replicate, run.Seed, study.Methods[method]];

        void Table(string name, string[] header, IEnumerable<object?[]> rows) =>
            WholeFile.Write(Path.Combine(folder, name), stream =>
            {
                foreach (object?[] row in rows.Prepend(header))
                {
                    stream.Write(Encoding.UTF8.GetBytes(CsvWriter.Line(row)));
                }
            });
    }

    private static double Short(double value) => double.IsFinite(value) ? Math.Round(value, 6) : value;
}
