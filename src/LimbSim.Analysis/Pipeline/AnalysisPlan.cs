using System.Globalization;

namespace LimbSim.Analysis;

/// <summary>Analysis settings with every name looked up and checked. It has a rank or a rule, never both.</summary>
/// <param name="Settings">As given, with the recipe's defaults filled in.</param>
/// <param name="Entry">What goes with the recipe's name.</param>
/// <param name="Recipe">The conditioning, with the user's changes.</param>
/// <param name="Methods">At least one, each with a name of its own.</param>
/// <param name="Rank">The number of synergies, if it is given.</param>
/// <param name="Rule">The rule that is to choose it otherwise.</param>
/// <param name="Seed">The seed of every random draw.</param>
internal sealed record AnalysisPlan(
    AnalysisSettings Settings,
    RecipeEntry Entry,
    Recipe Recipe,
    IReadOnlyList<IExtractionMethod> Methods,
    int? Rank,
    RankRule? Rule,
    long Seed
)
{
    private static readonly string[] DefaultMethods = ["nmf"];

    public AnalysisDepth Depth { get; init; } = AnalysisDepth.Estimate;

    /// <summary>Short for a <see cref="Depth"/> of <see cref="AnalysisDepth.Scores"/>.</summary>
    public bool IsForScoresOnly
    {
        get => Depth == AnalysisDepth.Scores;
        init => Depth = value ? AnalysisDepth.Scores : AnalysisDepth.Estimate;
    }

    public static AnalysisPlan From(AnalysisSettings given, long seed)
    {
        SettingKeys.CheckRanges(given, "analysis.");
        RecipeEntry entry = Recipes.Catalogue.Find(given.Recipe ?? Recipe.Auto.Name, "analysis.recipe");
        Recipe recipe = WithShaping(WithFilters(entry.Recipe, given), given);
        SettingKeys.CheckRanges(recipe, "analysis.");
        AnalysisSettings settings = WithDefaults(given, entry);
        IExtractionMethod[] methods = MethodsOf(settings, seed);
        int? rank = GivenRank(settings.Rank!);
        RankRule? rule = rank is null ? RuleOf(settings) : null;
        return new(settings, entry, recipe, methods, rank, rule, seed);
    }

    /// <summary>The same plan with a caller's own methods in place of the named ones.</summary>
    public AnalysisPlan WithMethods(IReadOnlyList<IExtractionMethod> methods)
    {
        ArgumentNullException.ThrowIfNull(methods);
        string[] names = [.. methods.Select(method => method?.Name ?? "")];
        if (names.Length == 0 || names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < names.Length)
        {
            throw new ArgumentException("Give at least one method, and each a name of its own.", nameof(methods));
        }

        if (names.FirstOrDefault(name => !CanNameFiles(name)) is { } unusable)
        {
            throw new ArgumentException(
                $"A method is called {Wording.Quote(unusable)}, and its files are named after it. "
                    + "Use letters, digits, spaces, hyphens, dots and underscores, and start with a letter or digit.",
                nameof(methods)
            );
        }

        return this with
        {
            Methods = [.. methods],
            Settings = Settings with { Methods = names },
        };
    }

    /// <summary>Refuses a method that is there for signed channels, and has none.</summary>
    public void CheckHasSignedChannels()
    {
        if (
            Settings.Signed is null
            && Methods.FirstOrDefault(method => method is MixedMatrix { SignedChannels: [] }) is { } taker
        )
        {
            throw InputException.ForKey(
                "analysis.methods",
                $"names {taker.Name}, and no channel is signed. "
                    + $"Name the torques or kinematics with --signed A,B, or use --method nmf."
            );
        }
    }

    private static bool CanNameFiles(string name) =>
        name.Length > 0
        && char.IsLetterOrDigit(name[0])
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '.' or '_');

    private static AnalysisSettings WithDefaults(AnalysisSettings given, RecipeEntry entry)
    {
        AnalysisSettings defaults = entry.Defaults;
        IReadOnlyList<string> usualMethods = defaults.Methods ?? DefaultMethods;
        string usualRank = defaults.Rank ?? "auto";
        return given with
        {
            Recipe = entry.Recipe.Name,
            Methods = given.Methods ?? usualMethods,
            Rank = given.Rank?.Trim() ?? usualRank,
            LeastEigenvalue = given.LeastEigenvalue ?? defaults.LeastEigenvalue,
            Density = given.Density ?? defaults.Density,
            Packets = given.Packets ?? defaults.Packets,
            IcaSpace = given.IcaSpace ?? defaults.IcaSpace,
        };
    }

    private static IExtractionMethod[] MethodsOf(AnalysisSettings settings, long seed)
    {
        const string key = "analysis.methods";
        IExtractionMethod Make(string name) => ExtractionMethods.Catalogue.Find(name, key)(settings, seed);

        IExtractionMethod[] methods = [.. settings.Methods!.Select(Make)];
        if (methods.Length == 0 || methods.DistinctBy(method => method.Name).Count() < methods.Length)
        {
            string known = Wording.List(ExtractionMethods.Catalogue.Names);
            throw InputException.ForKey(key, $"is empty or repeats a method. Name each once, from {known}.");
        }

        return methods;
    }

    private static int? GivenRank(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int rank) && rank > 0 ? rank : null;

    private static RankRule RuleOf(AnalysisSettings settings)
    {
        if (!RankRule.Catalogue.Has(settings.Rank!))
        {
            throw InputException.ForKey(
                "analysis.rank",
                $"is {Wording.Quote(settings.Rank)}, which is no rank or rule. "
                    + $"Give a whole number from 1, or {Wording.List(RankRule.Catalogue.Names, "or")}."
            );
        }

        return RankRule.From(settings);
    }

    private static Recipe WithFilters(Recipe recipe, AnalysisSettings given) =>
        recipe with
        {
            RemoveMean = given.RemoveMean ?? recipe.RemoveMean,
            HighPassHz = given.HighPassHz ?? recipe.HighPassHz,
            NotchHz = given.NotchHz ?? recipe.NotchHz,
            NotchWidthHz = given.NotchWidthHz ?? recipe.NotchWidthHz,
            NotchHarmonics = given.NotchHarmonics ?? recipe.NotchHarmonics,
            Rectify = given.Rectify ?? recipe.Rectify,
            RmsWindowMs = given.RmsWindowMs ?? recipe.RmsWindowMs,
            LowPassHz = given.LowPassHz ?? recipe.LowPassHz,
            Filter = given.Filter ?? recipe.Filter,
            FilterOrder = given.FilterOrder ?? recipe.FilterOrder,
        };

    private static Recipe WithShaping(Recipe recipe, AnalysisSettings given) =>
        recipe with
        {
            EnvelopeRateHz = given.EnvelopeRateHz ?? recipe.EnvelopeRateHz,
            KeepDropouts = given.KeepDropouts ?? recipe.KeepDropouts,
            RemoveInactivity = given.RemoveInactivity ?? recipe.RemoveInactivity,
            PointsPerPhase = given.PointsPerPhase ?? recipe.PointsPerPhase,
            Cycles = given.Cycles ?? recipe.Cycles,
            Normalize = given.Normalize ?? recipe.Normalize,
        };
}
