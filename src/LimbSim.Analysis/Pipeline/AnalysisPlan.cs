using System.Globalization;

namespace LimbSim.Analysis;

/// <summary>Analysis settings with every name looked up and checked. It has a rank or a rule, never both.</summary>
internal sealed record AnalysisPlan(
    AnalysisSettings Settings,
    Recipe Recipe,
    IReadOnlyList<IExtractionMethod> Methods,
    int? Rank,
    RankRule? Rule,
    long Seed
)
{
    /// <summary>Leaves out what no score needs: the packets, and the burst verdict until it is read.</summary>
    public bool IsForScoresOnly { get; init; }

    public static AnalysisPlan From(AnalysisSettings given, long seed)
    {
        SettingKeys.CheckRanges(given, "analysis.");
        Recipe named = Recipe.Catalogue.Find(given.Recipe ?? Recipe.Auto.Name, "analysis.recipe"),
            recipe = Overridden(named, given);
        SettingKeys.CheckRanges(recipe, "analysis.");
        AnalysisSettings settings = given with
        {
            Recipe = named.Name,
            Methods = given.Methods ?? named.Defaults.Methods ?? ["nmf"],
            Rank = given.Rank?.Trim() ?? named.Defaults.Rank ?? "auto",
            LeastEigenvalue = given.LeastEigenvalue ?? named.Defaults.LeastEigenvalue,
            Density = given.Density ?? named.Defaults.Density,
            Packets = given.Packets ?? named.Defaults.Packets,
            IcaSpace = given.IcaSpace ?? named.Defaults.IcaSpace,
        };
        IExtractionMethod[] methods =
        [
            .. settings.Methods.Select(name =>
                ExtractionMethods.Catalogue.Find(name, "analysis.methods")(settings, seed)
            ),
        ];
        if (methods.Length == 0 || methods.DistinctBy(method => method.Name).Count() < methods.Length)
        {
            throw InputException.ForKey(
                "analysis.methods",
                $"is empty or repeats a method. Name each once, from {Wording.List(ExtractionMethods.Catalogue.Names)}."
            );
        }

        if (int.TryParse(settings.Rank, NumberStyles.None, CultureInfo.InvariantCulture, out int rank) && rank > 0)
        {
            return new(settings, recipe, methods, rank, null, seed);
        }

        return RankRule.Catalogue.Has(settings.Rank)
            ? new(settings, recipe, methods, null, RankRule.From(settings), seed)
            : throw InputException.ForKey(
                "analysis.rank",
                $"is {Wording.Quote(settings.Rank)}, which is no rank or rule. Give a whole number from 1, or {Wording.List(RankRule.Catalogue.Names, "or")}."
            );
    }

    private static Recipe Overridden(Recipe recipe, AnalysisSettings settings) =>
        recipe with
        {
            RemoveMean = settings.RemoveMean ?? recipe.RemoveMean,
            HighPassHz = settings.HighPassHz ?? recipe.HighPassHz,
            NotchHz = settings.NotchHz ?? recipe.NotchHz,
            NotchWidthHz = settings.NotchWidthHz ?? recipe.NotchWidthHz,
            NotchHarmonics = settings.NotchHarmonics ?? recipe.NotchHarmonics,
            Rectify = settings.Rectify ?? recipe.Rectify,
            RmsWindowMs = settings.RmsWindowMs ?? recipe.RmsWindowMs,
            LowPassHz = settings.LowPassHz ?? recipe.LowPassHz,
            Filter = settings.Filter ?? recipe.Filter,
            FilterOrder = settings.FilterOrder ?? recipe.FilterOrder,
            EnvelopeRateHz = settings.EnvelopeRateHz ?? recipe.EnvelopeRateHz,
            RemoveInactivity = settings.RemoveInactivity ?? recipe.RemoveInactivity,
            PointsPerPhase = settings.PointsPerPhase ?? recipe.PointsPerPhase,
            Cycles = settings.Cycles ?? recipe.Cycles,
            Normalize = settings.Normalize ?? recipe.Normalize,

            // This shaping has a low-pass of its own, which a cut-off of zero must switch off too.
            OwnShaping =
                settings.LowPassHz is 0 && recipe.OwnShaping is CycleAveraging averaging
                    ? averaging with
                    {
                        LowPassHz = 0,
                    }
                    : recipe.OwnShaping,
        };
}
