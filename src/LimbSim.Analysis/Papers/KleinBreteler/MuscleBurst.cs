namespace LimbSim.Analysis;

/// <summary>A muscle's burst in a temporal synergy: its time as a share of the transition, and its best sine.</summary>
internal sealed record MuscleBurst(string Muscle, double Time, SineFit Sine)
{
    public static MuscleBurst Of(string muscle, double[] waveform) =>
        new(muscle, BurstTime.Of(waveform), SineFit.Of(waveform));
}
