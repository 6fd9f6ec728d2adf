namespace LimbSim.Reports;

/// <summary>What a study ranks, in words: its methods, or the values of a choice that one method was run with.</summary>
internal sealed class Rivals(MetricSummary summary)
{
    private readonly KeyWords? choice = summary.Choice is { } ranked ? KeyWords.Of(ranked.Key) : null;

    /// <summary>"method", or "rank rule".</summary>
    public string Kind => choice?.Name ?? "method";

    /// <summary>For a legend or a cell.</summary>
    public string Label(string name) => choice?.Amount(name) ?? MethodNames.Label(name);

    public string InSentence(string name) =>
        choice is null ? MethodNames.InSentence(name) : OfValue(summary.Choice!.Key, name);

    /// <summary>A label, with its scenario if the study has several.</summary>
    public string LabelOn(string name, string scenario) =>
        summary.HasSeveralScenarios ? $"{Label(name)} on {scenario}" : Label(name);

    /// <summary>"the vaf rule", or "10 Hz".</summary>
    public static string OfValue(string key, string value) =>
        key == "analysis.rank" && !value.All(char.IsDigit) ? $"the {value} rule" : KeyWords.Of(key).Amount(value);
}
