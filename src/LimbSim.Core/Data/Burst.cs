namespace LimbSim.Core;

/// <summary>One burst of a synergy's drive.</summary>
/// <param name="Synergy">The synergy's index, from 0.</param>
/// <param name="PeakS">The time of the peak, taken as midway between the half maxima, on the recording's clock.</param>
/// <param name="FwhmMs">The full width at half maximum.</param>
/// <param name="Amplitude">The height of the peak above the drive's resting level, in the drive's unit.</param>
public sealed record Burst(int Synergy, double PeakS, double FwhmMs, double Amplitude);
