namespace LimbSim.Analysis;

/// <summary>
/// What a paper's recipe finds beyond weights, drives and bursts. It is finished when it is made, and sees nothing of a
/// truth.
/// </summary>
internal interface IRecipeAnalysis
{
    /// <summary>Reasons to doubt it, each with a remedy.</summary>
    IReadOnlyList<string> Warnings => [];
}
