namespace LimbSim.Analysis;

/// <summary>The mean of a block of practice.</summary>
/// <param name="Name">The block's label.</param>
/// <param name="Rows">Its mean transitions end to end, one array a muscle, on a scale that all blocks share.</param>
/// <param name="TransitionMs">The mean length of a transition.</param>
internal sealed record PracticeBlock(string Name, double[][] Rows, double TransitionMs);
