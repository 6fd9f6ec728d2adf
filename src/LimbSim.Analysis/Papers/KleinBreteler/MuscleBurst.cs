namespace LimbSim.Analysis;

/// <summary>
/// A muscle's waveform in a temporal synergy, the time of its burst as a share of the transition, and its best sine.
/// </summary>
internal sealed record MuscleBurst(string Muscle, double[] Waveform, double Time, SineFit Sine)
{
    public static MuscleBurst Of(string muscle, double[] waveform) =>
        new(muscle, waveform, BurstTime.Of(waveform), SineFit.Of(waveform));
}
