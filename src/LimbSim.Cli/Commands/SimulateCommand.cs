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

    public static void Write(
        string folder,
        ScenarioSource source,
        Scenario scenario,
        Dataset dataset,
        double simulateS,
        Invocation call,
        string format = "csv"
    )
    {
        var watch = Stopwatch.StartNew();
        DatasetFolder.Write(folder, scenario, dataset, format, call.Job);
        Manifest.Write(
            folder,
            call.Manifest(
                SettingsJson.Of(scenario),
                scenario.Seed,
                source.Path is null ? [] : [source.Path],
                ("simulate", simulateS),
                ("write", watch.Elapsed.TotalSeconds)
            )
        );
    }

    protected override Outcome Run(Invocation call)
    {
        string extension = call.Parsed.GetValue(format)?.ToLowerInvariant() ?? "csv";
        _ = RecordingFormats.Writers.Find(extension, "--format");
        ScenarioSource source = ScenarioSource
            .Find(call.Parsed.GetRequiredValue(scenarioName))
            .With(settings.Read(call.Parsed));
        Scenario scenario = source.Checked();
        OutputFolder output = Output(call, []);
        var watch = Stopwatch.StartNew();
        Dataset dataset = Setting.Placing(source.Settings, () => Simulator.Run(scenario, call.Job));
        string written = output.Fill(folder =>
            Write(folder, source, scenario, dataset, watch.Elapsed.TotalSeconds, call, extension)
        );
        return new(DatasetFolder.Summary(dataset), [ResultTables.Dataset(dataset)], dataset.Warnings, written);
    }
}
