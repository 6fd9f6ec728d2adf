using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes what a simulation made.</summary>
public static class DatasetFolder
{
    internal const string TruthName = "truth";
    internal const string NameInRun = "dataset";
    internal const string UsualFormat = "csv";

    private const string Stage = "Writing the dataset";
    private const string EventsName = "events.csv";

    /// <summary>
    /// Saves the files of <c>limbsim simulate</c>: the recording for <c>analyze</c>, and the truth for <c>score</c>.
    /// </summary>
    /// <param name="folder">It is made if need be.</param>
    /// <param name="dataset">What to save.</param>
    /// <param name="replace">Lets the folder hold files already. What LimbSim saved there before is removed.</param>
    /// <param name="cancellationToken">Stops the work, and leaves the folder as it was.</param>
    /// <exception cref="InputException">The folder cannot be used.</exception>
    public static void Save(
        string folder,
        Dataset dataset,
        bool replace = false,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(dataset);
        OutputFolder output = SavedFolder.At(folder, replace);
        Job job = Job.InScope(cancellationToken);
        Scenario scenario = AsScenario(dataset.Settings);
        output.Fill(staging => Write(staging, scenario, dataset, Provenance.OfLibrary, Provenance.Untimed, job));
    }

    /// <summary>The recording takes the <paramref name="format"/>, and the rest is CSV.</summary>
    internal static void Write(
        string folder,
        Scenario scenario,
        Dataset dataset,
        Provenance provenance,
        double simulateS,
        Job job,
        string format = UsualFormat
    )
    {
        var watch = Stopwatch.StartNew();
        WriteSignals(folder, dataset, format, job);
        WriteEvents(Path.Combine(folder, EventsName), dataset.Recording);
        string truthFolder = Path.Combine(folder, TruthName);
        SynergyFolder.Write(truthFolder, dataset.Truth, RecordingFile.SignalDigits, job.Cancellation);
        if (dataset.Body is { } body)
        {
            BodyFiles.Write(truthFolder, body, dataset.Truth.Names, job.Cancellation);
        }

        WholeFile.WriteText(Path.Combine(folder, "scenario.toml"), scenario.ToToml());
        job.Report(Stage, 1);
        double writeS = watch.Elapsed.TotalSeconds;
        provenance.WriteManifest(folder, scenario, scenario.Seed, ("simulate", simulateS), ("write", writeS));
    }

    internal static JsonObject Summary(Dataset dataset)
    {
        Recording recording = dataset.Recording;
        SynergySet truth = dataset.Truth;
        return new()
        {
            ["mode"] = SettingKeys.NameOf(dataset.Settings.Mode),
            ["channels"] = Json.Array(recording.Channels),
            ["rate_hz"] = dataset.Settings.RateHz,
            ["samples"] = recording.Clock.Count,
            ["rank"] = truth.Rank,
            ["bursts"] = truth.Bursts?.Count,
            ["fwhm_ms"] = truth.MedianFwhmMs,
            ["warnings"] = Json.Array(dataset.Warnings),
        };
    }

    /// <summary>The truth within a dataset's or a run's folder, or else the path as given.</summary>
    internal static string FindTruth(string path)
    {
        string[] places = [Path.Combine(path, TruthName), Path.Combine(path, NameInRun, TruthName)];
        return places.FirstOrDefault(Directory.Exists, path);
    }

    /// <summary>Settings that did not come from a scenario get the default analysis.</summary>
    private static Scenario AsScenario(SimulationSettings settings)
    {
        if (settings is Scenario given)
        {
            return given;
        }

        var scenario = new Scenario();
        foreach (PropertyInfo key in SettingKeys.PropertiesOf(typeof(SimulationSettings)))
        {
            key.SetValue(scenario, key.GetValue(settings));
        }

        return scenario;
    }

    private static void WriteSignals(string folder, Dataset dataset, string format, Job job)
    {
        // In torque mode there is no EMG, and the torques are the recording.
        bool isTorque = dataset.Settings.Mode == SimulationMode.Torque;
        (string Name, string Format, Recording? Series)[] files =
        [
            ("emg", format, isTorque ? null : dataset.Emg),
            ("torque", isTorque ? format : UsualFormat, dataset.Torque),
            ("kinematics", UsualFormat, dataset.Kinematics),
        ];
        foreach ((int index, (string name, string extension, Recording? series)) in files.Index())
        {
            // The truth is the stage's last part.
            job.Report(Stage, index / (files.Length + 1.0));
            if (series is null)
            {
                continue;
            }

            string path = Path.Combine(folder, $"{name}.{extension}");
            if (extension == UsualFormat)
            {
                CsvWriter.WriteRecording(path, series, RecordingFile.SignalDigits, job.Cancellation);
            }
            else
            {
                RecordingFile.Write(path, series, job.Cancellation);
            }
        }
    }

    /// <summary>The file holds the events, or else the trials; there is none if the recording has neither.</summary>
    private static void WriteEvents(string path, Recording recording)
    {
        if (recording.Events.Count > 0)
        {
            IEnumerable<object?[]> rows = recording.Events.Select(mark => new object?[] { mark.TimeS, mark.Label });
            CsvWriter.WriteTable(path, ["time_s", "label"], rows);
        }
        else if (recording.Trials.Count > 0)
        {
            TrialsFile.Write(path, recording.Trials);
        }
    }
}
