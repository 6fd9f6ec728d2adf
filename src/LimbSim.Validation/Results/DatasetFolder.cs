using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes what a simulation made.</summary>
internal static class DatasetFolder
{
    public const string TruthName = "truth";

    /// <summary>The recording takes the <paramref name="format"/>, and the rest is CSV.</summary>
    public static void Write(string folder, Scenario scenario, Dataset dataset, string format, Job job)
    {
        const string stage = "Writing the dataset";
        (string Name, Recording? Series)[] files =
        [
            ("emg.csv", scenario.Mode == SimulationMode.Torque ? null : dataset.Emg),
            ("torque.csv", dataset.Torque),
            ("kinematics.csv", dataset.Kinematics),
        ];
        foreach ((int index, (string name, Recording? series)) in files.Index())
        {
            job.Report(stage, index / (files.Length + 1.0));
            if (format != "csv" && series is not null && index == (scenario.Mode == SimulationMode.Torque ? 1 : 0))
            {
                RecordingFile.Write(Path.Combine(folder, Path.ChangeExtension(name, format)), series, job.Cancellation);
            }
            else if (series is not null)
            {
                CsvWriter.WriteRecording(
                    Path.Combine(folder, name),
                    series,
                    RecordingFile.SignalDigits,
                    job.Cancellation
                );
            }
        }

        if (dataset.Recording.Trials.Count > 0)
        {
            TrialsFile.Write(Path.Combine(folder, "events.csv"), dataset.Recording.Trials);
        }

        if (dataset.Recording.Events.Count > 0)
        {
            CsvWriter.WriteTable(
                Path.Combine(folder, "events.csv"),
                ["time_s", "label"],
                dataset.Recording.Events.Select(mark => new object?[] { mark.TimeS, mark.Label })
            );
        }

        SynergyFolder.Write(
            Path.Combine(folder, TruthName),
            dataset.Truth,
            RecordingFile.SignalDigits,
            job.Cancellation
        );
        WholeFile.WriteText(Path.Combine(folder, "scenario.toml"), scenario.ToToml());
        job.Report(stage, 1);
    }

    public static JsonObject Summary(Dataset dataset) =>
        new()
        {
            ["mode"] = SettingKeys.NameOf(dataset.Settings.Mode),
            ["channels"] = Json.Array(dataset.Recording.Channels),
            ["rate_hz"] = dataset.Settings.RateHz,
            ["samples"] = dataset.Recording.Clock.Count,
            ["rank"] = dataset.Truth.Rank,
            ["bursts"] = dataset.Truth.Bursts?.Count,
            ["fwhm_ms"] = dataset.Truth.MedianFwhmMs,
            ["warnings"] = Json.Array(dataset.Warnings),
        };

    /// <summary>The truth within a dataset's or a run's folder, or else the path as given.</summary>
    public static string FindTruth(string path) =>
        new[] { Path.Combine(path, TruthName), Path.Combine(path, "dataset", TruthName) }.FirstOrDefault(
            Directory.Exists
        )
        ?? path;
}
