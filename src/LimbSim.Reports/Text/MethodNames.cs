namespace LimbSim.Reports;

/// <summary>What a method is called in a report. A user's own keeps the name it was given.</summary>
internal static class MethodNames
{
    private const string Article = "the ";

    private static readonly Dictionary<string, string> ByKey = new()
    {
        ["nmf"] = "NMF",
        ["pca"] = "PCA",
        ["temporal-pca"] = "temporal PCA",
        ["nmf-gamma"] = "gamma NMF",
        ["pulse"] = "the pulse fit",
        ["factor-analysis"] = "factor analysis",
        ["mixed-matrix"] = "the mixed-matrix fit",
        ["time-varying"] = "the time-varying fit",
        ["space-by-time"] = "the space-by-time fit",
        ["varimax"] = "varimax",
        ["infomax"] = "Infomax",
        ["fastica"] = "FastICA",
    };

    /// <summary>"the pulse fit".</summary>
    public static string InSentence(string key) => ByKey.GetValueOrDefault(key, key);

    /// <summary>"The pulse fit".</summary>
    public static string Opening(string key) => ByKey.TryGetValue(key, out string? name) ? Words.Capital(name) : key;

    /// <summary>"Pulse fit", for a heading, a legend or a cell.</summary>
    public static string Label(string key) =>
        ByKey.TryGetValue(key, out string? name)
            ? Words.Capital(name.Replace(Article, "", StringComparison.Ordinal))
            : key;
}
