namespace LimbSim.Analysis;

/// <summary>Klein Breteler et al. (2007), Methods, "Data Analysis".</summary>
internal sealed class KleinBretelerRecipe : IOwnShaping
{
    public const string Summary =
        "Mean transitions of 100 points, cut at the minima of joint speed, from the best 5 trials of the last 5 blocks; temporal PCA";

    public static Recipe Value { get; } =
        new()
        {
            Name = "klein-breteler",
            RemoveMean = true,
            Rectify = true,
            EnvelopeRateHz = 200,
            Normalize = Normalization.MinMax,
            OwnShaping = new KleinBretelerRecipe(),
            Defaults = new() { Methods = ["temporal-pca"], Rank = "2" },
        };

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        var spelling = new Spelling(recipe, filtered, notes);
        return (spelling.GrandMean, spelling.Scales);
    }
}
