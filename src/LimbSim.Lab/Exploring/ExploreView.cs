using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>A scenario's controls, and its result as <c>limbsim run</c> would find it.</summary>
internal static class ExploreView
{
    /// <summary>A scenario that is refused, or whose arm diverges, still has its controls, by which to mend it.</summary>
    public static JsonObject Of(ExploreRequest request, Job job)
    {
        Scenario scenario = SettingsBinder.Apply(new Scenario(), request.Source.Settings);
        JsonObject reply = new() { ["command"] = CommandLine.Of(request.Arguments), ["toml"] = scenario.ToToml() };
        try
        {
            SettingKeys.CheckRanges(scenario);
            reply["controls"] = ControlsOf(scenario);
            reply["result"] = ExploreResult.Of(request.Run(AnalysisDepth.Scores, job), request.HidesTruth, job);
        }
        catch (Exception failure) when (failure is InputException or RunFailedException)
        {
            reply["error"] = failure.Message;
        }

        return reply;
    }

    /// <summary>The files and report of the command.</summary>
    public static void WriteRun(ExploreRequest request, string folder, Job job)
    {
        Experiment experiment = request.Run(AnalysisDepth.Report, job);
        RunFolder.Write(folder, experiment, new(request.Arguments, []), job, AddReport);

        void AddReport(string into) => Report.OfFinished(request.Source.Name, experiment, job).Save(into);
    }

    /// <summary>Has the code compiled while the browser is still opening. Nothing waits for it.</summary>
    public static void WarmUp()
    {
        const string name = ScenarioSource.DefaultName;
        _ = Task.Run(() => Of(new(name, [.. ExploreRequest.StartingChanges(name)]), Job.Unwatched));
    }

    private static JsonObject ControlsOf(Scenario scenario)
    {
        JsonObject GroupOf((string Heading, Slider[] Sliders) group) =>
            new()
            {
                ["heading"] = group.Heading,
                ["sliders"] = Json.Array(group.Sliders.Select(slider => slider.AsJson(scenario))),
            };

        return new()
        {
            ["groups"] = Json.Array(Slider.For(scenario).Select(GroupOf)),
            ["keys"] = KeyPanel.Of(scenario),
            ["method"] = scenario.Analysis.Methods is [var first, ..] ? first : null,
            ["rank"] = scenario.Analysis.Rank,
        };
    }
}
