namespace LimbSim.Analysis;

/// <summary>The kind of a high-pass or low-pass filter. Neither delays the signal.</summary>
public enum FilterKind
{
    /// <summary>Butterworth, run forwards and backwards in second-order sections.</summary>
    Butterworth,

    /// <summary>A Hamming-windowed sinc, applied once about its centre.</summary>
    Fir,
}
