using System.CommandLine;
using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>limbsim simulate.</summary>
internal sealed class SimulateCommand : LimbSimCommand
{
    private readonly Argument<string> scenarioName = new("scenario")
    {
        Description = "A built-in name or a TOML file",
        DefaultValueFactory = _ => ScenarioSource.DefaultName,
    };
    private readonly Option<string> format = new("--format")
    {
        HelpName = string.Join('|', RecordingFormats.Writers.Names),
        Description = "The recording's format",
    };
    private readonly SettingOptions settings;

    public SimulateCommand()
        : base("simulate", "Writes a dataset and its truth")
    {
        Add(scenarioName);
        Add(format);
        settings = new(this, forAnalysis: false);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string extension = call.Parsed.GetValue(format)?.ToLowerInvariant() ?? DatasetFolder.UsualFormat;

        // An unknown format is refused before any work is done.
        _ = RecordingFormats.Writers.Find(extension, "--format");
        string nameOrPath = call.Parsed.GetRequiredValue(scenarioName);
        ScenarioSource source = ScenarioSource.Find(nameOrPath).With(settings.Read(call.Parsed));
        Scenario scenario = source.Checked();
        OutputFolder output = Output(call, []);

        var watch = Stopwatch.StartNew();
        Dataset dataset = Setting.Placing(source.Settings, () => Simulator.Run(scenario, call.Job));
        double simulateS = watch.Elapsed.TotalSeconds;

        Provenance provenance = Provenance.OfScenario(call.Args, source);
        string written = output.Fill(folder =>
            DatasetFolder.Write(folder, scenario, dataset, provenance, simulateS, call.Job, extension)
        );
        return new(DatasetFolder.Summary(dataset), [ResultTables.Dataset(dataset)], dataset.Warnings, written);
    }
}
