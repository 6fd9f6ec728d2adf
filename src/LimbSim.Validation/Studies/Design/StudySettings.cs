namespace LimbSim.Validation;

/// <summary>The keys of a study file that are in no table.</summary>
internal sealed record StudySettings : ISettings
{
    /// <summary>A built-in name, or a file named from the study's own folder. Unused if the study varies it.</summary>
    public string Scenario { get; init; } = ScenarioSource.DefaultName;

    [Within(1, StudyDesign.MostRuns)]
    public int Replicates { get; init; } = 5;

    /// <summary>The first replicate's seed; the scenario's own if null.</summary>
    [Within(0, int.MaxValue)]
    public long? Seed { get; init; }

    /// <summary>The scenario's own, and every external one, if null.</summary>
    public IReadOnlyList<string>? Methods { get; init; }

    /// <summary>The points of the Latin hypercube.</summary>
    [Within(2, StudyDesign.MostRuns)]
    public int Samples { get; init; } = 100;

    /// <summary>The score that the report is about; chosen to suit the study if null.</summary>
    public string? Metric { get; init; }

    /// <summary>The level of that score that counts as good enough.</summary>
    [Within(-1e9, 1e9)]
    public double? Bar { get; init; }

    /// <summary>Further scores, each of which the report treats as it does the first.</summary>
    public IReadOnlyList<string> MoreMetrics { get; init; } = [];

    /// <summary>One for each of those; their usual ones if null.</summary>
    [Within(-1e9, 1e9)]
    public IReadOnlyList<double>? MoreBars { get; init; }
}

/// <summary>Someone else's program, run as a method.</summary>
internal sealed record ExternalSettings : ISettings
{
    public string Name { get; init; } = "";

    /// <summary>The program and its arguments. No shell reads them.</summary>
    public IReadOnlyList<string> Command { get; init; } = [];

    [Within(0.1, 86_400)]
    public double TimeoutS { get; init; } = 60;
}
