namespace LimbSim.Analysis;

/// <summary>The built-in recipes.</summary>
internal static class Recipes
{
    public static Catalogue<RecipeEntry> Catalogue { get; } =
        CatalogueOf(Auto, None, HartGiszter, Santuz, Cheung, Bengoetxea, Ivanenko, KleinBreteler);

    private static RecipeEntry Auto =>
        new(Recipe.Auto, "Tells raw EMG from envelopes, conditions it to suit, and says what it chose");

    private static RecipeEntry None => new(Recipe.None, "No filter and no scaling");

    private static RecipeEntry HartGiszter =>
        new(
            Recipe.HartGiszter,
            "20 ms tapered RMS, 250 Hz, inactivity removed, unit variance; full logistic Infomax and cosine packets"
        )
        {
            Defaults = new()
            {
                Methods = ["infomax"],
                Rank = "variance-share",
                Density = IcaDensity.Logistic,
                IcaSpace = IcaSpace.Full,
                Packets = true,
            },
        };

    private static RecipeEntry Santuz =>
        new(Recipe.Santuz, "50 Hz high-pass, rectifying, 20 Hz low-pass, min-max scaling, as in musclesyneRgies")
        {
            Defaults = new() { Rank = "linear-fit" },
        };

    private static RecipeEntry Cheung =>
        new(
            Recipe.Cheung,
            "FIR 50 Hz high-pass, rectifying, FIR 20 Hz low-pass, 25 ms integration, "
                + "scaled by the tasks' median maxima; cusp rule"
        )
        {
            Defaults = new() { Methods = ["nmf"], Rank = "cusp" },
            AnalyzeFurther = RankCensus.Of,
        };

    private static RecipeEntry Bengoetxea =>
        new(
            Recipe.Bengoetxea,
            "10 Hz high-pass, rectifying, 20 ms average; "
                + "PCA and varimax of each movement, k-means and MANOVA of the loadings"
        )
        {
            Defaults = new() { Methods = ["varimax"], Rank = "3" },
            AnalyzeFurther = MovementComparison.Of,
        };

    private static RecipeEntry Ivanenko =>
        new(
            Recipe.Ivanenko,
            "Rectifying, 15 Hz low-pass, a mean cycle of 200 points for each condition; "
                + "varimax of the eigenvalues above 0.5"
        )
        {
            Defaults = new()
            {
                Methods = ["varimax"],
                Rank = "eigenvalue",
                LeastEigenvalue = IvanenkoRecipe.LeastEigenvalue,
            },
            AnalyzeFurther = GaitAnalysis.Of,
        };

    private static RecipeEntry KleinBreteler =>
        new(
            Recipe.KleinBreteler,
            "Mean transitions of 100 points, cut at the minima of joint speed, "
                + "from the best 5 trials of the last 5 blocks; temporal PCA"
        )
        {
            Defaults = new() { Methods = ["temporal-pca"], Rank = "2" },
            AnalyzeFurther = SpellingResult.Of,
        };

    private static Catalogue<RecipeEntry> CatalogueOf(params RecipeEntry[] entries) =>
        new("recipe", [.. entries.Select(entry => (entry.Recipe.Name, entry.Summary, entry))]);
}
