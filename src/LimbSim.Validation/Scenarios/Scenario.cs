namespace LimbSim.Validation;

/// <summary>A simulation, and the analysis to be tried on it.</summary>
public sealed record Scenario : SimulationSettings
{
    internal const string TrueRank = "true";

    /// <summary>
    /// The analysis. By default it is given the true number of synergies, and nothing else of the truth.
    /// </summary>
    public AnalysisSettings Analysis { get; init; } = new() { Rank = TrueRank };

    /// <summary>The names of the built-in scenarios.</summary>
    public static IReadOnlyList<string> BuiltInNames => [.. ScenarioSource.Catalogue.Names];

    internal bool IsGivenTrueRank => string.Equals(Analysis.Rank?.Trim(), TrueRank, StringComparison.OrdinalIgnoreCase);

    /// <summary>A built-in scenario, such as <c>six-drives</c>.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static Scenario BuiltIn(string name) => ScenarioSource.BuiltIn(name).Checked();

    /// <summary>Reads a scenario from a TOML file.</summary>
    /// <exception cref="InputException">The file cannot be read, or a key is unknown or out of range.</exception>
    public static Scenario Load(string path) => ScenarioSource.FromFile(path).Checked();

    /// <summary>The scenario as commented TOML, with every key. Reading it back gives the same data.</summary>
    public string ToToml() => ScenarioWriter.Write(this, "A LimbSim scenario, with every key resolved.");

    /// <summary>
    /// The analysis with the defaults that suit the mode, and the true rank as a number if it is to be given.
    /// </summary>
    internal AnalysisPlan Plan()
    {
        bool isTorque = Mode == SimulationMode.Torque;
        string recipe = Analysis.Recipe ?? (isTorque ? Recipe.None : Recipe.Auto).Name;
        return AnalysisPlan.From(
            Analysis with
            {
                Recipe = recipe,
                Methods = Analysis.Methods
                    ?? Recipes.Catalogue.Find(recipe, "analysis.recipe").Defaults.Methods
                    ?? (isTorque ? ["infomax"] : ["nmf", "infomax", "pulse"]),
                Rank = IsGivenTrueRank ? Invariant($"{this.DriveCount}") : Analysis.Rank,
            },
            Seed
        );
    }

    /// <summary>Refuses a scenario whose simulation or analysis is sure to be refused later.</summary>
    internal Scenario Checked()
    {
        SettingsCheck.Run(this);
        _ = Plan();
        return this;
    }
}
