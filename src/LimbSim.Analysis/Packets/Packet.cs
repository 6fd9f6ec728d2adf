namespace LimbSim.Analysis;

/// <summary>
/// An atom of one series. Its duration is the full width at half maximum of its central peak, and its amplitude its
/// coefficient's size.
/// </summary>
internal sealed record Packet(int Series, Atom Atom, int PeakSample, double FwhmMs)
{
    public double Amplitude => Math.Abs(Atom.Coefficient);

    public double Energy => Atom.Coefficient * Atom.Coefficient;
}

/// <summary>What a packet adds to a histogram. Noise makes many small packets, of little variance.</summary>
internal enum PacketWeight
{
    Count,
    Variance,
}

/// <summary>A band of durations, from its lower edge up to but not including its upper.</summary>
internal readonly record struct DurationBand(double LowMs, double HighMs)
{
    public bool Holds(Packet packet) => packet.FwhmMs >= LowMs && packet.FwhmMs < HighMs;
}
