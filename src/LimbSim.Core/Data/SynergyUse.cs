namespace LimbSim.Core;

/// <summary>How one trial used one time-varying synergy.</summary>
/// <param name="Episode">The trial's or cycle's index among those analysed, from 0.</param>
/// <param name="Synergy">The synergy's index, from 0.</param>
/// <param name="Amplitude">The factor on its pattern, which gives the muscles' amplitudes in the recording's scale.</param>
/// <param name="OnsetS">When the pattern starts, counted from the trial's first sample.</param>
public readonly record struct SynergyUse(int Episode, int Synergy, double Amplitude, double OnsetS);
