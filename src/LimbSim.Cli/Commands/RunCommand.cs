using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>limbsim run.</summary>
internal sealed class RunCommand : LimbSimCommand
{
    private readonly Argument<string> scenarioName = new("scenario")
    {
        Description = "A built-in name or a TOML file",
        DefaultValueFactory = _ => ScenarioSource.DefaultName,
    };
    private readonly SettingOptions settings;

    public RunCommand()
        : base("run", "Simulates, analyses blind, scores and reports")
    {
        Add(scenarioName);
        settings = new(this, forAnalysis: true);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string nameOrPath = call.Parsed.GetRequiredValue(scenarioName);
        ScenarioSource source = ScenarioSource.Find(nameOrPath).With(settings.Read(call.Parsed));
        Scenario scenario = source.Checked();
        OutputFolder output = Output(call, []);
        AnalysisDepth depth = WantsReport(call) ? AnalysisDepth.Report : AnalysisDepth.Files;
        AnalysisPlan plan = scenario.Plan() with { Depth = depth };
        WarmUp.Start(plan);
        Experiment experiment = Setting.Placing(source.Settings, () => Experiment.Run(scenario, plan, call.Job));

        Provenance provenance = Provenance.OfScenario(call.Args, source);
        Action<string>? addReport = WantsReport(call) ? AddReport : null;
        string written = output.Fill(folder => RunFolder.Write(folder, experiment, provenance, call.Job, addReport));
        return new(ScoreJson.Of(experiment), [ResultTables.Scores(experiment)], experiment.Warnings, written);

        void AddReport(string folder) => Report.OfFinished(source.Name, experiment, call.Job).Save(folder);
    }
}
