namespace LimbSim.Validation;

/// <summary>The scenario keys that apply when there is no simulation.</summary>
internal sealed record AnalysisRequest : ISettings
{
    [Within(0, long.MaxValue)]
    public long Seed { get; init; } = 1;

    public AnalysisSettings Analysis { get; init; } = new();

    /// <summary>The plan for one result, of one method. A refusal says where its key was set.</summary>
    public static AnalysisPlan PlanOf(Setting[] given) => Setting.Placing(given, () => Checked(given));

    private static AnalysisPlan Checked(Setting[] given)
    {
        AnalysisRequest request = SettingsBinder.Apply(new AnalysisRequest(), given);
        SettingKeys.CheckRanges(request);
        AnalysisPlan plan = AnalysisPlan.From(request.Analysis, request.Seed);
        if (plan.Methods is not [var method])
        {
            throw InputException.ForKey(
                "analysis.methods",
                $"names several methods, and a result folder holds one. Run analyze once for each."
            );
        }

        if (plan.Settings.Signed is not null && !ModelShape.Of(method).TakesSignedChannels)
        {
            throw InputException.ForKey(
                "analysis.signed",
                $"names channels that {method.Name} would not use. Pass --method mixed-matrix, or leave it out."
            );
        }

        plan.CheckHasSignedChannels();
        return plan;
    }
}
