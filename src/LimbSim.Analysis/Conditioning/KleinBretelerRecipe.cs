namespace LimbSim.Analysis;

/// <summary>Klein Breteler et al. (2007), Methods, "Data Analysis".</summary>
internal sealed class KleinBretelerRecipe : IOwnShaping
{
    public static Recipe Value { get; } =
        new()
        {
            Name = "klein-breteler",
            RemoveMean = true,
            Rectify = true,
            EnvelopeRateHz = 200,
            Normalize = Normalization.MinMax,
            OwnShaping = new KleinBretelerRecipe(),
        };

    public bool AveragesRepeats => true;

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        var spelling = new Spelling(recipe, filtered, notes);
        return (spelling.GrandMean, spelling.Scales);
    }
}
