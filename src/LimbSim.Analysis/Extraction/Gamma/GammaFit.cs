namespace LimbSim.Analysis;

/// <summary>A fit on bins; it has no model and no check if the data have no noise.</summary>
internal sealed record GammaFit(GammaModel? Model, int Rank, bool Converged, int Iterations)
{
    public HeldOutCheck? Check { get; init; }

    /// <summary>Whether the weights owe more to <see cref="PlainGamma"/> than to the full model.</summary>
    public bool FellBack { get; init; }
}
