namespace LimbSim.Reports;

/// <summary>Says what a study ran.</summary>
internal static class StudyMethodsText
{
    // A longer value, such as a table of weights, is left to the file of settings.
    private const int LongestValue = 40;

    public static string Of(StudyDesign design)
    {
        string files = Wording.List(SweepSettings.FilesOf(design));
        string[] sentences =
        [
            Layout(design),
            Scenarios(design),
            Keys(design),
            $"Every setting is in {files}.",
            Intervals(design),
        ];
        return string.Join(' ', sentences);
    }

    /// <summary>What a reader must know to compare choices of muscles; empty if the study varies none.</summary>
    public static string CautionOnMuscles(StudyDesign design)
    {
        Factor[] choices = [.. design.Factors.Where(factor => !factor.IsSampled && ChoosesMuscles(factor.Key))];
        if (choices.Length == 0)
        {
            return "";
        }

        const string scoring =
            "Weights are scored over the recorded muscles alone, so each choice of muscles sets a different task. "
            + "The true drives are the same for all.";
        const string oracle = " The dominant muscles are picked from the true weights, which no experimenter knows.";
        return choices.Any(factor => factor.Values.Contains("dominant")) ? scoring + oracle : scoring;
    }

    private static bool ChoosesMuscles(string key) =>
        key is "recording.channel_count" or "recording.channel_choice" or "recording.channels" or "analysis.channels";

    private static string Layout(StudyDesign design)
    {
        string cells = Wording.Count(design.CellsOfEachScenario, "cell");
        string layout = design.HasHypercube
            ? Invariant($"a Latin hypercube of {design.Settings.Samples} points")
            : "a grid";
        string forEach = design.Scenarios.Length > 1 ? " for each scenario" : "";
        return Invariant(
            $"LimbSim {Manifest.Version} ran {cells} on {layout}{forEach}, "
                + $"each with {Wording.Count(design.Replicates, "replicate")} from seed {design.FirstSeed}."
        );
    }

    /// <summary>The keys behind the report's words, by which the study can be written again.</summary>
    private static string Keys(StudyDesign design)
    {
        IEnumerable<string> factors = design.Factors.Select(factor =>
            $"the {KeyWords.Of(factor.Key).Name} ({factor.Key})"
        );
        IEnumerable<string> metrics = design
            .ChooseCriteria()
            .Select(each => $"the {MetricWords.Of(each.Metric).Name} ({each.Metric.Key})");
        string varied = design.Factors.Length > 0 ? $"The factors were {string.Join(", ", factors)}. " : "";
        return $"{varied}The study was judged by {Wording.List(metrics)}.";
    }

    private static string Scenarios(StudyDesign design)
    {
        // Scenarios with the same changes are named together.
        IEnumerable<string> described = design
            .Scenarios.GroupBy(scenario => ChangesIn(scenario, design), scenario => scenario.Label)
            .Select(alike => Wording.List(alike) + alike.Key);
        string opening = design.Scenarios.Length > 1 ? "The scenarios were" : "The scenario was";
        return $"{opening} {string.Join("; and ", described)}.";
    }

    /// <summary>A clause to follow the scenario's name; empty if nothing was changed.</summary>
    private static string ChangesIn(StudyScenario scenario, StudyDesign design)
    {
        // What the study varies, or seeds, never has the scenario's own value.
        string[] overridden = ["seed", .. design.VariedKeys];
        string[] changes = [.. scenario.Changes().ExceptBy(overridden, change => change.Key).Select(Spelt)];
        if (changes.Length == 0)
        {
            return "";
        }

        string joint = scenario.IsBuiltIn ? "with" : "with the defaults but for";
        return $", {joint} {Wording.List(changes)}";
    }

    private static string Spelt((string Key, object Value) change)
    {
        string value = TomlValue.Write(change.Value);
        return value.Length > LongestValue ? $"its own {change.Key}" : $"{change.Key} = {value}";
    }

    private static string Intervals(StudyDesign design) =>
        design.Replicates > 1
            ? "Cells share seeds, so intervals are Student's, at 95%, over the replicates' means."
            : "Intervals are Student's, at 95%, over cells. With one replicate they leave out the luck of its seed.";
}
