using System.CommandLine;
using System.Diagnostics;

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
        ScenarioSource source = ScenarioSource
            .Find(call.Parsed.GetRequiredValue(scenarioName))
            .With(settings.Read(call.Parsed));
        Scenario scenario = source.Checked();
        OutputFolder output = Output(call, []);
        AnalysisPlan plan = scenario.Plan();
        WarmUp.Start(plan);
        Experiment experiment = Setting.Placing(source.Settings, () => Experiment.Run(scenario, plan, call.Job));
        string written = output.Fill(folder => Write(folder, source, experiment, call));
        return new(ScoreJson.Of(experiment), [ResultTables.Scores(experiment)], experiment.Warnings, written);
    }

    private void Write(string folder, ScenarioSource source, Experiment experiment, Invocation call)
    {
        var watch = Stopwatch.StartNew();
        string[] inputs = source.Path is null ? [] : [source.Path];
        SimulateCommand.Write(
            Path.Combine(folder, "dataset"),
            source,
            experiment.Scenario,
            experiment.Dataset,
            experiment.SimulateSeconds,
            call
        );
        AnalysisResult[] results = [.. experiment.Estimates.Select(estimate => estimate.Analysis)];
        RecipeFinding?[] findings = [.. results.Select(result => RecipeFinding.Of(result, call.Job))];
        foreach ((AnalysisResult result, RecipeFinding? finding) in results.Zip(findings))
        {
            AnalyzeCommand.Write(
                Path.Combine(folder, "estimates", result.Method.Name),
                result,
                finding,
                null,
                inputs,
                readS: 0,
                call
            );
        }

        Json.Write(Path.Combine(folder, "scores.json"), Json.Document(ScoreJson.Of(experiment)));
        if (WantsReport(call))
        {
            FitQuality[][] fitsByRank = [.. results.Select(result => result.FitsByRank())];
            call.Job.Stage("Drawing the report", () => RunReport.Of(source.Name, experiment, findings, fitsByRank))
                .Save(folder);
        }

        Manifest.Write(
            folder,
            call.Manifest(
                SettingsJson.Of(experiment.Scenario),
                experiment.Scenario.Seed,
                inputs,
                ("simulate", experiment.SimulateSeconds),
                ("condition", results[0].Seconds.Condition),
                ("extract", results.Sum(result => result.Seconds.Extract)),
                ("bursts", results.Sum(result => result.Seconds.Bursts)),
                ("write", watch.Elapsed.TotalSeconds)
            )
        );
    }
}
