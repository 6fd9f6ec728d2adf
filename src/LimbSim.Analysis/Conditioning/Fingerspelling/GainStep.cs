namespace LimbSim.Analysis;

/// <summary>
/// A sudden change in one channel's gain: from a trial on, its signal is <paramref name="Factor"/> times what it was.
/// </summary>
internal sealed record GainStep(int Channel, int FirstTrial, double Factor);
