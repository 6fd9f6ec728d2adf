namespace LimbSim.Analysis;

/// <summary>
/// A paper's own way from filtered signals to the matrix that is factorised, in place of the usual resampling, cutting
/// and scaling.
/// </summary>
internal interface IOwnShaping
{
    /// <summary>Whether the result holds means over repeats, and so no longer the noise of a single one.</summary>
    bool AveragesRepeats => false;

    /// <summary>
    /// <paramref name="filtered"/> are the recordings at their own rates, after the recipe's filters. The result's
    /// times must rise, and each channel's scale is what it was divided by.
    /// </summary>
    (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes);

    /// <summary>Whether it has a low-pass of its own, for a recipe that leaves the cut-off null.</summary>
    bool HasLowPass => false;
}
