namespace LimbSim.Analysis;

/// <summary>A fit on bins; it has no model if the data have no noise.</summary>
internal sealed record GammaFit(GammaModel? Model, int Rank, bool Converged, int Iterations);
