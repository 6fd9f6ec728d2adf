using System.CommandLine;
using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>limbsim simulate.</summary>
internal sealed class SimulateCommand : LimbSimCommand
{
    private readonly Argument<string> scenarioName = new("scenario") { Description = "A built-in name or a TOML file", DefaultValueFactory = _ => ScenarioSource.DefaultName };
    private readonly Option<string> format = new("--format") { HelpName = "csv", Description = "The recording's format" };
    private readonly SettingOptions settings;

    public SimulateCommand()
        : base("simulate", "Writes a dataset and its truth")
    {
        Add(scenarioName);
        Add(format);
        settings = new(this, forAnalysis: false);
        AddSharedOptions();
    }

    public static void Write(string folder, ScenarioSource source, Scenario scenario, Dataset dataset, double simulateS, Invocation call)
    {
        var watch = Stopwatch.StartNew();
        DatasetFolder.Write(folder, scenario, dataset, call.Job);
        Manifest.Write(folder, call.Manifest(SettingsJson.Of(scenario), scenario.Seed, source.Path is null ? [] : [source.Path], ("simulate", simulateS), ("write", watch.Elapsed.TotalSeconds)));
    }

    protected override Outcome Run(Invocation call)
    {
        if (call.Parsed.GetValue(format) is { } other and not "csv")
        {
            throw InputException.At($"--format {other}", $"this format cannot be written. Use csv.");
        }

        ScenarioSource source = ScenarioSource.Find(call.Parsed.GetRequiredValue(scenarioName)).With(settings.Read(call.Parsed));
        Scenario scenario = source.Checked();
        OutputFolder output = Output(call, []);
        var watch = Stopwatch.StartNew();
        Dataset dataset = Setting.Placing(source.Settings, () => Simulator.Run(scenario, call.Job));
        string written = output.Fill(folder => Write(folder, source, scenario, dataset, watch.Elapsed.TotalSeconds, call));
        return new(DatasetFolder.Summary(dataset), [ResultTables.Dataset(dataset)], dataset.Warnings, written);
    }
}
